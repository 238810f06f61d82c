package org.draught.solver.internal.network;

import org.draught.physics.fluid.Fluid;
import org.draught.physics.fluid.OutOfRangeException;
import org.draught.physics.fluid.Phase;
import org.draught.physics.fluid.State;
import org.draught.solver.law.internal.States;

/** The streams that arrive at one node. */
final class Mixture {
    private State before;
    private Fluid fluid;
    private double mass;
    private double enthalpy;

    /** Starts from the node's last state, which it keeps if nothing arrives. */
    Mixture(State last) {
        before = last;
        fluid = last.fluid();
        enthalpy = last.enthalpy();
    }

    /** @param origin the state in which the stream set out, which tells whether it is a liquid */
    void add(double massFlow, State origin, Fluid arriving, double arrivingEnthalpy) {
        if (mass == 0
                || (before.phase() == Phase.LIQUID
                        && (origin.phase() != Phase.LIQUID || origin.temperature() > before.temperature()))) {
            before = origin;
        }
        double share = massFlow / (mass + massFlow);
        fluid = mass == 0 ? arriving : fluid.mixedWith(arriving, share);
        enthalpy = mass == 0 ? arrivingEnthalpy : enthalpy + share * (arrivingEnthalpy - enthalpy);
        mass += massFlow;
    }

    State at(Node node) {
        boolean unchanged =
                before.pressure() == node.pressure && before.enthalpy() == enthalpy && before.fluid() == fluid;
        try {
            return unchanged ? before : States.after(before, fluid, node.pressure, enthalpy);
        } catch (OutOfRangeException e) {
            throw new Overload(node.blame(), e);
        }
    }
}
