package org.arboretum.fit.table;

import java.util.List;
import org.arboretum.text.Decimals;
import org.arboretum.text.Keystrokes;
import org.arboretum.text.Words;

/** One cell of a table, with the number that it holds under each decimal mark: "1,250" has two readings. */
final class Cell {
    private static final List<String> MISSING = Words.split(
            "na n/a n.a. #n/a <na> nan inf infinity null none nil nd n.d. missing unknown \\n - -- --- – — ? . #div/0! #value! #num! #ref!",
            ' ');

    /** Longer ones first, since "mm" ends in "m". */
    static final List<String> UNITS = Words.split("mm cm µm μm um px in ft m \"", ' ');

    static final Cell BLANK = new Cell("");

    final String text;

    /** What follows the number, or nothing. */
    final String unit;

    /** NaN where the cell is no number under that mark. */
    final double withPoint;

    final double withComma;

    Cell(String raw) {
        text = plain(raw);
        unit = unitEnding(text);
        // A leading apostrophe is how a spreadsheet keeps a number as text.
        int start = text.startsWith("'") ? 1 : 0;
        String number = text.substring(start, Math.max(start, text.length() - unit.length()))
                .trim();
        // The Arabic marks for decimals and thousands mean the same in every table.
        String arabic = number.replace('٬', '\'');
        withPoint = read(arabic.replace('٫', '.'), '.');
        withComma = read(arabic.replace('٫', ','), ',');
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** Whether it is a word for a value that was not measured. */
    boolean isMissing() {
        return MISSING.contains(Words.lower(text));
    }

    boolean isText() {
        return !isBlank() && !isNumber() && !isMissing();
    }

    /** Whether it could head a column. A mistyped number, which has no letters, could not. */
    boolean isName() {
        boolean lettered = false;
        for (int i = 0; i < text.length(); i++) {
            lettered |= isLetter(text.charAt(i));
        }
        return lettered && isText();
    }

    /** In any script, without Unicode's tables: all from À up but the blocks of punctuation and signs such as ≈. */
    static boolean isLetter(char letter) {
        boolean latin = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
        return latin || letter == 'µ' || (letter >= 'À' && (letter < 0x2000 || letter >= 0x2c00));
    }

    boolean hasDigit() {
        boolean found = false;
        for (int i = 0; i < text.length(); i++) {
            found |= text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return found;
    }

    /** Whether it is a unit alone, as in a row of them under the header. */
    boolean isUnit() {
        boolean bracketed = text.length() > 2 && (text.startsWith("(") || text.startsWith("["));
        return UNITS.contains(Words.lower(bracketed ? text.substring(1, text.length() - 1) : text));
    }

    /** Trimmed, with typographers' spaces other scripts' digits and East Asian full-width signs as their ASCII twins. */
    private static String plain(String raw) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            char letter = raw.charAt(i);
            boolean space = "\u00a0\u2009\u200b\u202f\u3000".indexOf(letter) >= 0;
            plain.append(
                    space
                            ? ' '
                            : letter > 0xff00 && letter < 0xff5f ? (char) (letter - 0xfee0) : Keystrokes.digit(letter));
        }
        return plain.toString().trim();
    }

    private static String unitEnding(String text) {
        String lower = Words.lower(text);
        for (String unit : UNITS) {
            if (lower.endsWith(unit)) {
                return unit;
            }
        }
        return "";
    }

    /** Thousands may be set apart by a space, an apostrophe or the other mark, but only in proper threes. */
    private static double read(String number, char mark) {
        StringBuilder plain = new StringBuilder();
        int digits = 0;
        boolean grouped = false;
        int at = number.startsWith("-") || number.startsWith("+") || number.startsWith("−") ? 1 : 0;
        plain.append(number, 0, at);
        boolean leadingZero = number.startsWith("0", at);
        for (; at < number.length() && number.charAt(at) != mark; at++) {
            char letter = number.charAt(at);
            if (letter >= '0' && letter <= '9') {
                plain.append(letter);
                digits++;
            } else if (".,' ’".indexOf(letter) < 0) {
                break;
            } else if (leadingZero || (grouped ? digits != 3 : digits < 1 || digits > 3)) {
                return Double.NaN;
            } else {
                grouped = true;
                digits = 0;
            }
        }
        String rest = number.substring(at);
        // A slash is far more often a date than a fraction.
        boolean malformed = (grouped && digits != 3) || rest.contains("/") || (mark == ',' && rest.contains("."));
        return malformed ? Double.NaN : Decimals.parse(plain + rest.replace(',', '.'));
    }
}
