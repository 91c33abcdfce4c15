package org.arboretum.site.formula;

/**
 * A formula whose percent signs are settled. To TeX each starts a comment, which would cut "50% of x" short in silence.
 * Here only one that stands apart in a display of several lines does.
 *
 * @param tex with comments removed, so that the page's source does not show them, and the other signs escaped
 * @param doubtful whether a sign that was kept may have been meant as a comment
 */
record PercentSigns(String tex, boolean doubtful) {
    static final String DOUBT = " has a % that is drawn as a percent sign. Write \\% for that sign, and give a comment"
            + " a line of its own.";

    static PercentSigns in(Formula formula) {
        String source = formula.tex();
        boolean mayHaveComments = formula.display() && source.contains("\n");
        StringBuilder tex = new StringBuilder();
        boolean doubtful = false;
        boolean afterNumber = false;
        boolean inWords = false;
        int at = 0;
        while (at < source.length()) {
            char letter = source.charAt(at);
            int next = letter == '\\' ? Math.min(source.length(), at + 2) : at + 1;
            if (letter != '%') {
                tex.append(source, at, next);
                afterNumber = Character.isDigit(letter) || (afterNumber && letter == ' ');
                inWords = source.startsWith("\\text", at) || (inWords && letter != '}');
            } else {
                boolean apart = !inWords && (at == 0 || " \t\n{}\\".indexOf(source.charAt(at - 1)) >= 0);
                int end = (source + "\n").indexOf('\n', at);
                boolean wordsFollow = source.substring(next, end).matches("\\s*\\p{L}{2}.*");
                if (mayHaveComments && apart && !afterNumber) {
                    next = end;
                } else {
                    tex.append("\\%");
                    doubtful |= apart && wordsFollow;
                }
            }
            at = next;
        }
        return new PercentSigns(tex.toString(), doubtful);
    }
}
