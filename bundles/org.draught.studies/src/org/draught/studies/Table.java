package org.draught.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.draught.physics.units.Quantity;
import org.draught.physics.units.UnitSystem;

/**
 * Rows of results. In JSON it is an array of objects under its key. A column with the key {@link #ELEMENT} holds ids,
 * so that a view can select the element of a row.
 */
public record Table(String key, String title, List<Column> columns, List<List<Value>> rows) {
    public static final String ELEMENT = "element";

    /** Its key in JSON, and its label without a unit. */
    public record Column(String key, String label) {}

    public Table {
        columns = List.copyOf(columns);
        for (List<Value> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("a row of " + key + " does not match its columns");
            }
        }
        rows = inSuitingUnits(rows);
    }

    /** The largest difference of pressure chooses the unit for all of them, so that columns can be compared. */
    private static List<List<Value>> inSuitingUnits(List<List<Value>> rows) {
        double largest = rows.stream()
                .flatMap(List::stream)
                .filter(value -> value.quantity() == Quantity.PRESSURE_DIFFERENCE
                        || value.quantity() == Quantity.LARGE_PRESSURE_DIFFERENCE)
                .mapToDouble(value -> Math.abs(value.number()))
                .max()
                .orElse(0);
        return rows.stream()
                .map(row -> row.stream().map(value -> value.among(largest)).toList())
                .toList();
    }

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String key, String title, List<T> items) {
        return new Builder<>(key, title, items);
    }

    /** The unit that all numbers of a column share; empty if they have none, or differ. */
    public String unit(int column, UnitSystem system) {
        List<String> units = rows.stream()
                .map(row -> row.get(column))
                .filter(Value::isNumeric)
                .map(value -> value.unit(system))
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : "";
    }

    /** The labels, each with its unit: "Loss [Pa]". */
    public List<String> headings(UnitSystem system) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i).label() + (unit(i, system).isEmpty() ? "" : " [" + unit(i, system) + "]"))
                .toList();
    }

    /** The rows rounded for reading. A cell carries its unit only where its heading cannot. */
    public List<List<String>> format(UnitSystem system) {
        List<Boolean> bare = IntStream.range(0, columns.size())
                .mapToObj(i -> !unit(i, system).isEmpty())
                .toList();
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> bare.get(i)
                                ? row.get(i).formatBare(system)
                                : row.get(i).format(system))
                        .toList())
                .toList();
    }

    /** Whether a column holds numbers, and so aligns to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).isNumeric());
    }

    /** The cells under a key, from the top. */
    public List<Value> column(String columnKey) {
        int position = columns.stream().map(Column::key).toList().indexOf(columnKey);
        if (position < 0) {
            throw new NoSuchElementException(key + " has no column " + columnKey);
        }
        return rows.stream().map(row -> row.get(position)).toList();
    }

    /** Adds the columns one by one, each with the way to read its cell from an item. */
    public static final class Builder<T> {
        private final String key;
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Value>> cells = new ArrayList<>();

        private Builder(String key, String title, List<T> items) {
            this.key = key;
            this.title = title;
            this.items = items;
        }

        public Builder<T> column(String columnKey, String label, Function<T, Value> cell) {
            columns.add(new Column(columnKey, label));
            cells.add(cell);
            return this;
        }

        public Builder<T> number(String columnKey, String label, Quantity quantity, ToDoubleFunction<T> cell) {
            return column(columnKey, label, item -> Value.of(cell.applyAsDouble(item), quantity));
        }

        public Builder<T> money(String columnKey, String label, String unit, ToDoubleFunction<T> cell) {
            return column(columnKey, label, item -> Value.money(cell.applyAsDouble(item), unit));
        }

        public Builder<T> text(String columnKey, String label, Function<T, String> cell) {
            return column(columnKey, label, item -> Value.of(cell.apply(item)));
        }

        public Table build() {
            List<List<Value>> rows = items.stream()
                    .map(item -> cells.stream().map(cell -> cell.apply(item)).toList())
                    .toList();
            return new Table(key, title, columns, rows);
        }
    }
}
