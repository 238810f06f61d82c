package org.draught.workbench.internal.app;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.draught.workbench.internal.ui.Current;
import org.draught.workbench.internal.ui.Preferences;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;

/** The size of the window and of its panels, which are kept between runs. */
final class Arrangement {
    private static final String WIDTH = "window.width";
    private static final String HEIGHT = "window.height";
    private static final String MAXIMISED = "window.maximised";
    private static final Point USUAL_SIZE = new Point(1680, 1050);
    private static final float LEAST_SHARE = 0.1f;

    /** A stack of views, and the share of the room that it usually leaves to what is left of it or above it. */
    enum Panel {
        SIDE(0.78f),
        ROUTE(0.67f),
        ELEMENT(0.61f);

        private final float usualShare;

        Panel(float usualShare) {
            this.usualShare = usualShare;
        }

        float share() {
            return Math.max(LEAST_SHARE, Math.min(1 - LEAST_SHARE, Preferences.number(key(), usualShare)));
        }

        Optional<MUIElement> find() {
            IWorkbenchWindow window = Current.page().getWorkbenchWindow();
            return Optional.ofNullable(
                    window.getService(EModelService.class).find(name(), window.getService(MWindow.class)));
        }

        private String key() {
            return "panel." + name().toLowerCase(Locale.ROOT);
        }
    }

    private Arrangement() {}

    /** No larger than the screen, which may not be the one that it was last on. */
    static Point windowSize() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        return new Point(
                Math.min((int) Preferences.number(WIDTH, USUAL_SIZE.x), screen.width),
                Math.min((int) Preferences.number(HEIGHT, USUAL_SIZE.y), screen.height));
    }

    static boolean isMaximised() {
        return Boolean.parseBoolean(Preferences.get(MAXIMISED, ""));
    }

    static void keep() {
        Shell shell = Current.page().getWorkbenchWindow().getShell();
        Preferences.put(MAXIMISED, String.valueOf(shell.getMaximized()));
        if (!shell.getMaximized()) {
            Preferences.put(WIDTH, String.valueOf(shell.getSize().x));
            Preferences.put(HEIGHT, String.valueOf(shell.getSize().y));
        }
        // The two lower panels share one strip, so it is their parent that borders on the drawing.
        keep(Panel.SIDE, Panel.SIDE.find());
        keep(Panel.ROUTE, Panel.ROUTE.find().map(MUIElement::getParent));
        keep(Panel.ELEMENT, Panel.ELEMENT.find());
    }

    static void reset() {
        Stream.of(Panel.values()).forEach(panel -> Preferences.put(panel.key(), ""));
        Current.page().resetPerspective();
    }

    /** Only while it is still the second of two, as it is until views are dragged elsewhere. */
    private static void keep(Panel panel, Optional<MUIElement> pane) {
        List<MUIElement> both = pane.map(MUIElement::getParent)
                .map(parent -> parent.getChildren())
                .orElse(List.of());
        if (both.size() == 2 && both.get(1) == pane.orElseThrow()) {
            float first = weight(both.get(0));
            Preferences.put(panel.key(), String.valueOf(first / (first + weight(both.get(1)))));
        }
    }

    private static float weight(MUIElement pane) {
        String weight = String.valueOf(pane.getContainerData());
        return weight.matches("\\d{1,9}") ? Integer.parseInt(weight) : Float.NaN;
    }
}
