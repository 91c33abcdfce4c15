package org.arboretum.site.formula;

import java.util.regex.Pattern;

/**
 * Some TeX, without its delimiters.
 *
 * @param display whether it is set apart on a line of its own
 */
public record Formula(String tex, boolean display) {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d,])(\\d++),(\\d++)(?!,\\d)");

    /** TeX would set 0,5 as a list, with a space after the comma. A longer run, such as 1,2,3, stays a list. */
    public Formula withDecimalCommas() {
        return new Formula(DECIMAL_COMMA.matcher(tex).replaceAll("$1{,}$2"), display);
    }
}
