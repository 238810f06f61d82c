package org.draught.exchange;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.draught.exchange.internal.table.CurveTable;
import org.draught.exchange.internal.table.FileTable;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.value.Curve;
import org.draught.studies.InputTable;

/** Reads curves, weather, prices and measurements from CSV or XLSX, as leniently as a line list. */
public final class TableFiles {
    private TableFiles() {}

    /** @throws InputException naming the file, if it holds no table */
    public static InputTable read(Path file) {
        return read(file, warning -> {});
    }

    /**
     * The rows stay in the file, and are read again for each walk.
     *
     * @param warnings told of what was left out or had to be guessed; show them to the user */
    public static InputTable read(Path file, Consumer<Problem> warnings) {
        return FileTable.read(file, warnings);
    }

    /**
     * A maker's curve from columns of flow, pressure or head, and perhaps efficiency.
     *
     * @throws InputException naming the file and every cell at fault
     */
    public static Curve curve(Path file, Consumer<Problem> warnings) {
        return CurveTable.read(read(file, warnings), warnings);
    }
}
