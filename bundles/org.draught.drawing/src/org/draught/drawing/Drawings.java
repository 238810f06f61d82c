package org.draught.drawing;

import org.draught.drawing.internal.Drawing;
import org.draught.drawing.internal.Layout;
import org.draught.drawing.internal.symbol.Symbols;
import org.draught.drawing.picture.Picture;
import org.draught.model.Snapshot;

/** Draws routes, with the symbols of the plug-ins that are installed. It needs no display. */
public final class Drawings {
    private Drawings() {}

    /** Parts with a position keep it, and the others are placed around them. The route need not be complete. */
    public static Picture picture(Snapshot route, Annotation annotation) {
        return Drawing.of(Layout.of(route, Symbols.installed()), annotation).picture();
    }
}
