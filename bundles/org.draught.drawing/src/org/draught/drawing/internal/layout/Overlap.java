package org.draught.drawing.internal.layout;

import java.util.List;
import org.draught.drawing.picture.Box;
import org.draught.drawing.picture.Contour;
import org.draught.drawing.picture.Vec;

/** Whether contours come near each other. */
public final class Overlap {
    private Overlap() {}

    /** Whether they cross, one lies inside the other, or less than the clearance parts them. */
    public static boolean within(Contour first, Contour second, double clearance) {
        List<Vec> a = first.points();
        List<Vec> b = second.points();
        Box near = second.bounds().grown(clearance);
        for (int i = first.isClosed() ? 0 : 1; i < a.size(); i++) {
            Vec p = a.get(i == 0 ? a.size() - 1 : i - 1);
            Vec q = a.get(i);
            if (isOutside(p, q, near)) {
                continue;
            }
            for (int j = second.isClosed() ? 0 : 1; j < b.size(); j++) {
                if (within(p, q, b.get(j == 0 ? b.size() - 1 : j - 1), b.get(j), clearance)) {
                    return true;
                }
            }
        }
        return first.contains(b.get(0)) || second.contains(a.get(0));
    }

    private static boolean isOutside(Vec p, Vec q, Box box) {
        return (p.x() < box.left() && q.x() < box.left())
                || (p.x() > box.right() && q.x() > box.right())
                || (p.y() < box.top() && q.y() < box.top())
                || (p.y() > box.bottom() && q.y() > box.bottom());
    }

    private static boolean within(Vec p, Vec q, Vec r, Vec s, double clearance) {
        double square = clearance * clearance;
        return (side(p, q, r) * side(p, q, s) < 0 && side(r, s, p) * side(r, s, q) < 0)
                || squareDistance(p, r, s) < square
                || squareDistance(q, r, s) < square
                || squareDistance(r, p, q) < square
                || squareDistance(s, p, q) < square;
    }

    private static double side(Vec p, Vec q, Vec point) {
        return (q.x() - p.x()) * (point.y() - p.y()) - (q.y() - p.y()) * (point.x() - p.x());
    }

    // In plain numbers, because a large layout spends most of its time here.
    private static double squareDistance(Vec point, Vec p, Vec q) {
        double dx = q.x() - p.x();
        double dy = q.y() - p.y();
        double x = point.x() - p.x();
        double y = point.y() - p.y();
        double along = x * dx + y * dy;
        double square = dx * dx + dy * dy;
        double share = along <= 0 ? 0 : along >= square ? 1 : along / square;
        return (x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy);
    }
}
