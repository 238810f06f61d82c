package org.draught.model.file.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.draught.model.InputException;
import org.draught.model.Problem;

/** Reads files as people really save them. */
public final class InputFiles {
    private static final int SAMPLE = 200;
    private static final int PIECE = 8192;

    private InputFiles() {}

    /** @throws InputException if it cannot be read or is past the limit of size */
    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("It is a folder. Name a file in it.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            requireSize(Files.size(file));
            // A pipe or a device has no size until it is read.
            return limited(
                    Files.isRegularFile(file) ? Files.readAllBytes(file) : stream.readNBytes(Limits.MOST_BYTES + 1));
        } catch (NoSuchFileException e) {
            throw new InputException("There is no such file. Check its name and folder.");
        } catch (IOException e) {
            throw new InputException(
                    "The file cannot be read (" + AtomicFile.reason(e) + "). Check that you may read it.");
        }
    }

    /** @throws InputException if they are past the limit of size */
    public static byte[] limited(byte[] bytes) {
        requireSize(bytes.length);
        return bytes;
    }

    private static void requireSize(long size) {
        if (size > Limits.MOST_BYTES) {
            throw new InputException("The file is larger than " + Limits.MOST_BYTES / 1_000_000
                    + " MB, the most that Draught reads. Split it.");
        }
    }

    /** Decodes UTF-8 or UTF-16, with or without a mark, or else a code page. */
    public static String text(byte[] bytes) {
        return text(bytes, guess -> {});
    }

    /** @param guesses told if the code page had to be guessed and letters depend on it */
    public static String text(byte[] bytes, Consumer<Problem> guesses) {
        Optional<Charset> unicode = unicode(bytes);
        Charset charset = unicode.orElseGet(() -> CodePages.guess(bytes));
        String text = new String(bytes, charset);
        if (unicode.isEmpty()
                && text.chars().anyMatch(letter -> letter == '\ufffd' || letter >= 'À' && Character.isLetter(letter))) {
            guesses.accept(Problem.warning(
                    "",
                    "The file is not clean Unicode, and is read as " + charset
                            + ". If accented letters look wrong, save it as UTF-8."));
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private static Optional<Charset> unicode(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length() / 4) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return start.startsWith("\u00ef\u00bb\u00bf") || isUtf8(bytes)
                ? Optional.of(StandardCharsets.UTF_8)
                : Optional.empty();
    }

    /** Decodes a piece at a time, so that a large file is not held twice. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer left = ByteBuffer.wrap(bytes);
        CharBuffer piece = CharBuffer.allocate(PIECE);
        CoderResult result;
        do {
            result = decoder.decode(left, piece.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
