package org.draught.solver.internal.equipment;

import java.util.Optional;
import org.draught.solver.law.Flow;
import org.draught.solver.law.Working;
import org.draught.solver.result.Duty;
import org.draught.solver.result.ElementResult;

/** What the network must know of a law beyond its passage. Most laws have none of this, and so have {@link #PASSIVE}. */
public interface Role {
    Role PASSIVE = new Role() {};

    /** Tells it the ambient pressure at the height of its outlet, before the first pass. */
    default void standIn(double airPressure) {}

    /** Whether the network takes the water out at its inlet. */
    default boolean drains() {
        return false;
    }

    /** Whether its loss follows from the pressures round it, even at no flow, rather than from the flow. */
    default boolean regulates() {
        return false;
    }

    /** Whether it holds its outlet's pressure at this flow, whatever that at its inlet. */
    default boolean holds(Flow flow) {
        return false;
    }

    /** Whether it raises the pressure. */
    default boolean drives() {
        return false;
    }

    /** A flow at which it is at home, for a first guess; NaN if it has no curve. */
    default double typicalVolumeFlow() {
        return Double.NaN;
    }

    /** Whether its rise is an unknown of the iteration. */
    default boolean isSized() {
        return false;
    }

    /** The present guess at the rise that the boundaries need. */
    default double sizedRise() {
        return 0;
    }

    default void sizeTo(double rise) {}

    /** Its operating point, if it drives. */
    default Optional<Duty> duty(double rise, double power, double volumeFlow) {
        return Optional.empty();
    }

    /** Shows, and warns of, what only the solved network tells. */
    default void review(ElementResult result, Working working) {}
}
