package org.arboretum.family.photo.cutout;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.CutoutMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/** A line drawn on a picture, through one point or more. Places are shares of the whole picture, from its top left. */
public final class Stroke {
    /** The most characters that the strokes of one value may take. A point takes up to 14. */
    public static final int LONGEST_TEXT = 8000;

    /** How often the strokes of one value may cross the picture. A cut-out's memory grows with their length. */
    private static final int MOST_CROSSINGS = 50;

    private final double[] places;

    /** Takes x, y, x, y and so on. They are brought within the picture and rounded as {@link #text} writes them. */
    public Stroke(double... places) {
        this.places = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            this.places[i] = Decimals.roundToPlaces(Scalars.saturate(places[i]), 4);
        }
    }

    /** Reads strokes between slashes. An empty text has none. {@code name} is the value's, for a refusal. */
    public static List<Stroke> parseAll(String name, String text) {
        List<Stroke> strokes = new ArrayList<>();
        for (String part : text.isEmpty() ? List.<String>of() : Words.split(text, '/')) {
            double[] places = shares(name, part);
            if (places.length % 2 != 0) {
                throw new ValidationException(CutoutMessages.strokeMalformed(name, strokes.size() + 1, places.length));
            }
            strokes.add(new Stroke(places));
        }
        if (areTooLong(strokes)) {
            throw new ValidationException(CutoutMessages.strokesTooLong(name, MOST_CROSSINGS));
        }
        return strokes;
    }

    /** Whether one value cannot hold them. */
    public static boolean areTooLong(List<Stroke> strokes) {
        double length = 0;
        for (Stroke stroke : strokes) {
            for (int i = 1; i < stroke.points(); i++) {
                double dx = stroke.x(i) - stroke.x(i - 1);
                double dy = stroke.y(i) - stroke.y(i - 1);
                length += Math.sqrt(dx * dx + dy * dy);
            }
        }
        return length > MOST_CROSSINGS;
    }

    /** Reads numbers from 0 to 1 between commas, and rounds them. */
    static double[] shares(String name, String text) {
        List<String> fields = Words.split(text, ',');
        double[] shares = new double[fields.size()];
        for (int i = 0; i < shares.length; i++) {
            double share = Decimals.parse(fields.get(i));
            if (!(share >= 0 && share <= 1)) {
                throw new ValidationException(CutoutMessages.notAShare(name, Words.quote(fields.get(i))));
            }
            shares[i] = Decimals.roundToPlaces(share, 4);
        }
        return shares;
    }

    /** The form that {@link #parseAll} reads. */
    public static String text(List<Stroke> strokes) {
        StringBuilder text = new StringBuilder();
        for (Stroke stroke : strokes) {
            for (int i = 0; i < stroke.places.length; i++) {
                text.append(i > 0 ? "," : text.length() > 0 ? "/" : "").append(Decimals.format(stroke.places[i]));
            }
        }
        return text.toString();
    }

    public int points() {
        return places.length / 2;
    }

    public double x(int point) {
        return places[2 * point];
    }

    public double y(int point) {
        return places[2 * point + 1];
    }
}
