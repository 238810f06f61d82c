package org.draught.workbench.internal.ui;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** What is remembered between runs. Each change is written at once, so a crash forgets nothing. */
public final class Preferences {
    private Preferences() {}

    public static String get(String key, String otherwise) {
        return node().get(key, otherwise);
    }

    /** The other number stands in for one that is missing or damaged. */
    public static float number(String key, float otherwise) {
        float number = node().getFloat(key, otherwise);
        return number > 0 ? number : otherwise;
    }

    public static void put(String key, String value) {
        try {
            // Takes in what another instance has written since.
            node().sync();
            node().put(key, value);
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(Preferences.class).warn("The preference " + key + " could not be kept.", e);
        }
    }

    private static org.osgi.service.prefs.Preferences node() {
        return InstanceScope.INSTANCE.getNode("org.draught.workbench");
    }
}
