package org.draught.workbench.internal.app;

import java.io.IOException;
import java.util.stream.Stream;
import org.draught.editor.Settings;
import org.draught.physics.units.UnitSystem;
import org.draught.workbench.internal.ui.Commands;
import org.draught.workbench.internal.ui.Preferences;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The theme and the units, which are kept between runs. */
final class Appearance {
    private static final String THEME = "theme";
    private static final String UNITS = "units";
    private static final String GTK_STYLE = "org.eclipse.swt.internal.gtk.cssFile";

    private Appearance() {}

    /** Before there is a display. */
    static void prepare() {
        // It complains on the terminal where there is no desktop session. Drafts guard unsaved work at a logout.
        System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        try {
            String style = FileLocator.toFileURL(
                            FrameworkUtil.getBundle(Appearance.class).getEntry("css/gtk.css"))
                    .getPath();
            System.setProperty(GTK_STYLE, System.getProperty(GTK_STYLE, style));
        } catch (IOException e) {
            ILog.of(Appearance.class).warn("The controls keep their usual size.", e);
        }
    }

    static void restoreUnits() {
        String units = Preferences.get(UNITS, "");
        Stream.of(UnitSystem.values())
                .filter(system -> system.name().equals(units))
                .forEach(Settings::setUnits);
    }

    static void restoreTheme() {
        Settings.setDark(Preferences.get(THEME, Display.isSystemDarkTheme() ? "dark" : "light")
                .equals("dark"));
        themeNativeControls(Settings.isDark());
    }

    static void applyTheme(boolean isDark) {
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        if (themes != null) {
            themes.setTheme(Perspective.PREFIX + (isDark ? "dark" : "light"), false);
        }
    }

    static MenuManager themeMenu() {
        return Commands.menu("&Theme", menu -> {
            menu.add(Commands.choice("&Light", !Settings.isDark(), () -> setDark(false)));
            menu.add(Commands.choice("&Dark", Settings.isDark(), () -> setDark(true)));
        });
    }

    static MenuManager unitsMenu() {
        return Commands.menu("&Units", menu -> {
            menu.add(units("&Metric Engineering (mm, °C, kW)", UnitSystem.METRIC));
            menu.add(units("&SI (m, K, W)", UnitSystem.SI));
            menu.add(units("&US (in, °F, hp)", UnitSystem.US));
        });
    }

    private static Action units(String label, UnitSystem system) {
        return Commands.choice(label, Settings.units() == system, () -> {
            Preferences.put(UNITS, system.name());
            Settings.setUnits(system);
        });
    }

    private static void setDark(boolean isDark) {
        Preferences.put(THEME, isDark ? "dark" : "light");
        themeNativeControls(isDark);
        applyTheme(isDark);
        // Last, because a change of style sheet puts back the colours that it first saw.
        Settings.setDark(isDark);
    }

    /** SWT has this switch on every platform, but only in each one's own class. */
    private static void themeNativeControls(boolean isDark) {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, isDark);
        } catch (ReflectiveOperationException e) {
            ILog.of(Appearance.class).warn("The system's controls keep their own theme.", e);
        }
    }
}
