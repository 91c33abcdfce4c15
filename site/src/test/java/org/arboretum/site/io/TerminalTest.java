package org.arboretum.site.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            JDK 17, cmd.exe               | sun.stderr.encoding=cp850 native.encoding=Cp1252 | IBM850 | IBM850
            JDK 17, only results piped    | sun.stderr.encoding=cp866 native.encoding=Cp1251 |        | IBM866
            JDK 17, only this one piped   | sun.stdout.encoding=cp850 native.encoding=Cp1252 |        | UTF-8
            JDK 17, after chcp 65001      | sun.stderr.encoding=cp65001                      | UTF-8  | UTF-8
            JDK 21, only results piped    | stderr.encoding=cp437 native.encoding=Cp1252     |        | IBM437
            JDK 21, piped                 | stderr.encoding=Cp1252 native.encoding=Cp1252    |        | UTF-8
            JDK 21, a Latin-1 terminal    | stderr.encoding=latin1 native.encoding=latin1    | latin1 | ISO-8859-1
            a code page that Java lacks   | sun.stderr.encoding=cp99999                      |        | US-ASCII
            """)
    void aConsoleHasItsOwnEncodingAndAPipeHasUtf8(
            String situation, String properties, @Nullable String console, String expected) throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(properties.replace(' ', '\n')));

        assertThat(Terminal.charsetOf("stderr", system, console == null ? null : Charset.forName(console)))
                .as(situation)
                .hasToString(expected);
    }

    @Test
    void whatTheConsoleLacksIsSpelledOutAndNeverLost() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer console = new ConsoleWriter(bytes, Charset.forName("IBM437"))) {
            console.write("ö°");
            console.flush();
            assertThat(HexFormat.of().formatHex(bytes.toByteArray())).isEqualTo("94f8");
            bytes.reset();
            console.write("−2×3… “Д🌳”");
        }
        assertThat(bytes.toString("US-ASCII")).isEqualTo("-2x3... '\\u0414\\ud83c\\udf33'");
    }
}
