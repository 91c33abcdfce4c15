package org.arboretum.family.photo.cutout;

import org.jspecify.annotations.Nullable;

/** Tells a sheet of paper, or a white plate, from a subject. */
final class Sheet {
    private static final int DIRECTIONS = 24;

    /** The roughness that paper stays under. */
    static final int SMOOTH = 12;

    private Sheet() {}

    /**
     * The whole sheet, with what lies on it, if the largest piece of a mask is one. Such a piece is large, fills most
     * of its convex hull, and either has four corners or is pale.
     */
    static @Nullable ScalarField in(ScalarField mask, WorkingPicture picture) {
        ScalarField piece = Mask.pieces(mask, picture.field(), 0);
        int area = Mask.area(piece);
        if (area < picture.size / 10) {
            return null;
        }
        // A twig that hangs over the edge is no part of the sheet.
        double overhang = picture.longerSide / 60.0;
        int[] corners = extremes(Mask.inverse(Mask.grown(Mask.inverse(piece), overhang)));
        ScalarField hull = picture.field();
        int pale = 0;
        int smooth = 0;
        for (int at = 0; at < picture.size; at++) {
            int colour = picture.colours[at];
            int grey = (colour >> 8 & 0xff) * 0x010101;
            pale += grey > 0x909090 && WorkingPicture.difference(colour, grey) < 1000 ? piece.values[at] : 0;
            int side = 0;
            while (side < DIRECTIONS && turn(at, corners[side], corners[(side + 1) % DIRECTIONS], picture.width) >= 0) {
                side++;
            }
            hull.values[at] = side / DIRECTIONS;
            smooth += picture.roughness[at] < SMOOTH ? piece.values[at] & hull.values[at] : 0;
        }
        int quadrilateral = 0;
        for (int first = 0; first < DIRECTIONS / 4; first++) {
            int opposite = corners[first + DIRECTIONS / 2];
            int twice = turn(corners[first], corners[first + DIRECTIONS / 4], opposite, picture.width)
                    + turn(corners[first], opposite, corners[first + DIRECTIONS * 3 / 4], picture.width);
            quadrilateral = Math.max(quadrilateral, twice / 2);
        }
        ScalarField sheet = Mask.grown(hull, overhang);
        int whole = Mask.area(sheet);
        boolean fits = pale > 0.6 * area || (area > 0.7 * whole && quadrilateral > 0.88 * Mask.area(hull));
        return fits && smooth > 0.4 * whole && area > 0.55 * whole && area < 1.2 * whole ? sheet : null;
    }

    /** The mask's farthest pixel in each direction, clockwise from the right. */
    private static int[] extremes(ScalarField mask) {
        int[] extremes = new int[DIRECTIONS];
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int across = (int) Math.round(100 * Math.cos(2 * Math.PI * direction / DIRECTIONS));
            int down = (int) Math.round(100 * Math.sin(2 * Math.PI * direction / DIRECTIONS));
            int farthest = Integer.MIN_VALUE;
            for (int at = 0; at < mask.values.length; at++) {
                int reach = mask.values[at] == 0 ? farthest : at % mask.width * across + at / mask.width * down;
                if (reach > farthest) {
                    farthest = reach;
                    extremes[direction] = at;
                }
            }
        }
        return extremes;
    }

    /** Twice the area of the triangle of three pixels, which is positive if they run clockwise. */
    private static int turn(int first, int second, int third, int width) {
        return (second % width - first % width) * (third / width - first / width)
                - (second / width - first / width) * (third % width - first % width);
    }
}
