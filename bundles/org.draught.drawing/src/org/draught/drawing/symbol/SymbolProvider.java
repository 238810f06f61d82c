package org.draught.drawing.symbol;

import org.draught.model.Part;

/** A service by which a bundle draws its own element types. */
public interface SymbolProvider {
    /**
     * Draws a body, and each port of the part's type. The part may be half filled in.
     *
     * @return false for a type that it does not draw
     */
    boolean draw(Part part, SymbolBuilder builder);
}
