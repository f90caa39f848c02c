package org.rotula.methods.ina.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rotula.analysis.result.Verdict.FAIL;
import static org.rotula.analysis.result.Verdict.INCOMPLETE;
import static org.rotula.analysis.result.Verdict.PASS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotula.testing.Checked;

class MountingTest {
    private static Checked mounted(String part, String statements) {
        return Ina.joint(part, (part.contains(" A") ? "axial" : "radial") + " 1 kN " + statements);
    }

    @ParameterizedTest
    @CsvSource({
        "GE 50 DO, steel, M7, m6",
        "GE 50 DO, aluminium, N7, m6",
        "GE 50 DO-C3, steel, M7, m6",
        "GE 50 DO-C2, steel, K7, j6",
        "GE 50 DO-C2, magnesium, M7, j6",
        "GE 50 LO, steel, M7, r6",
        "GE 25 PB, steel, K7, m6",
        "GE 50 SX, steel, M7, n6",
        "GE 50 AX, steel, M7, n6",
        "GE 300 UK-2RS, steel, K7, j6",
        "GE 25 UK, aluminium, M7, j6",
        "GE 20 PW, steel, K7, m6",
        "GE 320 DW, steel, J7, j6",
        "GE 50 SW, steel, M7, m6",
        "GE 50 AW, steel, M7, m6",
        "ZGB 60x70x60, steel, H7, f7"
    })
    void recommendedFits(String part, String material, String housing, String shaft) {
        String seat = "housing material " + material + " housing fit " + housing + " shaft fit ";
        Checked usual = mounted(part, seat + shaft);
        assertFalse(usual.codes().contains("unusual-fit"), usual::toString);
        assertEquals("shaft fit e7", mounted(part, seat + "e7").marked("unusual-fit"));
    }

    /** Tables 4 and 5 on page 33, which round each half of a tolerance to whole micrometres. */
    @ParameterizedTest
    @CsvSource({
        "GE 10 DO, j6, 7, J7, -6", "GE 25 DO, k6, 14, K7, 0", "GE 50 DO, m6, 23, M7, 9",
        "GE 80 DO, n6, 37, N7, 21", "GE 120 DO, m6, 34, M7, 8", "GE 200 DO, h6, 0, K7, -7"
    })
    void meanInterferencesAreThosePrinted(String part, String shaft, double inner, String housing, double outer) {
        Checked checked = mounted(part, "shaft fit " + shaft + " housing fit " + housing);
        assertEquals(inner, checked.step("ÜI"), 1);
        assertEquals(outer, checked.step("ÜA"), 1);
    }

    @Test
    void aClearanceThatClosesIsAnErrorAndALargerGroupCuresIt() {
        String fits = "shaft fit n6 housing fit N7";
        Checked closed = mounted("GE 50 DO", fits).expect(FAIL, "clearance-closed", "unusual-fit");
        closed.expect("leastClearance", 0, 0).expect("largestPreload", 0.007, 1e-6);
        assertEquals("housing fit N7", closed.marked("clearance-closed"));
        mounted("GE 50 DO-C3", fits).expect(PASS, "unusual-fit").expect("leastClearance", 0.053, 1e-6);
    }

    @Test
    void noClearanceLeftCountsAsClosed() {
        Ina.assertLimit(
                "GE 50 DO", "radial 1 kN shaft fit n6 housing fit N7 factor f #", "clearance-closed", "0.77", "0.8");
    }

    @Test
    void theHousingIsRigidUntilTheUserReadsItsFactor() {
        Checked rigid = mounted("GE 50 DO", "shaft fit m6 housing fit M7 housing diameter 120 mm")
                .expect(PASS);
        rigid.expect("leastClearance", 0.007, 1e-6);
        assertTrue(rigid.element().sections().get(0).notes().stream()
                .anyMatch(note -> note.contains("DA/DG = 0.625 and c = 0.85")));
        Ina.assertLimit(
                "GE 50 DO",
                "radial 1 kN shaft fit m6 housing fit M7 housing diameter # mm",
                "housing-diameter",
                "76",
                "75");
    }

    @Test
    void playTakesNothingAndGivesNothing() {
        mounted("GE 50 DO", "shaft fit f7 housing fit G7")
                .expect("clearanceReduction", 0, 0)
                .expect("leastClearance", 0.06, 1e-6);
    }

    @Test
    void aRodEndNeedsOnlyTheFitOfItsPin() {
        mounted("GIR 50 DO-2RS", "shaft fit m6").expect(PASS).expect("leastClearance", 0.017, 1e-6);
        mounted("GIKR 20 PB", "shaft fit h6").expect(PASS);
        mounted("GIKR 20 PB", "shaft fit m6").expect(FAIL, "clearance-closed");
    }

    @Test
    void aLinerMayBePreloaded() {
        mounted("GE 25 UK", "shaft fit j6 housing fit K7").expect(PASS).expect("largestPreload", 0.03, 1e-6);
        mounted("GE 25 UK", "shaft fit p6 housing fit N7").expect(PASS, "preload", "unusual-fit");
    }

    @ParameterizedTest
    @CsvSource({
        "GE 50 DO, shaft fit m6",
        "GE 50 DO, housing fit M7",
        "GE 25 UK-W7, shaft fit j6 housing fit K7",
        "GE 900 DW, shaft fit j6 housing fit J7",
        "GIR 30 DO-C3, shaft fit m6"
    })
    void aClearanceThatCannotBeWorkedOutIsNoPass(String part, String fits) {
        mounted(part, fits).expect(INCOMPLETE, "missing-data");
    }

    @Test
    void runningClearanceOfABush() {
        mounted("ZGB 60x70x60", "shaft fit f7 housing fit H7").expect(PASS).expect("meanClearance", 0.039, 1e-6);
        mounted("ZGB 60x70x60", "shaft fit e7 housing fit H7").expect(PASS, "running-clearance", "unusual-fit");
        mounted("ZGB 60x70x60", "shaft fit m6 housing fit H7").expect(PASS, "preload", "unusual-fit");
        assertEquals(
                List.of(1.0, 0.75, 0.75, 0.5),
                Stream.of(70, 80, 120, 140)
                        .map(MountedClearance::relativeClearance)
                        .toList());
    }

    @Test
    void aSizeBelongsToTheRowThatEndsWithIt() {
        assertEquals(Optional.of(new Span(9, 25)), IsoTolerances.SHAFTS.deviations("m6", 50));
        assertEquals(Optional.of(new Span(11, 30)), IsoTolerances.SHAFTS.deviations("m6", 50.8));
        assertEquals(Optional.empty(), IsoTolerances.SHAFTS.deviations("M7", 50));
        assertEquals(Optional.empty(), IsoTolerances.HOLES.deviations("M7", 6));
    }

    /** Above 500 mm ISO has no j or J, and INA's own are narrower. */
    @Test
    void everyClassIsAsWideAsItsGrade() {
        for (IsoTolerances table : List.of(IsoTolerances.SHAFTS, IsoTolerances.HOLES)) {
            for (String name : table.classes()) {
                for (int size = 7; size <= 500; size++) {
                    Span found = table.deviations(name, size).orElseThrow();
                    Span basic = IsoTolerances.HOLES
                            .deviations("H" + name.charAt(1), size)
                            .orElse(IsoTolerances.SHAFTS.deviations("h6", size).orElseThrow());
                    assertEquals(basic.most() - basic.least(), found.most() - found.least(), name + " at " + size);
                }
            }
        }
    }
}
