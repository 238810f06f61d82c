package org.draught.workbench.internal.app;

import org.draught.editor.DesignInput;
import org.draught.workbench.internal.file.OpenDesign;
import org.draught.workbench.internal.file.Welcome;
import org.draught.workbench.internal.ui.Current;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;

/** The application's one window: its title, and whether the panels are of use. */
final class MainWindow extends WorkbenchWindowAdvisor {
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
        // Here the drawing's keys work from every panel, since no other editor wants them.
        window.getService(IContextService.class).activateContext(DesignInput.KEYS_ID);
        Tabs.follow(window, this::arrange, Welcome::open);
        Current.follow(window.getShell(), changes -> entitle());
    }

    private void arrange() {
        boolean isDrawingInSight = Current.inputs(OpenDesign.class).stream()
                .anyMatch(design -> Current.page().isPartVisible(Current.page().findEditor(design)));
        IEditorPart top = Current.page().getActiveEditor();
        if (!isDrawingInSight && top != null) {
            // The keyboard must not stay with a panel that is about to be hidden.
            Current.page().activate(top);
        }
        Perspective.showPanels(isDrawingInSight);
        // With no compositor, the menu that opened the tab can leave its image on the tool bar.
        Shell shell = getWindowConfigurer().getWindow().getShell();
        shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
    }

    private void entitle() {
        getWindowConfigurer()
                .setTitle(OpenDesign.current()
                        .map(design -> (design.session().isDirty() ? "*" : "") + design.getName() + " – Draught")
                        .orElse("Draught"));
    }
}
