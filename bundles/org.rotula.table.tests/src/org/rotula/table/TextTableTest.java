package org.rotula.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rotula.model.units.Unit;

class TextTableTest {
    private final Path file;

    TextTableTest(@TempDir Path folder) {
        file = folder.resolve("table.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            t,F~0.5,2          ! 1:t+F 2:0.5+2
            t,F~0,5~1,7        ! 1:t+F 2:0+5 3:1+7
            t,F~s,N~0,5        ! 1:t+F 2:s+N 3:0+5
            t;F~0,5;2,5        ! 1:t+F 2:0,5+2,5
            t\tF~0,5\t2,5      ! 1:t+F 2:0,5+2,5
            F [kN]~1,25~2~3,5  ! 1:F [kN] 2:1,25 3:2 4:3,5
            F, kN~1,25~3,5     ! 1:F, kN 2:1,25 3:3,5
            sep=,~a;b,c~1;2,3  ! 2:a;b+c 3:1;2+3
            Rig, run 2~~t;F~;~0,5;2 ! 1:Rig, run 2 3:t+F 5:0,5+2
            a,b~"x~y",1~z , 2  ! 1:a+b 2:x~y+1 4:z+2
            """)
    void findsTheCellsAndTheirLines(String text, String expected) throws IOException {
        Files.writeString(file, text.replace('~', '\n'));
        assertEquals(expected.replace('~', '\n'), cells());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void decodes(String encoding, boolean mark) throws IOException {
        Files.writeString(file, (mark ? "\uFEFF" : "") + "\"Winkel [°]\";F\r\n1;2\r3;4", Charset.forName(encoding));
        assertEquals("1:Winkel [°]+F 2:1+2 3:3+4", cells());
    }

    @Test
    void asksWhetherABareCommaIsDecimal() throws IOException {
        Files.writeString(file, "1,25\n2,5\n");
        assertEquals(
                TableFault.Kind.AMBIGUOUS,
                assertThrows(TableFault.class, this::cells).kind());
        assertEquals(
                1,
                TableFiles.open(file, Optional.of(','), () -> false)
                        .get(0)
                        .head(1)
                        .get(0)
                        .width());
        assertEquals(
                2,
                TableFiles.open(file, Optional.of('.'), () -> false)
                        .get(0)
                        .head(1)
                        .get(0)
                        .width());
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        for (String row : List.of("1,".repeat(16_384), "1," + "2".repeat(1_100_000), "1,\"" + "2\n".repeat(600_000))) {
            Files.writeString(file, "a,b\n1,2\n" + row);
            TableFault fault = assertThrows(TableFault.class, this::cells);
            assertEquals(TableFault.Kind.TOO_LARGE, fault.kind());
            assertEquals(3, fault.line());
        }
    }

    @Test
    void namesAnOpenQuoteAndAnOldWorkbook() throws IOException {
        Files.writeString(file, "a,b\n1,\"2\n3,4\n");
        assertEquals(2, assertThrows(TableFault.class, this::cells).line());
        Files.write(file, new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});
        assertTrue(assertThrows(TableFault.class, this::cells).getMessage().contains("old XLS"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            F [kN] ! F ! kN
            Force (newton) ! Force ! N
            F/kN ! F ! kN
            t/s ! t ! s
            n/1/min ! n ! /min
            Kraft in daN ! Kraft ! daN
            time_ms ! time ! ms
            F min ! F min ! none
            Force 1 ! Force 1 ! none
            F [KN] ! F ! kN
            F [mN] ! F ! none
            """)
    void cutsHeadings(String text, String name, String unit) {
        assertEquals(name, Heading.of(text).name());
        assertEquals(unit, Heading.of(text).unit().map(Unit::symbol).orElse("none"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            1.234,5 ! 1234.5 ! false
            1 234,5 ! 1234.5 ! false
            1'234.5 ! 1234.5 ! false
            1,234,567 ! 1234567 ! false
            −1,5E+003 ! -1500 ! false
            0,234 ! 0.234 ! false
            1234.567 ! 1234.567 ! false
            -1,234 ! -1.234 ! true
            12.500 ! 12.5 ! true
            """)
    void readsNumbers(String text, double value, boolean ambiguous) {
        Numeral numeral = Numeral.of(Cell.of(text)).orElseThrow();
        assertEquals(value, numeral.value());
        assertEquals(ambiguous, numeral.ambiguous());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "0x10", "1d", "1,23,4", "1\t234", "-", ""})
    void takesNothingElseForANumber(String text) {
        assertEquals(Optional.empty(), Numeral.of(Cell.of(text)));
    }

    @Test
    void roundsAsJavaDoes() {
        Random random = new Random(5);
        for (int i = 0; i < 5000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(14))
                    .toPlainString();
            assertEquals(
                    Double.parseDouble(text),
                    Numeral.of(Cell.of(text)).orElseThrow().value(),
                    text);
        }
    }

    private String cells() {
        List<TableRow> rows = new ArrayList<>();
        TableFiles.open(file, Optional.empty(), () -> false).get(0).scan(rows::add);
        return rows.stream()
                .map(row ->
                        row.line() + ":" + row.cells().stream().map(Cell::text).collect(Collectors.joining("+")))
                .collect(Collectors.joining(" "));
    }
}
