package org.arboretum.site.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;
import java.util.Map;

/**
 * Writes text in an encoding that may lack some of its characters. Where the JDK would write a question mark, it writes
 * a plain stand-in, or else the character's number as JSON spells it.
 */
final class ConsoleWriter extends Writer {
    /** None has a double quote, which would end a JSON string. */
    private static final Map<Character, String> STAND_INS = Map.ofEntries(
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('—', "--"),
            Map.entry('×', "x"),
            Map.entry('·', "*"),
            Map.entry('…', "..."),
            Map.entry('‘', "'"),
            Map.entry('’', "'"),
            Map.entry('“', "'"),
            Map.entry('”', "'"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('≈', "~"),
            Map.entry('±', "+/-"),
            Map.entry('→', "->"),
            Map.entry('²', "^2"),
            Map.entry('°', " deg"),
            Map.entry('\u00a0', " "));

    private final Writer out;
    private final CharsetEncoder encoder;

    ConsoleWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int at = offset; at < offset + length; ) {
            String letter = Character.toString(Character.codePointAt(text, at, offset + length));
            at += letter.length();
            if (letter.charAt(0) < 0x80 || encoder.canEncode(letter)) {
                out.write(letter);
            } else {
                for (int i = 0; i < letter.length(); i++) {
                    char unit = letter.charAt(i);
                    out.write(
                            STAND_INS.getOrDefault(unit, "\\u" + HexFormat.of().toHexDigits(unit)));
                }
            }
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
