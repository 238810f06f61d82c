package org.draught.drawing.internal.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.draught.drawing.picture.Box;
import org.draught.drawing.picture.Vec;

/** Gives each vertex of a connected graph its own cell of a square lattice, with neighbours near each other. */
final class Lattice {
    record Cell(int x, int y) {
        int steps(Cell other) {
            return Math.abs(x - other.x) + Math.abs(y - other.y);
        }
    }

    private static final int PIVOTS = 24;
    private static final int MOST_TO_IMPROVE = 400;

    private final int[][] neighbours;
    private final Cell[] cells;
    private final Map<Cell, Integer> owners = new HashMap<>();

    private Lattice(int[][] neighbours) {
        this.neighbours = neighbours;
        cells = new Cell[neighbours.length];
    }

    /** Vertex 0 comes to lie towards the top left. Each vertex but that needs a neighbour with a lower number. */
    static Cell[] of(int[][] neighbours) {
        var lattice = new Lattice(neighbours);
        lattice.snap(lattice.squared(lattice.scaled()));
        boolean isBetter = neighbours.length <= MOST_TO_IMPROVE;
        for (int pass = 0; pass < 12 && isBetter; pass++) {
            isBetter = lattice.improve();
        }
        return lattice.turned();
    }

    /** Positions that keep the distances along the graph: Brandes and Pich's multidimensional scaling by pivots. */
    private Vec[] scaled() {
        int size = neighbours.length;
        double[][] rows = new double[Math.min(PIVOTS, size)][];
        double[] nearest = new double[size];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        int pivot = 0;
        for (int row = 0; row < rows.length; row++) {
            rows[row] = squaredDistances(pivot);
            for (int i = 0; i < size; i++) {
                nearest[i] = Math.min(nearest[i], rows[row][i]);
            }
            for (int i = 0; i < size; i++) {
                pivot = nearest[i] > nearest[pivot] ? i : pivot;
            }
            double mean = DoubleStream.of(rows[row]).sum() / size;
            rows[row] = DoubleStream.of(rows[row]).map(value -> value - mean).toArray();
        }
        for (int i = 0; i < size; i++) {
            int column = i;
            double mean = Stream.of(rows).mapToDouble(row -> row[column]).sum() / rows.length;
            Stream.of(rows).forEach(row -> row[column] -= mean);
        }
        double[] x = mainAxis(rows);
        double[] y = mainAxis(rows);
        return IntStream.range(0, size).mapToObj(i -> new Vec(x[i], y[i])).toArray(Vec[]::new);
    }

    private double[] squaredDistances(int from) {
        int[] steps = new int[neighbours.length];
        int[] queue = new int[neighbours.length];
        int length = 1;
        queue[0] = from;
        for (int head = 0; head < length; head++) {
            for (int next : neighbours[queue[head]]) {
                if (next != from && steps[next] == 0) {
                    steps[next] = steps[queue[head]] + 1;
                    queue[length++] = next;
                }
            }
        }
        return IntStream.of(steps).mapToDouble(count -> (double) count * count).toArray();
    }

