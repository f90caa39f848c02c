package org.rotula.methods.ina.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rotula.catalog.PartKind;

/** The functions that the catalogue prints in pieces fit together, and run the way that the range rule relies on. */
class CurvesTest {
    private static void assertContinuous(DoubleUnaryOperator curve, double at, double percent) {
        double below = curve.applyAsDouble(at - 1e-6);
        assertEquals(below, curve.applyAsDouble(at + 1e-6), below * percent / 100, "at " + at);
    }

    @ParameterizedTest
    @EnumSource(names = {"ELGOGLIDE", "COMPOSITE", "FILM"})
    void linersAreContinuous(SlidingPair pair) {
        Liner liner = Liner.of(pair);
        for (double p : new double[] {5, 25, 45, 50, 65}) {
            assertContinuous(liner.distance()::at, p, 0.2);
            assertContinuous(pressure -> liner.fv(pressure, 50), p, 0.2);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ELGOGLIDE", "COMPOSITE", "FILM"})
    void linersLastLessUnderMorePressureOrSpeed(SlidingPair pair) {
        Liner liner = Liner.of(pair);
        for (double p = 1; p < 99; p++) {
            assertTrue(liner.distance().at(p + 1) < liner.distance().at(p), "s at " + p);
            assertTrue(liner.fv(p + 1, 10) < liner.fv(p, 10), "fv at " + p);
            assertTrue(liner.fv(p, 11) < liner.fv(p, 10), "fv at " + p);
            assertTrue(liner.fHz(p + 1, 0.1) < liner.fHz(p, 0.1), "fHz at " + p);
        }
    }

    /** INA's highest speeds are where fv reaches its limit at the least pressure, which confirms the constants. */
    @ParameterizedTest
    @EnumSource(names = {"ELGOGLIDE", "COMPOSITE", "FILM"})
    void theSpeedLimitMeetsTheLimitOfFv(SlidingPair pair) {
        Liner liner = Liner.of(pair);
        double p = pair.pressures(PartKind.SPHERICAL_BEARING, false).least();
        assertEquals(liner.hotRunning().least(), liner.fv(p, pair.highestSpeed), 0.001);
    }

    @Test
    void loadFactorsAreContinuous() {
        assertContinuous(GreasedPair.STEEL::f3, 12.5, 0.1);
        assertContinuous(GreasedPair.BRONZE::f3, 12.5, 1.1);
        assertContinuous(CombinedLoad.ANGULAR::at, 2.35, 0.1);
        assertEquals(3, CombinedLoad.ANGULAR.at(3), 1e-9);
        assertEquals(1, CombinedLoad.RADIAL.at(0.001));
    }

    @Test
    void theSwingIsHeldToTheRangeOfItsFactor() {
        assertEquals(0.81, GreasedPair.STEEL.fBeta(2), 1e-12);
        assertEquals(5.64, GreasedPair.STEEL.fBeta(180), 1e-12);
        assertEquals(1.002, GreasedPair.BRONZE.fBeta(2), 1e-12);
        assertEquals(4.027, GreasedPair.BRONZE.fBeta(180), 1e-12);
    }
}
