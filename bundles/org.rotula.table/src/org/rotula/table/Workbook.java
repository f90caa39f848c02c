package org.rotula.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** What the sheets of an XLSX workbook share: its texts, and the styles that say what a number means. */
final class Workbook {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]\\[]*]|general");
    private static final Pattern DATE_LETTER = Pattern.compile("[dmyhs]");

    private final Path file;
    private final Runnable checkpoint;
    private final List<Cell.Kind> styles = new ArrayList<>();

    /** All texts end to end, which takes a fraction of the memory of as many strings. */
    private final StringBuilder texts = new StringBuilder();

    private int[] textEnds = new int[64];
    private int textCount;
    private boolean uncalculated;

    private record Relation(String id, String type, String part) {}

    private Workbook(Path file, Runnable checkpoint) {
        this.file = file;
        this.checkpoint = checkpoint;
    }

    /** The sheets that are neither hidden nor empty; at least one. */
    static List<Table> sheets(Path file, Runnable checkpoint) {
        Workbook workbook = new Workbook(file, checkpoint);
        String main = part(workbook.relations(""), "officeDocument").orElseThrow(XmlPart::damaged);
        if (!main.contains("workbook") || !main.endsWith(".xml")) {
            throw TableFault.faulty(0, "The file is no XLSX workbook. Save it as XLSX or as CSV.");
        }
        List<Relation> relations = workbook.relations(main);
        part(relations, "sharedStrings").ifPresent(name -> workbook.read(name, workbook::readTexts));
        part(relations, "styles").ifPresent(name -> workbook.read(name, workbook::readStyles));
        List<Table> sheets = new ArrayList<>();
        workbook.read(main, xml -> workbook.readSheets(xml, relations, sheets));
        sheets.removeIf(sheet -> sheet.head(1).isEmpty());
        if (sheets.isEmpty()) {
            throw TableFault.faulty(0, "Every sheet of the workbook is empty or hidden.");
        }
        return sheets;
    }

    void read(String part, XmlPart.Reading reading) {
        XmlPart.read(file, part, checkpoint, reading);
    }

    String text(int index) {
        if (index < 0 || index >= textCount) {
            throw XmlPart.damaged();
        }
        return texts.substring(textEnds[index], textEnds[index + 1]);
    }

    /** What a number in that style is. */
    Cell.Kind kind(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : Cell.Kind.NUMBER;
    }

    /** Whether the program that wrote it left its formulas to be worked out on opening. Such a one stores 0 for each. */
    boolean isUncalculated() {
        return uncalculated;
    }

    private List<Relation> relations(String owner) {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        List<Relation> relations = new ArrayList<>();
        read(folder + "_rels/" + owner.substring(folder.length()) + ".rels", xml -> {
            long length = 0;
            while (xml.next()) {
                String target = xml.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : folder + target;
                Relation relation = new Relation(xml.attribute("Id"), xml.attribute("Type"), part);
                relations.add(relation);
                length += relation.toString().length();
                Limit.WORKBOOK_TEXT.check(length, 0);
                Limit.WORKBOOK_ENTRIES.check(relations.size(), 0);
            }
        });
        return relations;
    }

    private static Optional<String> part(List<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type.endsWith("/" + type))
                .map(Relation::part)
                .findFirst();
    }

    private void readSheets(XmlPart xml, List<Relation> relations, List<Table> sheets) throws XMLStreamException {
        Map<String, Relation> unused = new HashMap<>();
        relations.forEach(relation -> unused.put(relation.id, relation));
        while (xml.next()) {
            if (xml.is("calcPr")) {
                uncalculated = Set.of("1", "true").contains(xml.attribute("fullCalcOnLoad"));
            } else if (xml.is("sheet") && Set.of("", "visible").contains(xml.attribute("state"))) {
                Relation relation =
                        Optional.ofNullable(unused.remove(xml.attribute("id"))).orElseThrow(XmlPart::damaged);
                String name = xml.attribute("name");
                if (name.length() > 255) {
                    throw XmlPart.damaged();
                }
                if (relation.type.endsWith("/worksheet")) {
                    sheets.add(new SheetTable(this, name, relation.part));
                }
            }
        }
    }

    private void readTexts(XmlPart xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("si")) {
                texts.append(xml.richText());
                textCount++;
                // Each text also takes the four bytes of its end.
                Limit.WORKBOOK_TEXT.check(texts.length() + (long) Integer.BYTES * textCount, 0);
                if (textCount == textEnds.length) {
                    textEnds = Arrays.copyOf(textEnds, 2 * textCount);
                }
                textEnds[textCount] = texts.length();
            }
        }
    }

    private void readStyles(XmlPart xml) throws XMLStreamException {
        Map<Integer, Cell.Kind> formats = new HashMap<>();
        while (xml.next()) {
            if (xml.is("numFmt")) {
                formats.put(Integer.valueOf(xml.attribute("numFmtId")), kindOfFormat(xml.attribute("formatCode")));
                Limit.WORKBOOK_ENTRIES.check(formats.size(), 0);
            } else if (xml.is("cellXfs")) {
                while (xml.nextWithin("cellXfs")) {
                    if (xml.is("xf")) {
                        int format = Integer.parseInt("0" + xml.attribute("numFmtId"));
                        styles.add(formats.getOrDefault(format, kindOfBuiltInFormat(format)));
                        Limit.WORKBOOK_ENTRIES.check(styles.size(), 0);
                    }
                }
            }
        }
    }

    private static Cell.Kind kindOfFormat(String code) {
        String symbols = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (symbols.contains("%")) {
            return Cell.Kind.PERCENT;
        }
        return DATE_LETTER.matcher(symbols).find() ? Cell.Kind.DATE : Cell.Kind.NUMBER;
    }

    /** By the numbers of ECMA-376, part 1, 18.8.30. */
    private static Cell.Kind kindOfBuiltInFormat(int id) {
        if (id == 9 || id == 10) {
            return Cell.Kind.PERCENT;
        }
        boolean date = id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58;
        return date ? Cell.Kind.DATE : Cell.Kind.NUMBER;
    }
}
