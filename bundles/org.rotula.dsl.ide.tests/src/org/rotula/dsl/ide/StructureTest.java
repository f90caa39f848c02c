package org.rotula.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rotula.dsl.ide.answers.Symbol;
import org.rotula.model.text.Edit;

class StructureTest {
    private static final Editing GATE = Editing.of("""
            // A gate,
            // and its drive.
            import "loads.mech"
            mechanism Gate "Yard gate" {
              let push = 2 kN // one line
              /* The
                 ends */
              joint end {
                part fluro "GI 16"
                case calm 90 % { radial push }
              }
            }
            """);

    private static String show(List<Symbol> symbols) {
        return symbols.stream()
                .map(symbol -> symbol.keyword() + " " + symbol.name() + ":" + symbol.detail() + show(symbol.children()))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String toggled(String text, int offset, int length) {
        return Edit.apply(text, Editing.of(text).services().toggleComment(offset, length));
    }

    @Test
    void theOutlineIsATreeOfDeclarations() {
        List<Symbol> outline = GATE.services().outline();
        assertEquals(
                "[import loads.mech:[], mechanism Gate:Yard gate[let push:2 kN[], joint end:GI 16[case calm:90 %[]]]]",
                show(outline));
        assertEquals("Gate", GATE.text(outline.get(1).nameSpan()));
        assertEquals(
                "let push = 2 kN", GATE.text(outline.get(1).children().get(0).span()));
    }

    @Test
    void theOutlineOutlivesASyntaxError() {
        assertEquals(
                "[mechanism M:[joint a:[], joint b:[]]]",
                show(Editing.mechanism("joint a { radial ) }\njoint b {")
                        .services()
                        .outline()));
    }

    @Test
    void blocksAndCommentsOfSeveralLinesFold() {
        assertEquals(
                List.of(
                        "// A gate, 2 true",
                        "mechanism Gate \"Yard gate\" { 9 false",
                        "/* The 2 true",
                        "joint end { 4 false"),
                GATE.services().folds().stream()
                        .map(fold -> {
                            List<String> lines = GATE.text(fold.span()).lines().toList();
                            return lines.get(0) + " " + lines.size() + " " + fold.comment();
                        })
                        .toList());
    }

    @Test
    void commentsToggleThereAndBack() {
        String text = "  a {\r\n\r\n    // b\r\n  }\r\nc";
        String commented = toggled(text, 3, text.length() - 4);
        assertEquals("  // a {\r\n\r\n  //   // b\r\n  // }\r\nc", commented);
        assertEquals(text, toggled(commented, 3, commented.length() - 4));
        assertEquals("a\nb", toggled("a\n//b", 5, 0));
    }

    @Test
    void aCancelledRequestStops() {
        EditorServices services = new EditorServices(GATE, GATE.file(), GATE.text(), () -> true);
        assertThrows(CancellationException.class, services::summaries);
        assertThrows(CancellationException.class, () -> services.completions(0));
    }

    @Test
    void aTextBeyondTheLimitsHasItsProblemAndNothingElse() {
        Editing deep = Editing.of("let a = " + "(".repeat(5000) + "|");
        assertEquals(List.of("limit-exceeded"), deep.codes());
        assertEquals(List.of(), deep.labels());
        assertEquals(List.of(), deep.services().outline());
        assertEquals(List.of(), deep.services().format());
    }
}
