package org.draught.workbench.internal.app;

import org.draught.editor.Session;
import org.draught.workbench.internal.file.OpenDesign;
import org.draught.workbench.internal.study.StudyTab;
import org.draught.workbench.internal.ui.Current;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Follows a window's tabs: which design is current, which have closed, and whether a file has changed on disk. */
final class Tabs implements IPartListener2 {
    private static final int MILLIS_BETWEEN_DISK_CHECKS = 1500;

    private final IWorkbenchWindow window;
    private final Runnable changed;
    private final Runnable emptied;

    private Tabs(IWorkbenchWindow window, Runnable changed, Runnable emptied) {
        this.window = window;
        this.changed = changed;
        this.emptied = emptied;
    }

    /**
     * @param changed runs soon after a tab has come to the top or closed
     * @param emptied runs soon after the last tab has closed
     */
    static void follow(IWorkbenchWindow window, Runnable changed, Runnable emptied) {
        var tabs = new Tabs(window, changed, emptied);
        window.getPartService().addPartListener(tabs);
        window.getShell().addListener(SWT.Activate, event -> {
            tabs.makeTopCurrent();
            tabs.later(tabs::checkDisk);
        });
        tabs.pollDisk();
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
        update();
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof IEditorPart editor
                && editor.getEditorInput() instanceof OpenDesign design) {
            design.closed();
            StudyTab.closeAll(design.session());
        }
        later(() -> {
            if (window.getActivePage().getEditorReferences().length == 0) {
                emptied.run();
            }
            update();
        });
    }

    private void update() {
        makeTopCurrent();
        later(changed);
    }

    private void makeTopCurrent() {
        IEditorPart editor =
                window.getActivePage() == null ? null : window.getActivePage().getActiveEditor();
        Current.set(editor == null ? null : editor.getEditorInput().getAdapter(Session.class));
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
        if (Display.getCurrent().getActiveShell() == window.getShell()) {
            OpenDesign.current().ifPresent(OpenDesign::checkDisk);
        }
    }

    private void later(Runnable work) {
        Display.getCurrent().asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing() && window.getActivePage() != null) {
                work.run();
            }
        });
    }
}
