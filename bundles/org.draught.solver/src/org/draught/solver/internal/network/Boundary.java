package org.draught.solver.internal.network;

import static org.draught.model.equipment.EquipmentPackage.Literals.BOUNDARY__MASS_FLOW;
import static org.draught.model.equipment.EquipmentPackage.Literals.BOUNDARY__PRESSURE;
import static org.draught.model.equipment.EquipmentPackage.Literals.BOUNDARY__VOLUME_FLOW;
import static org.draught.model.equipment.EquipmentPackage.Literals.SOURCE;

import org.draught.model.Part;
import org.draught.physics.fluid.OutOfRangeException;
import org.draught.physics.fluid.State;
import org.draught.physics.units.FlowRate;
import org.draught.physics.units.Pressure;
import org.draught.physics.units.Quantity;
import org.draught.solver.internal.equipment.Flows;
import org.draught.solver.law.Site;
import org.draught.solver.law.internal.States;
import org.jspecify.annotations.Nullable;

/** A source or sink. One that gives both pressure and flow is fed its flow, and its pressure is a target. */
final class Boundary implements Piece {
    final Part part;
    final Node node;
    final Feed feed;
    final boolean isSource;
    final boolean hasFlow;

    /** Absolute; NaN if none is given. */
    final double givenPressure;

    /** The pressure to hold or to reach, which a search for the network's limit changes. */
    double wantedPressure;

    /** The share of the given flow that is asked, which that search changes too. */
    double load = 1;

    /** Into the network. */
    double supply;

    private final double massFlow;
    private final @Nullable FlowRate volumeFlow;
    private @Nullable State entering;

    Boundary(Part part, Node node, Feed feed, Site site) {
        this.part = part;
        this.node = node;
        this.feed = feed;
        isSource = part.is(SOURCE);
        massFlow = part.number(BOUNDARY__MASS_FLOW, Double.NaN);
        volumeFlow = (FlowRate) part.given(BOUNDARY__VOLUME_FLOW);
        hasFlow = volumeFlow != null || !Double.isNaN(massFlow);
        givenPressure = part.given(BOUNDARY__PRESSURE) instanceof Pressure given
                ? given.absolute(site.airPressure(node.height))
                : Double.NaN;
        if (givenPressure < States.bearable(givenPressure)) {
            throw part.refusal(
                    BOUNDARY__PRESSURE,
                    "It is " + Quantity.PRESSURE_DIFFERENCE.format(givenPressure)
                            + " absolute, and Draught computes from "
                            + Quantity.PRESSURE_DIFFERENCE.format(States.bearable(0))
                            + " up. A number with no unit is in Pa, absolute; for a gauge pressure write barg, Pa(g) or psig.");
        }
        wantedPressure = givenPressure;
    }

    @Override
    public Node node() {
        return node;
    }

    boolean hasPressure() {
        return !Double.isNaN(givenPressure);
    }

    /** What enters here, at the node's pressure. */
    State entering() {
        if (entering == null || entering.pressure() != node.pressure) {
            try {
                entering = feed.at(node.pressure);
            } catch (OutOfRangeException e) {
                throw new Overload(part, e);
            }
        }
        return entering;
    }

    /** Brings a given flow up to date with the state here. */
    void updateSupply() {
        if (hasFlow) {
            double flow = volumeFlow == null
                    ? massFlow
                    : Flows.massFlow(volumeFlow, isSource ? entering() : node.state(), part, BOUNDARY__VOLUME_FLOW);
            supply = isSource ? load * flow : -load * flow;
        }
    }
}
