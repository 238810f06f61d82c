package org.draught.workbench.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.draught.model.InputException;
import org.draught.model.file.internal.Content;

/** Tells whether a file has been changed by somebody else. */
final class Fingerprint {
    /** Of a file that is not there, or cannot be read. */
    static final String NONE = "";

    private Fingerprint() {}

    /** Of the content, so that a file that was only touched counts as the same. */
    static String of(Path file) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(Content.of(file).bytes()));
        } catch (InputException e) {
            return NONE;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Cheap enough to poll. While it stays the same, the content need not be read. */
    static String glance(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return NONE;
        }
    }

    static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
