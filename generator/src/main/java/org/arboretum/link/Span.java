package org.arboretum.link;

import java.util.List;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/** The notation that limits and sweeps share, {@code from..to} or {@code from..to:step}, with its numbers still as typed. */
record Span(String from, String to, String step) {
    private static final int PLACES = 12;
    private static final double SMALLEST_STEP = 1e-6;

    /** Reads what follows the parameter's name and its colon. */
    static Span parse(Parameter parameter, String text) {
        List<String> parts = Words.split(text, ':');
        String span = parts.get(0);
        int dots = span.indexOf("..");
        // With three dots, 0...5 could end at 5 or at 0.5.
        if (dots < 0 || dots != span.lastIndexOf("..") || parts.size() > 2 || text.endsWith(":")) {
            throw new ValidationException(
                    LinkMessages.limitMalformed(Words.quote(parameter.name() + ":" + text), parameter.name()));
        }
        return new Span(span.substring(0, dots), span.substring(dots + 2), parts.size() > 1 ? parts.get(1) : "");
    }

    /** One of the parameter's numbers. "auto" is refused. */
    static double number(Parameter parameter, String text) {
        if (!(parameter.kind() instanceof Range all)) {
            throw new ValidationException(LinkMessages.limitNotNumeric(parameter.name()));
        }
        return Decimals.parse(all.numbersOnly().canonical(parameter.name(), text));
    }

    /** A step that fits into this length, or 0 for empty text. */
    static double step(Parameter parameter, String text, double length) {
        if (text.isEmpty()) {
            return 0;
        }
        Range all = (Range) parameter.kind();
        double step = Decimals.parse(text.replace(all.unit(), ""));
        double most = Decimals.roundToPlaces(length, PLACES);
        if (!(step >= SMALLEST_STEP && step <= most) || (all.whole() && step != Math.floor(step))) {
            throw new ValidationException(
                    all.whole()
                            ? LinkMessages.limitNotWholeStep(parameter.name(), most, Words.quote(text))
                            : LinkMessages.limitNotStep(parameter.name(), SMALLEST_STEP, most, Words.quote(text)));
        }
        return step;
    }

    static String text(Parameter parameter, double from, double to, double step) {
        return parameter.name() + ":" + Decimals.format(from) + ".." + Decimals.format(to)
                + (step == 0 ? "" : ":" + Decimals.format(step));
    }
}
