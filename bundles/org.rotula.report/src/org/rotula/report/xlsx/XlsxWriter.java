package org.rotula.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.rotula.report.document.Block;
import org.rotula.report.document.Document;
import org.rotula.report.drawing.Markup;
import org.rotula.report.scene.Ink;

/**
 * Writes a report as a workbook with a sheet for each chapter. It writes the few parts of the format itself, because a
 * report's bytes must not depend on the clock.
 */
public final class XlsxWriter {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final LocalDateTime NO_DATE = LocalDateTime.of(1980, 2, 1, 0, 0);
    private static final int LONGEST_NAME = 31;

    private final ZipOutputStream zip;
    private final List<Document.Part> parts;

    private XlsxWriter(ZipOutputStream zip, List<Document.Part> parts) {
        this.zip = zip;
        this.parts = parts;
    }

    /** Closes the stream. */
    public static void write(Document document, OutputStream stream) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(stream, StandardCharsets.UTF_8)) {
            XlsxWriter writer = new XlsxWriter(zip, document.parts());
            writer.structure();
            writer.sheets(document);
        }
    }

    private void structure() throws IOException {
        entry(
                "[Content_Types].xml",
                "<Types xmlns=\"" + PACKAGE + "content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type("workbook", "sheet.main") + type("styles", "styles")
                        + eachSheet(number -> type("worksheets/sheet" + number, "worksheet")) + "</Types>");
        relations("_rels/.rels", relation("workbook", "officeDocument", "xl/workbook.xml"));
        relations(
                "xl/_rels/workbook.xml.rels",
                relation("styles", "styles", "styles.xml")
                        + eachSheet(
                                number -> relation("rId" + number, "worksheet", "worksheets/sheet" + number + ".xml")));
        entry(
                "xl/workbook.xml",
                "<workbook xmlns=\"" + MAIN + "\" xmlns:r=\"" + RELATIONS + "\">"
                        + "<bookViews><workbookView/></bookViews><sheets>"
                        + eachSheet(number -> "<sheet name=\"" + Markup.escape(name(parts.get(number - 1)))
                                + "\" sheetId=\"" + number + "\" r:id=\"rId" + number + "\"/>")
                        + "</sheets></workbook>");
    }

    private void sheets(Document document) throws IOException {
        Styles styles = new Styles();
        for (Document.Part part : parts) {
            Worksheet sheet = new Worksheet(part.blocks(), styles);
            if (part.number() == 1) {
                sheet.title(document.title(), 18);
                sheet.add(new Block.Paragraph(document.subject()));
                document.failures().forEach(failure -> sheet.add(new Block.Notice(Ink.FAIL, failure)));
            }
            sheet.title(part.heading(), 14);
            part.blocks().forEach(sheet::add);
            entry("xl/worksheets/sheet" + part.number() + ".xml", sheet.xml());
        }
        entry("xl/styles.xml", styles.xml());
    }

    /** The number keeps the names apart. */
    private static String name(Document.Part part) {
        String name = (part.number() + " " + Markup.visible(part.title()))
                .replaceAll("[\\\\/?*:\\[\\]'\\s\\x{10000}-\\x{10FFFF}]", " ");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME)).strip();
    }

    private String eachSheet(IntFunction<String> xml) {
        return IntStream.rangeClosed(1, parts.size()).mapToObj(xml).collect(Collectors.joining());
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private void relations(String name, String relations) throws IOException {
        entry(name, "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + relations + "</Relationships>");
    }

    private void entry(String name, String xml) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_DATE);
        zip.putNextEntry(entry);
        zip.write(("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml)
                .getBytes(StandardCharsets.UTF_8));
    }
}
