package org.draught.drawing.internal;

import static org.draught.model.route.RoutePackage.Literals.ELEMENT__FLIPPED;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.draught.drawing.Networks;
import org.draught.drawing.internal.symbol.Symbols;
import org.draught.model.Snapshot;
import org.draught.model.type.Port;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettlingTest {
    private static final Snapshot ROUTE = new Snapshot(List.of(
            Networks.part("pipe", "in", "a", "b"),
            Networks.part("bend", "turn", "b", "c").with("angle=90"),
            Networks.part("pipe", "out", "c", "d")));

    private static Snapshot withTheTurnShared(Snapshot route) {
        return route.replace(
                "turn",
                List.of(
                        route.part("turn").with("angle=30").withNode(Port.TO, "x"),
                        Networks.part("bend", "added", "x", "c").with("angle=60")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void twoBendsInPlaceOfOneTurnTheRouteAsItDid(boolean isFlipped) {
        Layout before = Layout.of(ROUTE.with(ROUTE.part("turn").with(ELEMENT__FLIPPED, isFlipped)), Symbols.of());
        Layout after = Layout.of(Settling.settled(before.pinned(), withTheTurnShared(before.pinned())), Symbols.of());
        assertEquals(List.of(), after.connectors());
        assertEquals(
                isFlipped ? 270 : 90,
                after.find("out").orElseThrow().placement().rotation(),
                1e-6);
    }

    @Test
    void aDesignWithNoPositionsGainsNone() {
        assertEquals(withTheTurnShared(ROUTE), Settling.settled(ROUTE, withTheTurnShared(ROUTE)));
    }
}
