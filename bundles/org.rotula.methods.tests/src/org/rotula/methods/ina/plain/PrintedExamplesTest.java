package org.rotula.methods.ina.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rotula.analysis.result.Verdict.PASS;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotula.testing.Checked;

/** The worked examples of catalogue 238, against the values that it prints. */
class PrintedExamplesTest {
    @ParameterizedTest
    @CsvSource({
        "crane-tie,      45180,  28.96, 4.033, 12577",
        "turnover-plate, 24040,  25.31, 11.24, 4685",
        "connecting-rod, 276050, 30.8,  16.76, 6424",
        "transfer-link,  19700,  38.63, 3.35,  5316",
        "bell-crank,     120000, 33.34, 3.14,  19092",
        "furnace-lever,  55270,  59.86, 3.91,  16440",
        "conveyor-rod,   160000, 50.79, 4.02,  1013"
    })
    void agreesWithThePrintedValues(String file, double load, double pressure, double speed, double life) {
        Checked checked = Checked.example("ina/" + file + ".mech")
                .expect("equivalentLoad", load, 0.05)
                .expect("pressure", pressure, 0.2)
                .expect("slidingSpeed", speed, 0.2)
                .expect("life", life, 0.3);
        assertEquals(PASS, checked.element().verdict());
    }

    @Test
    void housingsOfTheRodEnds() {
        Checked.example("ina/furnace-lever.mech").expect("permissibleLoad", 194_000 / 2.25, 1e-9);
        Checked.example("ina/conveyor-rod.mech").expect("permissibleLoad", 160_000, 1e-9);
    }

    @Test
    void billetTransferKeepsToTheFormulaWhereInaDoesNot() {
        Checked billets = Checked.example("ina/billet-transfer.mech");
        billets.only("cylinder_rod").expect(PASS).expect("life", 47_858, 0.01);
        billets.only("cylinder_base").expect(PASS, "outside-method").expect("life", 621.8, 0.01);
        Ina.joint("GE 80 DO", "temperature 180 °C radial ±53 kN swing 50° at 5 /min relubricate every 24 h")
                .expect("life", 121_013, 0.1);
    }

    @Test
    void mountedClearance() {
        Checked pivot = Checked.example("ina/mounted-clearance.mech")
                .expect(PASS)
                .expect("clearanceReduction", 0.022, 1e-6)
                .expect("leastClearance", 0.015, 1e-6);
        assertEquals(
                List.of(16.0, 6.0, 26.0, 19.0),
                Stream.of("a", "e", "a,max", "e,max").map(pivot::step).toList());
    }
}
