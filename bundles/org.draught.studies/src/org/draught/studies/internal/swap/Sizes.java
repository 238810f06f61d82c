package org.draught.studies.internal.swap;

import java.util.ArrayList;
import java.util.List;
import org.draught.physics.Section;
import org.draught.physics.units.Numbers;
import org.draught.studies.internal.Shapes;

/** Duct sizes from the preferred numbers of ISO 3: series R20 below a metre, and R40 from there. */
final class Sizes {
    private static final int[] R40 = {
        100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300, 315, 335,
        355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950
    };
    /** A size closer than this to the present one is no other size. */
    private static final double SAME = 0.025;

    private Sizes() {}

    /** Of the same shape, from a quarter to four times as wide, smallest first, and without the size itself. */
    static List<Section> around(Section section) {
        var sizes = new ArrayList<Section>();
        for (double perMetre = 1e4; perMetre >= 10; perMetre /= 10) {
            for (int i = 0; i < R40.length; i += perMetre > 100 ? 2 : 1) {
                double width = R40[i] / perMetre;
                double distance = Math.abs(Math.log(width / section.width()));
                if (distance > SAME && distance <= Math.log(4)) {
                    sizes.add(scaled(section, width));
                }
            }
        }
        return sizes;
    }

    /** The next size down and the next up. */
    static List<Section> neighbours(Section section) {
        List<Section> all = around(section);
        int smaller = (int)
                all.stream().filter(size -> size.width() < section.width()).count();
        return all.subList(Math.max(smaller - 1, 0), Math.min(smaller + 1, all.size()));
    }

    static String text(Section section) {
        String width = Numbers.format(section.width() * 1000, 4);
        return width + (section.isRound() ? "" : " × " + Numbers.format(section.height() * 1000, 4)) + " mm";
    }

    private static Section scaled(Section section, double width) {
        if (section.isRound()) {
            return Section.round(width);
        }
        double height = section.height() * width / section.width();
        return Section.rectangle(width, height < 0.2 ? Shapes.rounded(height) : Math.round(height * 100) / 100.0);
    }
}
