package org.rotula.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.source.SourceViewer;
import org.junit.jupiter.api.Test;
import org.rotula.analysis.result.FileAssessment;

class CompletionTest extends EditorFixture {
    @Test
    void aPartIsProposedWithItsRatings() throws Exception {
        open(write("feeder.mech", FEEDER.replace("GIS 16", "GIS 2")));
        caretAfter("GIS 2");
        run(DesignEditor.COMPLETE);
        String entry = choose("GIS 20 ");
        assertTrue(entry.contains("kN"), entry);
        assertEquals(FEEDER.replace("GIS 16", "GIS 20"), document());
    }

    @Test
    void tabLeadsThroughTheNumbersOfATemplate() throws Exception {
        open(write("feeder.mech", FEEDER.replace("swing 20° at 150 /min", "swi")));
        caretAfter("swi");
        run(DesignEditor.COMPLETE);
        choose("swing ?° at");
        assertEquals("?", selected());
        type("20\t150");
        assertEquals(FEEDER, document());
    }

    @Test
    void whatIsTypedWhileTheListIsOpenIsReplacedToo() throws Exception {
        open(write("feeder.mech", "let pushing = 2 kN\n" + FEEDER.replace("2 kN", "p")));
        caretAfter("±p");
        SourceViewer viewer = viewer();
        int caret = viewer.getSelectedRange().x;
        Proposal proposal = (Proposal) Stream.of(
                        CompletableFuture.supplyAsync(() -> new Completer().computeCompletionProposals(viewer, caret))
                                .get())
                .filter(each -> each.getDisplayString().startsWith("pushing"))
                .findFirst()
                .orElseThrow();
        type("ux");
        assertFalse(proposal.validate(viewer.getDocument(), caret + 2, null));
        typeOver("pux", "pus");
        assertTrue(proposal.validate(viewer.getDocument(), caret + 2, null));
        proposal.apply(viewer, '\0', 0, caret + 2);
        assertTrue(document().contains("radial ±pushing\n"), document());
    }

    @Test
    void aNumberAndEnterStayAsTheyWereTyped() throws Exception {
        IFile file = open(write("feeder.mech", FEEDER + "let n = ?"));
        typeOver("?", "15");
        await(Optional.of(document()), () -> checks().assessment(file).map(FileAssessment::text));
        assertEquals(List.of(), popUp());
        type("\r");
        assertEquals(FEEDER + "let n = 15\n", document());
    }
}