    /** The strongest direction in the rows, by power iteration. It is then taken out of them. */
    private static double[] mainAxis(double[][] rows) {
        double[] axis = new Random(1).doubles(rows[0].length, -1, 1).toArray();
        double strength = 0;
        for (int round = 0; round < 40; round++) {
            double[] next = new double[axis.length];
            for (double[] row : rows) {
                add(next, dot(row, axis), row);
            }
            strength = Math.sqrt(dot(next, next)) + 1e-12;
            axis = new double[axis.length];
            add(axis, 1 / strength, next);
        }
        for (double[] row : rows) {
            add(row, -dot(row, axis), axis);
        }
        double scale = Math.pow(strength, 0.25);
        return DoubleStream.of(axis).map(value -> value * scale).toArray();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double[] to, double factor, double[] what) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * what[i];
        }
    }

    /** Turned so that the edges run along the axes as nearly as can be. */
    private Vec[] squared(Vec[] points) {
        Vec sum = Vec.ZERO;
        for (int i = 0; i < points.length; i++) {
            for (int next : neighbours[i]) {
                sum = sum.ahead(1, 4 * points[next].minus(points[i]).direction());
            }
        }
        double turn = -sum.direction() / 4;
        return Stream.of(points).map(point -> point.rotated(turn)).toArray(Vec[]::new);
    }

    /** Each vertex takes the free cell nearest to where its placed neighbours expect it. */
    private void snap(Vec[] points) {
        put(0, new Cell(0, 0));
        for (int i = 1; i < cells.length; i++) {
            Vec sum = Vec.ZERO;
            int count = 0;
            for (int next : neighbours[i]) {
                if (next < i) {
                    sum = sum.plus(cells[next].x, cells[next].y)
                            .ahead(1, points[i].minus(points[next]).direction());
                    count++;
                }
            }
            Vec wish = sum.times(1.0 / count);
            var centre = new Cell((int) Math.round(wish.x()), (int) Math.round(wish.y()));
            Optional<Cell> free = Optional.empty();
            for (int radius = 1; free.isEmpty(); radius *= 2) {
                free = around(centre, radius)
                        .filter(cell -> !owners.containsKey(cell))
                        .min(Comparator.comparingDouble(cell -> wish.distance(new Vec(cell.x, cell.y))));
            }
            put(i, free.get());
        }
    }

    private static Stream<Cell> around(Cell centre, int radius) {
        int side = 2 * radius + 1;
        return IntStream.range(0, side * side)
                .mapToObj(i -> new Cell(centre.x + i % side - radius, centre.y + i / side - radius));
    }

    /** Moves or swaps vertices wherever that shortens or straightens their edges. */
    private boolean improve() {
        boolean isBetter = false;
        for (int i = 0; i < cells.length; i++) {
            for (Cell cell : around(cells[i], 2).toList()) {
                Cell home = cells[i];
                int other = owners.getOrDefault(cell, -1);
                double before = cost(i) + cost(other);
                swap(i, other, cell);
                if (cost(i) + cost(other) < before - 1e-9) {
                    isBetter = true;
                } else {
                    swap(i, other, home);
                }
            }
        }
        return isBetter;
    }

    private double cost(int vertex) {
        double cost = 0;
        for (int next : vertex < 0 ? new int[0] : neighbours[vertex]) {
            Cell a = cells[vertex];
            Cell b = cells[next];
            boolean isStraight = a.x == b.x || a.y == b.y;
            boolean isBlocked = isStraight
                    && a.steps(b) > 1
                    && owners.containsKey(new Cell(a.x + Integer.signum(b.x - a.x), a.y + Integer.signum(b.y - a.y)));
            cost += a.steps(b) + (isStraight ? 0 : 0.4) + (isBlocked ? 3 : 0);
        }
        return cost;
    }

    private void swap(int vertex, int other, Cell cell) {
        Cell home = cells[vertex];
        owners.remove(home);
        if (other >= 0) {
            put(other, home);
        }
        put(vertex, cell);
    }

    private void put(int vertex, Cell cell) {
        cells[vertex] = cell;
        owners.put(cell, vertex);
    }

    /** Wider than tall, and mirrored to bring vertex 0 to the top left. */
    private Cell[] turned() {
        Box box = Box.of(Stream.of(cells).map(cell -> new Vec(cell.x, cell.y)).toList());
        int across = cells[0].x > box.centre().x() ? -1 : 1;
        int down = cells[0].y > box.centre().y() ? -1 : 1;
        return Stream.of(cells)
                .map(cell -> box.height() > box.width()
                        ? new Cell(down * cell.y, across * cell.x)
                        : new Cell(across * cell.x, down * cell.y))
                .toArray(Cell[]::new);
    }
}
