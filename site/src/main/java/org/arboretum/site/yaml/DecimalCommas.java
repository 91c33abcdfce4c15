package org.arboretum.site.yaml;

import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** Watches a list's items go by, for {@code [1,5, 2]}: three numbers to YAML, and two to much of the world. */
public final class DecimalCommas {
    private static final Pattern WHOLE = Pattern.compile("-?\\d+°?");

    /** The two halves of a text such as "Rises by 0,5 cm". */
    private static final Pattern BEFORE_COMMA = Pattern.compile("(.*[^\\d./\\p{L}]|.*\\p{L}\\.)?\\d+");

    private static final Pattern AFTER_COMMA = Pattern.compile("(?!\\p{XDigit}{3,6}$)\\d+[^\\d./].*|\\d+\\.?");

    private Node.@Nullable Scalar previous;
    private int previousEnd;
    private Node.@Nullable Scalar suspect;
    private Node.@Nullable Scalar splitText;
    private int items;
    private boolean spaced;

    DecimalCommas() {}

    void next(Node item, int column) {
        items++;
        Node.Scalar scalar = item instanceof Node.Scalar it ? it : null;
        if (previous != null && scalar != null) {
            boolean tight = previous.origin().equals(scalar.origin()) && column == previousEnd + 1;
            spaced |= !tight;
            Node.Scalar pair = new Node.Scalar(scalar.origin(), previous.text() + "," + scalar.text());
            if (tight && isWhole(previous) && !previous.text().endsWith("°") && isWhole(scalar)) {
                suspect = suspect == null ? pair : suspect;
            } else if (tight
                    && splitText == null
                    && BEFORE_COMMA.matcher(previous.text()).matches()
                    && AFTER_COMMA.matcher(scalar.text()).matches()) {
                splitText = pair;
            }
        }
        previous = scalar;
        previousEnd = scalar == null ? 0 : column + scalar.text().length();
    }

    /** A longer list with no space anywhere, such as [1,2,3], is only terse. */
    void report(Problems problems) {
        if (suspect != null && (spaced || items == 2)) {
            String pair = suspect.text();
            problems.warn(
                    suspect.origin(),
                    Words.quote(pair) + " is read as two numbers, but may be a decimal comma. Write "
                            + pair.replace(',', '.') + " for one number, or " + pair.replace(",", ", ") + " for two.");
        }
        if (splitText != null) {
            problems.warn(
                    splitText.origin(),
                    Words.quote(splitText.text())
                            + " is read as two entries, since a comma ends an entry between [ and ]."
                            + " Put it in quotes if you mean one, or add a space after the comma if you mean two.");
        }
    }

    /** Between braces, YAML reads {@code b: 2,5} as b: 2 and a key 5 with no value. */
    public static void refuseAsKey(String key, String value) {
        if (value.isEmpty() && isDecimals(key)) {
            throw new BadInputException(adviceOnKey(key));
        }
    }

    static boolean isDecimals(String key) {
        return key.matches("\\d+\\h?[°%]?");
    }

    static String adviceOnKey(String key) {
        return Words.quote("," + key) + " looks like a decimal comma, but between braces a comma ends the value."
                + " Write decimals with a point, and put other text that holds commas in quotes.";
    }

    private static boolean isWhole(Node.Scalar scalar) {
        return WHOLE.matcher(scalar.text()).matches();
    }
}
