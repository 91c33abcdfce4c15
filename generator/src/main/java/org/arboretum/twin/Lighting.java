package org.arboretum.twin;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.outline.Point;

/** Finds the signs that a strip's edge is only where the light changes, as it often is for a twig on a desk. */
final class Lighting {
    /** As a share of the bark's own contrast with the background. */
    private static final double STRONGEST_FRINGE = 0.37;

    private static final double PLAIN_BACKGROUND = 0.1;

    /** In levels of 255. Beside bark that is plainer than this, a shadow cannot be told by its smoothness. */
    private static final double MOTTLED = 20;

    private static final double SHADOW_MOTTLING = 0.2;

    private Lighting() {}

    /** Half of the crossings must show a sign on the same side, since a twig beside one or two of them shows it too. */
    static boolean misleads(Bitmap photo, List<Crossing> crossings, CrossingSearch search) {
        for (int side = 0; side < 2; side++) {
            int signs = 0;
            for (Crossing crossing : crossings) {
                Point outward = crossing.direction().left().turned(side * Math.PI);
                double length = search.window(crossing.width());
                boolean sign = missesLitSide(photo, crossing, outward, length)
                        || holdsShadow(photo, crossing, outward, length);
                signs += sign ? 1 : 0;
            }
            if (2 * signs >= crossings.size()) {
                return true;
            }
        }
        return false;
    }

    /** Just outside the edge, the photo is more like the bark, and more mottled, than it is a width farther out. */
    private static boolean missesLitSide(Bitmap photo, Crossing crossing, Point outward, double length) {
        // Ten cells make a width, and the edge is at border 5. The first pixel past it is blurred, and is skipped.
        Point beyond = crossing.centre().plus(outward, crossing.width() + 1);
        Profile profile = new Profile(photo, beyond, outward, length, crossing.width() / 10, 10);
        Shade background = profile.mean(14, 20);
        Shade bark = profile.mean(0, 3).minus(background);
        double contrast = bark.length() + 1;
        double tint = profile.mean(5, 9).minus(background).dot(bark) / contrast;
        double clutter = profile.deviation(14, 20);
        double mottling = profile.deviation(5, 9) - clutter;
        // Among other limbs, what lies beside an edge says nothing about it.
        return clutter < PLAIN_BACKGROUND * contrast
                && Math.max(0, tint) + Math.max(0, mottling) > STRONGEST_FRINGE * contrast;
    }

    /** This side of the strip is smooth, and the other is mottled. */
    private static boolean holdsShadow(Bitmap photo, Crossing crossing, Point outward, double length) {
        Profile profile = new Profile(photo, crossing.centre(), outward, length, crossing.width() / 20, 10);
        double bark = profile.deviation(2, 10);
        return bark > MOTTLED && profile.deviation(14, 18) < SHADOW_MOTTLING * bark;
    }
}
