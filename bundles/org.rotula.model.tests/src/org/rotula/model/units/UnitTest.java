package org.rotula.model.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "1, daN, 10, N",
        "1, MN, 1000, kN",
        "1, lbf, 4.4482216152605, N",
        "1, kgf, 9.80665, N",
        "1, in, 25.4, mm",
        "1, ft, 30.48, cm",
        "1, µm, 1, um",
        "1, \u03bcm, 0.001, mm",
        "180, °, 3.141592653589793, rad",
        "1, º, 1, deg",
        "1, d, 1440, min",
        "1, h, 3600, s",
        "60, rpm, 1, Hz",
        "1, Hz, 6.283185307179586, rad/s",
        "60, /min, 60, rpm",
        "356, degF, 180, °C",
        "-40, °F, -40, degC",
        "20, °C, 293.15, K",
        "1, t, 1000000, g",
        "1, lb, 0.45359237, kg",
        "1, N/mm^2, 1, MPa",
        "1, N/mm², 10, bar",
        "1, daN*m, 10, N·m",
        "60, m/min, 1000, mm/s",
        "1, kg*m/s^2, 1, N",
        "1, kg*m^2, 10000, kg*cm^2"
    })
    void convertsBetweenUnits(double value, String from, double expected, String to) {
        double converted = Unit.of(from).quantity(value).in(Unit.of(to)).orElseThrow();
        assertEquals(expected, converted, Math.abs(expected) * 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "KN", "mN", "N m", "*m", "m*", "m//s", "m^", "m^0", "°C/s", "kg*foo"})
    void refusesWhatIsNoUnit(String symbol) {
        assertEquals(Optional.empty(), Unit.find(symbol));
    }

    @ParameterizedTest
    @CsvSource({"kg, N", "°, %", "cycles, %", "rpm, m/s", "h, Hz"})
    void keepsDimensionsApart(String from, String to) {
        assertTrue(Unit.of(from).quantity(1).in(Unit.of(to)).isEmpty());
    }

    @Test
    void takesOnlyThePowersThatHaveAUnit() {
        assertEquals(Optional.of(Dimension.LENGTH), Unit.of("mm^2").dimension().toThe(0.5));
        assertEquals(Optional.empty(), Dimension.LENGTH.toThe(0.5));
    }

    @Test
    void printsAValueWithItsUnit() {
        assertEquals("4.673 N/mm²", Units.N_PER_MM2.format(4.6729));
        assertEquals("13°", Units.DEGREE.format(13));
    }
}
