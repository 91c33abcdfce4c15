package org.arboretum.text;

/**
 * Reads and writes decimal numbers alike on every platform and in every locale. The JDK's own routines would add
 * 30 KB to the browser's script. Numbers keep 15 significant digits, all of which a double holds exactly.
 */
public final class Decimals {
    private static final int KEPT_DIGITS = 15;
    private static final int LARGEST_EXACT_POWER = 22;

    private Decimals() {}

    /** Reads {@code 1.5}, {@code -2e-3} or {@code 1/3}. Anything else, and any overflow, gives NaN. */
    public static double parse(String text) {
        int slash = text.indexOf('/');
        double value = slash < 0
                ? parsePlain(text.trim())
                : parsePlain(text.substring(0, slash).trim())
                        / parsePlain(text.substring(slash + 1).trim());
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    /** Writes up to 15 significant digits, so that what {@link #parse} read comes back unchanged. */
    public static String format(double value) {
        return significant(value, KEPT_DIGITS);
    }

    /** Rounds to at most {@code places} decimal places, and drops trailing zeros. */
    public static String fixed(double value, int places) {
        double scaled = Math.floor(Math.abs(shift(value, places)) + 0.5);
        return scaled < 1e15 ? layOut(value < 0, scaled, -places) : format(value);
    }

    /** Rounds to exactly {@code places} decimal places, from 1 up. A number that is written with a power of ten is not padded. */
    public static String padded(double value, int places) {
        String digits = fixed(value, places);
        if (digits.indexOf('e') >= 0) {
            return digits;
        }
        String pointed = digits.indexOf('.') < 0 ? digits + "." : digits;
        return pointed + "0".repeat(places + 1 + pointed.indexOf('.') - pointed.length());
    }

    /** Rounds to at most {@code digits} significant digits (1 to 15), and drops trailing zeros. */
    public static String significant(double value, int digits) {
        if (Double.isNaN(value) || Double.isInfinite(value)) {
            throw new IllegalArgumentException("Only finite numbers can be written");
        }
        double size = Math.abs(value);
        if (size < 1e-290) {
            return "0";
        }
        // The logarithm may be off by one beside a power of ten, so start low and step up.
        int exponent = (int) Math.floor(Math.log(size) / Math.log(10)) - digits;
        while (shift(size, -exponent) >= shift(1, digits)) {
            exponent++;
        }
        return layOut(value < 0, Math.floor(shift(size, -exponent) + 0.5), exponent);
    }

    /** The number that {@link #significant} writes. */
    public static double roundToDigits(double value, int digits) {
        return parse(significant(value, digits));
    }

    /** The number that {@link #fixed} writes. */
    public static double roundToPlaces(double value, int places) {
        return parse(fixed(value, places));
    }

    private static double parsePlain(String text) {
        boolean negative = text.startsWith("-") || text.startsWith("−");
        int at = negative || text.startsWith("+") ? 1 : 0;
        double mantissa = 0;
        int exponent = 0;
        int dropped = 0;
        boolean anyDigit = false;
        boolean afterPoint = false;
        for (; at < text.length() && text.charAt(at) != 'e' && text.charAt(at) != 'E'; at++) {
            int digit = text.charAt(at) - '0';
            if (text.charAt(at) == '.' && !afterPoint) {
                afterPoint = true;
            } else if (digit < 0 || digit > 9) {
                return Double.NaN;
            } else if (mantissa < 1e14 && dropped == 0) {
                mantissa = mantissa * 10 + digit;
                exponent -= afterPoint ? 1 : 0;
                anyDigit = true;
            } else {
                mantissa += dropped++ == 0 && digit >= 5 ? 1 : 0;
                exponent += afterPoint ? 0 : 1;
            }
        }
        double power = at < text.length() ? parseExponent(text.substring(at + 1)) : 0;
        if (!anyDigit || Double.isNaN(power)) {
            return Double.NaN;
        }
        return shift(negative ? -mantissa : mantissa, exponent + (int) power);
    }

    private static double parseExponent(String text) {
        boolean whole = text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
        return whole && text.length() <= 4 ? parsePlain(text) : Double.NaN;
    }

    /** The value times 10^places, rounded once wherever that power of ten is exact. */
    private static double shift(double value, int places) {
        double result = value;
        for (int left = Math.abs(places); left > 0; left -= LARGEST_EXACT_POWER) {
            double power = 1;
            for (int i = Math.min(left, LARGEST_EXACT_POWER); i > 0; i--) {
                power *= 10;
            }
            result = places > 0 ? result * power : result / power;
        }
        return result;
    }

    private static String layOut(boolean negative, double wholeMantissa, int exponent) {
        if (wholeMantissa == 0) {
            return "0";
        }
        String all = digitsOf(wholeMantissa);
        int point = all.length() + exponent;
        int end = all.length();
        while (all.charAt(end - 1) == '0') {
            end--;
        }
        String digits = all.substring(0, end);
        String sign = negative ? "-" : "";
        if (point > KEPT_DIGITS || point < -8) {
            return sign + digits.charAt(0) + (end > 1 ? "." + digits.substring(1) : "") + "e" + (point - 1);
        }
        if (point <= 0) {
            return sign + "0." + "0".repeat(-point) + digits;
        }
        return point >= end
                ? sign + digits + "0".repeat(point - end)
                : sign + digits.substring(0, point) + "." + digits.substring(point);
    }

    private static String digitsOf(double whole) {
        double low = whole % 1e8;
        int high = (int) ((whole - low) / 1e8);
        String lowDigits = Integer.toString((int) low);
        return high == 0 ? lowDigits : high + "0".repeat(8 - lowDigits.length()) + lowDigits;
    }
}
