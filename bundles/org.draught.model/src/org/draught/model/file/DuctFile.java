package org.draught.model.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.draught.model.InputException;
import org.draught.model.Snapshot;
import org.draught.model.file.internal.AtomicFile;
import org.draught.model.file.internal.Comments;
import org.draught.model.file.internal.Content;
import org.draught.model.file.internal.DuctText;
import org.draught.model.file.internal.Text;
import org.draught.model.route.Design;
import org.draught.model.route.RouteFactory;
import org.draught.model.type.Types;

/** The {@code .duct} format: XML with one line an element, the same bytes for the same design. */
public final class DuctFile {
    public static final String EXTENSION = ".duct";

    /** The format that this release writes, and the newest that it reads. */
    public static final int FORMAT = Migrations.RELEASED.newestFormat();

    private static final Pattern STATED_FORMAT =
            Pattern.compile("<draught\\s(?:[^<>]{0,200000}?\\s)?format\\s*=\\s*[\"'](\\d{1,9})");

    private DuctFile() {}

    /** @throws InputException with everything that keeps the file from being read whole */
    public static Design read(Path file, Types types) {
        return parse(DuctText.of(Text.of(Content.of(file))), types);
    }

    public static Design parse(String text, Types types) {
        return new DuctReader(types, Migrations.RELEASED).read(text);
    }

    /**
     * Saves atomically, and keeps the comments of the file that it replaces.
     *
     * @throws InputException if it cannot be written, or if that file is from a newer release
     */
    public static void write(Design design, Path file) {
        int replaced = formatOf(file);
        if (replaced > FORMAT) {
            throw new InputException(file + " has format " + replaced
                    + ", from a newer Draught, so it is left as it is. Save under another name.");
        }
        AtomicFile.write(file, Comments.keptIn(text(design), file));
    }

    /** Zero if there is no such file, or if it does not say. */
    private static int formatOf(Path file) {
        try {
            Matcher format = STATED_FORMAT.matcher(
                    Files.isRegularFile(file) ? Text.of(Content.of(file)).whole() : "");
            return format.find() ? Integer.parseInt(format.group(1)) : 0;
        } catch (InputException unreadable) {
            return 0;
        }
    }

    public static String text(Design design) {
        return new DuctWriter().write(design);
    }

    /** A design with these routes as its variants. */
    public static Design design(Snapshot... variants) {
        Design design = RouteFactory.eINSTANCE.createDesign();
        Stream.of(variants).forEach(variant -> design.getRoutes().add(variant.toRoute()));
        return design;
    }
}
