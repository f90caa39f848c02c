package org.rotula.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "11.75, 11.75",
        "0.0116334, 0.01163",
        "33096.4, 33096",
        "-20, -20",
        "1e13, 1e13",
        "2.5e-9, 2.5e-9"
    })
    void givesFourDigitsAndAllBeforeThePoint(double value, String expected) {
        assertEquals(expected, Numbers.format(value));
    }

    @Test
    void roundsAsTheExactValueDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = (random.nextInt(200_000) - 100_000) * Math.pow(10, -2 - random.nextInt(5));
            assertEquals(
                    new BigDecimal(value, new MathContext(4))
                            .stripTrailingZeros()
                            .toPlainString(),
                    Numbers.format(value));
        }
    }

    @Test
    void tellsAValueFromItsLimit() {
        assertEquals("11.7501", Numbers.formatBeside(11.7501, 11.75));
        assertEquals("11.75", Numbers.formatBeside(11.75, 11.7501));
    }

    @Test
    void dropsTheNoiseOfAConversion() {
        assertEquals("16000", Numbers.exact(16_000.000000000002).toString());
    }
}
