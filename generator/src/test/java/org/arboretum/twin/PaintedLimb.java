package org.arboretum.twin;

import java.util.List;
import java.util.Random;
import org.arboretum.draw.Bitmap;
import org.arboretum.outline.Point;

/** A limb of known width as a camera sees one: bent, lit from one side, mottled, and among twigs of its own colour. */
record PaintedLimb(Bitmap photo, Point start, Point end, double width) {
    private static final int SIDE = 240;
    private static final int[][] BARK_AND_SKY = {
        {0xe6e0d0, 0x2a5fb5}, {0x4a3a2c, 0xc9dcf0}, {0x6b5a48, 0xe8e8e8}, {0x5a4636, 0x6f9a4a}
    };

    static PaintedLimb random(Random random, int twigs) {
        Point middle = new Point(SIDE / 2.0, SIDE / 2.0);
        Point along = new Point(1, 0).turned(random.nextDouble(7));
        double width = 5 * Math.pow(7, random.nextDouble());
        double half = Math.min(100, width * random.nextDouble(2, 6));
        double bow = half * random.nextDouble(-0.16, 0.16);
        int[] colours = BARK_AND_SKY[random.nextInt(BARK_AND_SKY.length)];
        Point[] through = new Point[twigs];
        Point[] headings = new Point[twigs];
        for (int twig = 0; twig < twigs; twig++) {
            through[twig] = new Point(random.nextDouble(SIDE), random.nextDouble(SIDE));
            headings[twig] = along.turned(random.nextDouble(7));
        }
        Bitmap photo = new Bitmap(SIDE, SIDE);
        for (int i = 0; i < SIDE * SIDE; i++) {
            int row = i / SIDE;
            Point pixel = new Point(i % SIDE + 0.5, row + 0.5);
            double ahead = pixel.minus(middle).dot(along) / half;
            double aside = (along.cross(pixel.minus(middle)) - bow * (1 - ahead * ahead))
                    / Math.hypot(1, 2 * bow * ahead / half);
            double cover = coverage(aside, width);
            double light = 1 - 0.35 * Math.min(1, Math.max(0, 0.5 + aside / width));
            for (int twig = 0; twig < twigs; twig++) {
                double onTwig = coverage(headings[twig].cross(pixel.minus(through[twig])), 1 + twig % 2);
                light += onTwig * (0.6 - light);
                cover += onTwig * (1 - cover);
            }
            double grain = random.nextGaussian() * (3 + 12 * cover);
            int colour = 0xff000000;
            for (int shift = 0; shift < 24; shift += 8) {
                double level =
                        cover * light * ((colours[0] >> shift) & 255) + (1 - cover) * ((colours[1] >> shift) & 255);
                colour |= (int) Math.min(255, Math.max(0, level + grain)) << shift;
            }
            photo.pixels()[i] = colour;
        }
        return new PaintedLimb(photo, middle.plus(along, -half), middle.plus(along, half), width);
    }

    /** The width that two taps find, each up to 4 pixels out in x and in y. */
    Gauge measured(Random random) {
        Marks marks = KnownTree.mark(photo, 1, List.of(jittered(end, random), jittered(start, random)));
        return marks.gauge(0);
    }

    private static Point jittered(Point tap, Random random) {
        return tap.plus(new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1)), 4);
    }

    private static double coverage(double distance, double width) {
        return Math.min(1, Math.max(0, width / 2 + 0.5 - Math.abs(distance)));
    }
}
