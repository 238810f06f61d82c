package org.draught.workbench.internal.app;

import org.draught.editor.Session;
import org.draught.workbench.internal.file.OpenDesign;
import org.draught.workbench.internal.file.Welcome;
import org.draught.workbench.internal.study.StudyTab;
import org.draught.workbench.internal.ui.Current;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The one window. It follows its tabs: which design is current, the title, and whether the panels are of use. */
final class MainWindow extends WorkbenchWindowAdvisor implements IPartListener2 {
    private static final int MILLIS_BETWEEN_DISK_CHECKS = 1500;

    MainWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        getWindowConfigurer().setInitialSize(Arrangement.windowSize());
        getWindowConfigurer().setShowCoolBar(true);
        getWindowConfigurer().setShowPerspectiveBar(false);
        getWindowConfigurer().setTitle("Draught");
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        if (Arrangement.isMaximised()) {
            window.getShell().setMaximized(true);
        }
        window.getPartService().addPartListener(this);
        Current.follow(window.getShell(), changes -> entitle());
        window.getShell().addListener(SWT.Activate, event -> event.display.asyncExec(this::checkDisk));
        pollDisk();
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        followTabs();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
        followTabs();
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof IEditorPart editor
                && editor.getEditorInput() instanceof OpenDesign design) {
            design.closed();
            StudyTab.closeAll(design.session());
        }
        later(() -> {
            if (Current.page().getEditorReferences().length == 0) {
                Welcome.open();
            }
            followTabs();
        });
    }

    private void followTabs() {
        IEditorPart editor = Current.page().getActiveEditor();
        Current.set(editor == null ? null : editor.getEditorInput().getAdapter(Session.class));
        later(() -> {
            boolean isDrawingInSight = Current.inputs(OpenDesign.class).stream()
                    .anyMatch(design ->
                            Current.page().isPartVisible(Current.page().findEditor(design)));
            IEditorPart top = Current.page().getActiveEditor();
            if (!isDrawingInSight && top != null) {
                // The keyboard must not stay with a panel that is about to be hidden.
                Current.page().activate(top);
            }
            Perspective.showPanels(isDrawingInSight);
            // With no compositor, the menu that opened the tab can leave its image on the tool bar.
            Shell shell = getWindowConfigurer().getWindow().getShell();
            shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
        });
    }

    private void entitle() {
        getWindowConfigurer()
                .setTitle(OpenDesign.current()
                        .map(design -> (design.session().isDirty() ? "*" : "") + design.getName() + " – Draught")
                        .orElse("Draught"));
    }

    private void pollDisk() {
        Display.getCurrent()
                .timerExec(
                        MILLIS_BETWEEN_DISK_CHECKS,
                        () -> later(() -> {
                            checkDisk();
                            pollDisk();
                        }));
    }

    /** Only while the window has the user's attention, and no dialog or menu has. */
    private void checkDisk() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        if (shell != null && !shell.isDisposed() && shell.getDisplay().getActiveShell() == shell) {
            OpenDesign.current().ifPresent(OpenDesign::checkDisk);
        }
    }

    private static void later(Runnable work) {
        Display.getCurrent().asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                work.run();
            }
        });
    }
}
