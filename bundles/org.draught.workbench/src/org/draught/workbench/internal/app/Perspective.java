package org.draught.workbench.internal.app;

import java.util.List;
import org.draught.editor.DesignInput;
import org.draught.workbench.internal.ui.Current;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** The drawing in the middle, what is edited to its right, and what is read below it. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.draught.workbench.perspective";
    static final String PREFIX = "org.draught.workbench.";

    private static final String SIDE = "side";
    private static final String ROUTE = "route";
    private static final String ELEMENT = "element";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String drawing = layout.getEditorArea();
        fill(layout, layout.createFolder(SIDE, IPageLayout.RIGHT, 0.78f, drawing), DesignInput.PROPERTIES_VIEW_ID);
        fill(
                layout,
                layout.createFolder(ROUTE, IPageLayout.BOTTOM, 0.67f, drawing),
                PREFIX + "profile",
                PREFIX + "results",
                PREFIX + "problems");
        fill(
                layout,
                layout.createFolder(ELEMENT, IPageLayout.RIGHT, 0.61f, ROUTE),
                PREFIX + "alternatives",
                PREFIX + "working");
    }

    private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
        for (String view : views) {
            folder.addView(view);
            layout.getViewLayout(view).setCloseable(false);
        }
    }

    /** The panels speak of a drawing. Where none is in sight, the welcome page or a study has the whole window. */
    static void showPanels(boolean areShown) {
        IWorkbenchWindow window = Current.page().getWorkbenchWindow();
        EModelService models = window.getService(EModelService.class);
        for (String id : List.of(SIDE, ROUTE, ELEMENT)) {
            MUIElement folder = models.find(id, window.getService(MWindow.class));
            if (folder != null && !folder.getTags().contains("Minimized")) {
                folder.setVisible(areShown);
            }
        }
    }

    /** Shows a view beside the current drawing. */
    static void show(String view) {
        Current.session().ifPresent(Current::showDrawing);
        showPanels(true);
        try {
            Current.page().showView(view);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
