package org.arboretum.outline;

import org.arboretum.BadInputException;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/** Reads numbers and letters as SVG packs them, where {@code 1.5.5-2} is three numbers. */
public final class Tokens {
    private static final double LARGEST = 1e9;

    private final String text;
    private int at;

    public Tokens(String text) {
        this.text = text;
    }

    /** The next character that is no space or comma, which stays unread; 0 at the end. */
    char peek() {
        while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ',')) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    boolean atNumber() {
        return "+-.0123456789".indexOf(peek()) >= 0;
    }

    /** Reads one of these characters, and refuses any other as not being {@code what}. */
    char oneOf(String characters, String what) {
        if (characters.indexOf(peek()) < 0) {
            throw expected(what);
        }
        return text.charAt(at++);
    }

    public double number() {
        peek();
        int start = at;
        skip("+-", 1);
        skipDigits();
        skip(".", 1);
        skipDigits();
        if (skip("eE", 1)) {
            skip("+-", 1);
            skipDigits();
        }
        double value = Decimals.parse(text.substring(start, at));
        if (!(Math.abs(value) <= LARGEST)) {
            at = start;
            throw expected(Double.isNaN(value) ? "number" : "smallerNumber");
        }
        return value;
    }

    Point point() {
        return new Point(number(), number());
    }

    BadInputException expected(String what) {
        return new ValidationException(
                peek() == 0
                        ? OutlineMessages.needsAtEnd(what)
                        : OutlineMessages.needs(what, Words.quote(text.substring(at))));
    }

    private void skipDigits() {
        skip("0123456789", text.length());
    }

    private boolean skip(String characters, int most) {
        int start = at;
        while (at < text.length() && at - start < most && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at > start;
    }
}
