package org.draught.model.file.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.draught.model.InputException;

/** The text of a {@code .duct} file. It is scanned before it is held, so a file past a limit costs no memory. */
public final class DuctText {
    /** The parser would hold a huge one several times over. */
    private static final int LONGEST_TAG = 1_000_000;

    private static final int PIECE = 8192;

    private int length;
    private int tags;
    /** The two characters before the present one. */
    private char last;

    private char lastButOne;
    /** In a comment, a CDATA section or an instruction, what stands before the bracket that ends it; otherwise 0. */
    private char closer;

    private DuctText() {}

    /** @throws InputException if it is past a limit */
    public static String of(Text text) {
        var scan = new DuctText();
        var piece = new char[PIECE];
        try (Reader reader = text.open()) {
            for (int count = reader.read(piece); count >= 0; count = reader.read(piece)) {
                for (int i = 0; i < count; i++) {
                    scan.see(piece[i]);
                }
            }
        } catch (IOException e) {
            throw Content.unreadable(e);
        }
        return text.whole();
    }

    /** A parser that follows no DTD, entity or address. */
    public static XMLStreamReader xml(String text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        return factory.createXMLStreamReader(new StringReader(text.stripLeading()));
    }

    private void see(char letter) {
        if (closer == 0) {
            seeOutside(letter);
        } else if (letter == '>' && last == closer && (closer == '?' || lastButOne == closer)) {
            closer = 0;
        }
        if (++length > LONGEST_TAG) {
            throw new InputException("One element of the file is longer than " + LONGEST_TAG
                    + " characters, the most that Draught reads. Check that this is the right file.");
        }
        lastButOne = last;
        last = letter;
    }

    private void seeOutside(char letter) {
        if (letter == '<') {
            length = 0;
        } else if (last == '<' && letter == '?') {
            closer = '?';
        } else if (lastButOne == '<' && last == '!' && (letter == '-' || letter == '[')) {
            closer = letter == '-' ? '-' : ']';
        } else if (last == '<' && Character.isLetter(letter) && tags++ > Limits.MOST_ELEMENTS) {
            throw Limits.tooManyElements();
        }
    }
}
