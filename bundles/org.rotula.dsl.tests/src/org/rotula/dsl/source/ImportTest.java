package org.rotula.dsl.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotula.analysis.result.Verdict;
import org.rotula.testing.Checked;

class ImportTest {
    private static final String DESIGN = "\nmechanism M { joint e { part fluro \"GASW 12\"\ncase run 100 % } }";

    private final Path folder;

    ImportTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void bringsValuesAndLoadCasesAlsoThroughAnotherImport() throws IOException {
        write("base/values.mech", "let pull = 3 kN");
        write("base/loads.mech", "import \"values.mech\" loadcase run { radial 2 * pull }");
        check("import \"base\\loads.mech\" import \"base/values.mech\"")
                .expect(Verdict.PASS)
                .expect("peakLoad", 6000, 1e-9);
    }

    @Test
    void aFindingInAnImportedLoadCaseStandsOnTheCase() throws IOException {
        write("loads.mech", "loadcase run { radial 30 kN }");
        Checked checked = check("import \"loads.mech\"").expect(Verdict.FAIL, "static-load");
        assertEquals("run", checked.marked("static-load"));
        assertEquals(3, checked.problem("static-load").location().line());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "radial 3 kg | unit-mismatch",
                "radial 3,5 kN | syntax",
                "radial 3 kN axail 9 kN | unknown-statement"
            })
    void aFaultInAnImportedFileStandsOnTheImportAndNamesItsPlace(String load, String code) throws IOException {
        write("loads.mech", "\nloadcase run { " + load + " }");
        Checked checked = check("import \"loads.mech\"").expect(Verdict.INCOMPLETE, code);
        assertEquals(1, checked.codes().size());
        assertEquals("import \"loads.mech\"", checked.marked(code));
        assertTrue(checked.problem(code).message().contains("loads.mech:2:"));
    }

    @Test
    void aMissingFileACycleAndAClashAreErrors() throws IOException {
        String own = " loadcase run { radial 1 kN }";
        check("import \"gone.mech\"" + own).expect(Verdict.INCOMPLETE, "import-unreadable");
        write("back.mech", "import \"./design.mech\"");
        check("import \"back.mech\"" + own).expect(Verdict.INCOMPLETE, "import-cycle");
        write("a.mech", "let pull = 1 kN");
        write("b.mech", "let pull = 2 kN");
        check("import \"a.mech\" import \"b.mech\"" + own).expect(Verdict.INCOMPLETE, "duplicate-name");
    }

    private Checked check(String head) throws IOException {
        return Checked.file(write("design.mech", head + DESIGN));
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
