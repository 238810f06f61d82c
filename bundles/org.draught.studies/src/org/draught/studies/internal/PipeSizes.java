package org.draught.studies.internal;

import org.draught.physics.sizes.PipeSeries;
import org.draught.studies.Option;

/** How a study is told of a series of standard pipes, and how it names one. */
public final class PipeSizes {
    public static final Option OPTION = Option.value(
                    "sizes",
                    "Standard sizes",
                    PipeSeries::parse,
                    "dn, sch10, sch40, sch80, sch160, sdr11, sdr17, sdr26, or your own as outside diameter and wall in mm: \"219x6 273x6.5\".")
            .suggesting(PipeSeries.all().stream().map(PipeSeries::name).toList());

    private PipeSizes() {}

    public static String describe(PipeSeries series) {
        return "Sizes: " + series.title() + "; " + series.source() + ". No wall is checked for strength.";
    }
}
