package org.rotula.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.rotula.report.document.Block;
import org.rotula.report.document.Document;
import org.rotula.report.drawing.Markup;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Pen;
import org.rotula.report.scene.Scene;

/** Writes a report as pages of A4, with bookmarks and page numbers. */
public final class PdfWriter {
    private static final Style TITLE = new Style(22, Ink.OUTLINE, true);
    private static final List<Style> HEADINGS = List.of(
            new Style(15, Ink.SERIES_1, true), new Style(11.5, Ink.TEXT, true), new Style(9.5, Ink.OUTLINE, true));
    private static final Style BODY = new Style(9, Ink.TEXT, false);
    private static final Style SMALL = new Style(8, Ink.MUTED, false);
    private static final Style CODE = new Style(8, Ink.TEXT, false);
    private static final double GAP = 6;
    private static final double POINTS_PER_PIXEL = 0.75;

    private final Typeface typeface;
    private final Flow flow;

    private PdfWriter(PDDocument pdf) throws IOException {
        typeface = new Typeface(pdf);
        flow = new Flow(pdf, typeface);
    }

    /** The file has no date, and its identifier comes from its title. */
    public static void write(Document document, OutputStream stream) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            String title = Markup.visible(document.title() + ": " + document.subject());
            pdf.setDocumentId((long) title.hashCode());
            pdf.getDocumentInformation().setTitle(title);
            pdf.getDocumentInformation().setCreator("Rotula");
            pdf.getDocumentCatalog().setLanguage("en-GB");
            PDDocumentOutline outline = new PDDocumentOutline();
            pdf.getDocumentCatalog().setDocumentOutline(outline);
            PdfWriter writer = new PdfWriter(pdf);
            writer.body(document, outline);
            writer.footers(title);
            pdf.save(stream, CompressParameters.NO_COMPRESSION);
        }
    }

    private void body(Document document, PDDocumentOutline outline) throws IOException {
        flow.turn();
        flow.text(document.title(), 0, TITLE);
        flow.text(document.subject(), 0, new Style(12, Ink.MUTED, false));
        flow.advance(GAP);
        flow.page().line(new Pen(Ink.SERIES_1, 1.5), Flow.LEFT, flow.y(), Flow.LEFT + Flow.WIDTH, flow.y());
        flow.advance(GAP);
        for (String failure : document.failures()) {
            notice(new Block.Notice(Ink.FAIL, failure));
        }
        for (Document.Part part : document.parts()) {
            List<Block> blocks = part.blocks();
            PDOutlineItem bookmark = heading(0, part.heading(), start(blocks), outline);
            for (int i = 0; i < blocks.size(); i++) {
                if (blocks.get(i) instanceof Block.Heading heading) {
                    heading(heading.level(), heading.text(), start(blocks.subList(i + 1, blocks.size())), bookmark);
                } else {
                    flow.need(start(blocks.subList(i, blocks.size())));
                    block(blocks.get(i));
                    flow.advance(GAP);
                }
            }
        }
        if (typeface.hasSpelledOut()) {
            flow.text(
                    "A character that the font of this file lacks is given by its Unicode number, as in [U+4E2D]."
                            + " The report in HTML shows the character itself.",
                    0,
                    SMALL);
        }
    }

    /** The height that should stay on one page with whatever comes before these blocks. */
    private double start(List<Block> blocks) {
        double height = 0;
        for (Block block : blocks) {
            if (block instanceof Block.Table table) {
                return height + new PdfTable(table, typeface).start();
            } else if (block instanceof Block.Picture picture) {
                return height + picture.scene().height() * scale(picture.scene()) + SMALL.leading();
            } else if (block instanceof Block.Listing || height > 120) {
                break;
            }
            height += 30;
        }
        return height + 2 * BODY.leading();
    }

    private PDOutlineItem heading(int level, String text, double following, PDOutlineNode parent) throws IOException {
        Style style = HEADINGS.get(level);
        flow.gap(style.size() - 2 * level);
        flow.need(style.leading() + GAP + following);
        PDPageXYZDestination place = new PDPageXYZDestination();
        place.setPage(flow.page().sheet());
        place.setTop((int) (Page.HEIGHT - flow.y() + GAP));
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(Markup.visible(text));
        bookmark.setDestination(place);
        if (level < 2) {
            parent.addLast(bookmark);
        }
        flow.text(text, 0, style);
        flow.advance(GAP / 2);
        return bookmark;
    }

    private void block(Block block) throws IOException {
        if (block instanceof Block.Paragraph paragraph) {
            flow.text(paragraph.text(), 0, BODY);
        } else if (block instanceof Block.Notice notice) {
            notice(notice);
        } else if (block instanceof Block.Table table) {
            new PdfTable(table, typeface).set(flow);
        } else if (block instanceof Block.Listing listing) {
            listing(listing);
        } else if (block instanceof Block.Picture picture) {
            Scene scene = picture.scene();
            double scale = scale(scene);
            flow.page().scene(scene, Flow.LEFT, flow.y(), scale);
            flow.advance(scene.height() * scale);
            flow.text(scene.title(), 0, SMALL);
        }
    }

    private void notice(Block.Notice notice) throws IOException {
        Style style = new Style(9.5, notice.ink(), true);
        for (String line : typeface.wrap(notice.text(), style.size(), Flow.WIDTH - 10)) {
            flow.need(style.leading() + 4);
            flow.page().box(notice.ink(), Flow.LEFT, flow.y(), 3, style.leading() + 4);
            flow.page().text(line, Flow.LEFT + 10, flow.y() + style.size() + 2, style);
            flow.advance(style.leading());
        }
        flow.advance(4);
    }

    private void listing(Block.Listing listing) throws IOException {
        int number = listing.firstLine();
        for (String line : listing.lines()) {
            flow.need(CODE.leading());
            String label = String.valueOf(number++);
            flow.page()
                    .text(label, Flow.LEFT + 22 - typeface.width(label, SMALL.size()), flow.y() + CODE.size(), SMALL);
            // A space is narrow in this font, so indents are widened to stay visible.
            int indent = Math.min(line.length() - line.stripLeading().length(), 40);
            flow.text(line.stripLeading(), 30 + 4.5 * indent, CODE);
        }
    }

    private void footers(String title) throws IOException {
        List<Page> pages = flow.pages();
        double y = Flow.BOTTOM + 16;
        for (int i = 0; i < pages.size(); i++) {
            Page page = pages.get(i);
            String number = "Page " + (i + 1) + " of " + pages.size();
            page.line(new Pen(Ink.GRID, 0.6), Flow.LEFT, y, Flow.LEFT + Flow.WIDTH, y);
            page.text(typeface.shortened(title, SMALL.size(), Flow.WIDTH - 90), Flow.LEFT, y + 12, SMALL);
            page.text(number, Flow.LEFT + Flow.WIDTH - typeface.width(number, SMALL.size()), y + 12, SMALL);
            page.close();
        }
    }

    private static double scale(Scene scene) {
        return Math.min(
                POINTS_PER_PIXEL,
                Math.min(Flow.WIDTH / scene.width(), (Flow.BOTTOM - Flow.TOP - 200) / scene.height()));
    }
}
