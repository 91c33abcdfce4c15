package org.arboretum.family.photo.cutout;

import org.arboretum.colour.Colours;

/** Finds ground below a sky: rows along the bottom that are unlike the upper border from one side to the other. */
final class Horizon {
    private Horizon() {}

    /** The ground's first row, or the picture's height if there is no ground. */
    static int row(ScalarField unlikeSky, WorkingPicture picture) {
        int width = picture.width;
        int left = top(unlikeSky, picture, 0);
        int right = top(unlikeSky, picture, width - width / 12 - 1);
        int row = Math.min(left, right);
        int covered = 0;
        for (int at = Math.max(left, right) * width; at < picture.size; at++) {
            covered += unlikeSky.values[at];
        }
        if (covered <= 0.7 * width * (picture.height - Math.max(left, right)) || row < 0.4 * picture.height) {
            return picture.height;
        }
        // A wall or a sky that only grows darker has no edge there.
        int edges = 0;
        int span = picture.height / 20 + 1;
        for (int x = 0; x < width; x++) {
            boolean found = false;
            for (int y = Math.max(2, row - span); y < Math.min(picture.height, Math.max(left, right) + 2 * span); y++) {
                found |= WorkingPicture.difference(picture.colours[y * width + x], picture.colours[(y - 2) * width + x])
                        > 600;
            }
            edges += found ? 1 : 0;
        }
        return edges > 0.7 * width ? row : picture.height;
    }

    /** Where the ground ends in a strip at one side. It may have a few rows in the sky's colour, such as a road. */
    private static int top(ScalarField unlikeSky, WorkingPicture picture, int firstColumn) {
        int top = picture.height;
        for (int row = top - 1; row > picture.height / 3 && row > top - picture.height / 7; row--) {
            int count = 0;
            for (int i = 0; i <= picture.width / 12; i++) {
                int at = row * picture.width + firstColumn + i;
                count += isHaze(picture, at) ? 0 : unlikeSky.values[at];
            }
            top = count > picture.width / 24 ? row : top;
        }
        return top;
    }

    /** The sky grows paler towards the horizon. */
    private static boolean isHaze(WorkingPicture picture, int at) {
        int colour = picture.colours[at];
        return picture.roughness[at] < 12 && Colours.blue(colour) > Math.max(170, Colours.red(colour) - 3);
    }
}
