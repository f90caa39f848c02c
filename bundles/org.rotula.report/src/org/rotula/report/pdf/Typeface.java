package org.rotula.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.rotula.report.drawing.Markup;

/** Liberation Sans, which comes with PDFBox, so that no font of the machine is read. It measures and breaks text. */
final class Typeface {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final Map<Integer, Double> advances = new HashMap<>();
    private final TrueTypeFont outlines;
    private boolean spelledOut;

    Typeface(PDDocument pdf) throws IOException {
        try (InputStream stream = PDDocument.class.getResourceAsStream(FILE)) {
            outlines = new TTFParser().parse(new RandomAccessReadBuffer(stream));
        }
        // Without ligatures, the text that is copied or searched is the text that was written.
        outlines.setEnableGsub(false);
        pdf.registerTrueTypeFontForClosing(outlines);
        glyphs = outlines.getUnicodeCmapLookup();
        font = PDType0Font.load(pdf, outlines, true);
    }

    PDType0Font font() {
        return font;
    }

    /** Whether some character has had to be given by its number. */
    boolean hasSpelledOut() {
        return spelledOut;
    }

    /** One line in which each character that cannot be set is given by its number. */
    String printable(String text) {
        StringBuilder line = new StringBuilder();
        for (int point : Normalizer.normalize(
                        Markup.visible(text).replace("\t", "    ").replace('\n', ' '), Normalizer.Form.NFC)
                .codePoints()
                .toArray()) {
            // The font has Hebrew letters, but they would come out in reverse order.
            boolean lacking = glyphs.getGlyphId(point) == 0
                    || Character.getDirectionality(point) == Character.DIRECTIONALITY_RIGHT_TO_LEFT;
            spelledOut |= lacking;
            line.append(lacking ? Markup.spelled(point) : Character.toString(point));
        }
        return line.toString();
    }

    double width(String text, double size) {
        return printable(text).codePoints().mapToDouble(this::advance).sum() * size;
    }

    /** Breaks at spaces, and inside a word only where that is wider than a line. */
    List<String> wrap(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n", -1)) {
            String rest = printable(paragraph);
            do {
                int end = fitting(rest, size, room);
                int space = rest.lastIndexOf(' ', end);
                boolean atSpace = end < rest.length()
                        && space > 0
                        && !rest.substring(0, space).isBlank();
                lines.add(rest.substring(0, atSpace ? space : end));
                rest = rest.substring(atSpace ? space + 1 : end);
            } while (!rest.isEmpty());
        }
        return lines;
    }

    /** One line, which ends in an ellipsis where the text is too long. */
    String shortened(String text, double size, double room) {
        String line = printable(text);
        return width(line, size) <= room ? line : line.substring(0, fitting(line, size, room - size)) + "…";
    }

    /** How many characters fit, but at least one. */
    private int fitting(String line, double size, double room) {
        double used = 0;
        for (int end = 0; end < line.length(); end = line.offsetByCodePoints(end, 1)) {
            used += advance(line.codePointAt(end)) * size;
            if (end > 0 && used > room + 0.01) {
                return end;
            }
        }
        return line.length();
    }

    private double advance(int codePoint) {
        return advances.computeIfAbsent(codePoint, point -> {
            try {
                return outlines.getAdvanceWidth(glyphs.getGlyphId(point)) / (double) outlines.getUnitsPerEm();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }
}
