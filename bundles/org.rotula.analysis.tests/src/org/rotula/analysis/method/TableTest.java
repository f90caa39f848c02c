package org.rotula.analysis.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    @ParameterizedTest
    @CsvSource({"-5, 6", "5, 6", "7.5, 5", "10, 4", "25, 3", "1e9, 3", "NaN, NaN"})
    void interpolatesAndHoldsItsEnds(double key, double expected) {
        assertEquals(expected, Table.over(5, 10, 25).values(6, 4, 3).at(key));
    }

    @Test
    void refusesASlipInItsRows() {
        assertThrows(IllegalArgumentException.class, () -> Table.over(1, 3, 2));
        assertThrows(IllegalArgumentException.class, () -> Table.over(1, 2).values(1));
    }
}
