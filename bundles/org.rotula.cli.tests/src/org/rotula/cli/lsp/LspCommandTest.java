package org.rotula.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.rotula.cli.Run;

class LspCommandTest {
    private static String framed(String json) {
        return "Content-Length: " + json.length() + "\r\n\r\n" + json;
    }

    @Test
    void standardOutputHasNothingButTheProtocol() {
        String session = framed("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"shutdown\"}")
                + framed("{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}");
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        InputStream usualIn = System.in;
        PrintStream usualOut = System.out;
        System.setOut(new PrintStream(written, true, StandardCharsets.UTF_8));
        System.setIn(new ByteArrayInputStream(session.getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read() {
                if (pos == 0) {
                    System.out.println("what a plug-in might print");
                }
                return super.read();
            }
        });
        try {
            assertEquals(new Run(0, "", ""), Run.of("lsp"));
        } finally {
            System.setIn(usualIn);
            System.setOut(usualOut);
        }
        String output = written.toString(StandardCharsets.UTF_8);
        assertEquals(framed(output.substring(output.indexOf('{'))), output);
    }
}
