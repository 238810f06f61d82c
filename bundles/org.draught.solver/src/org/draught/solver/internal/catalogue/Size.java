package org.draught.solver.internal.catalogue;

import java.util.Optional;
import org.draught.model.value.Price;
import org.draught.physics.Section;
import org.draught.physics.units.Quantity;

/** One size of a product; with no section, its data hold for any. Its name may be empty. */
record Size(String name, Optional<Section> section, Optional<Price> price, Rating rating) {
    /** Allows for sizes that were rounded in another unit. */
    private static final double TOLERANCE = 0.005;

    boolean fits(Section other) {
        return misfit(other) <= TOLERANCE;
    }

    double misfit(Section other) {
        Section own = section.orElse(other);
        return own.isRound() != other.isRound()
                ? Double.POSITIVE_INFINITY
                : Math.max(Math.abs(other.width() / own.width() - 1), Math.abs(other.height() / own.height() - 1));
    }

    @Override
    public String toString() {
        String measures = section.map(own -> Quantity.BORE.format(own.width())
                        + (own.isRound() ? "" : " × " + Quantity.BORE.format(own.height())))
                .orElse("any section");
        return name.isEmpty() ? measures : name + " (" + measures + ")";
    }
}
