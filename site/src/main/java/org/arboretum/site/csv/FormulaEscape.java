package org.arboretum.site.csv;

import java.util.regex.Pattern;

/** The apostrophe that makes a spreadsheet keep a cell as text, where it would otherwise run it as a formula. */
final class FormulaEscape {
    /** Where the list separator is a semicolon, a spreadsheet starts a new cell after each one. */
    private static final Pattern UNMARKED = Pattern.compile("(^|[;\\t\\r\\n])(?=['\"\\s]*[=+\\-@])");

    private static final Pattern MARKED = Pattern.compile("(^|[;\\t\\r\\n])'(?=['\"\\s]*[=+\\-@])");
    private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(e-?\\d+)?");

    private FormulaEscape() {}

    static String add(String cell) {
        return NUMBER.matcher(cell).matches() ? cell : UNMARKED.matcher(cell).replaceAll("$1'");
    }

    static String remove(String cell) {
        return MARKED.matcher(cell).replaceAll("$1");
    }
}
