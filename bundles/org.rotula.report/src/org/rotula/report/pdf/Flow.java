package org.rotula.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The place down to which the pages are filled. */
final class Flow {
    static final double LEFT = 52;
    static final double WIDTH = Page.WIDTH - 2 * LEFT;
    static final double TOP = 52;
    static final double BOTTOM = Page.HEIGHT - 60;

    private final PDDocument pdf;
    private final Typeface typeface;
    private final List<Page> pages = new ArrayList<>();
    private double y;

    Flow(PDDocument pdf, Typeface typeface) {
        this.pdf = pdf;
        this.typeface = typeface;
    }

    List<Page> pages() {
        return Collections.unmodifiableList(pages);
    }

    Page page() {
        return pages.get(pages.size() - 1);
    }

    double y() {
        return y;
    }

    double room() {
        return BOTTOM - y;
    }

    void advance(double height) {
        y += height;
    }

    /** Leaves a gap, except at the top of a page. */
    void gap(double height) {
        y += y == TOP ? 0 : height;
    }

    /** Turns the page unless so much room is left, or the page is still empty. */
    void need(double height) throws IOException {
        if (height > room() && y > TOP) {
            turn();
        }
    }

    void turn() throws IOException {
        pages.add(new Page(pdf, typeface));
        y = TOP;
    }

    /** Running text, from an indent to the right margin. */
    void text(String text, double indent, Style style) throws IOException {
        for (String line : typeface.wrap(text, style.size(), WIDTH - indent)) {
            need(style.leading());
            page().text(line, LEFT + indent, y + style.size(), style);
            y += style.leading();
        }
    }
}
