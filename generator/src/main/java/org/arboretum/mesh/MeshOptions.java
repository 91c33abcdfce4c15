package org.arboretum.mesh;

import org.arboretum.param.Range;

/**
 * What a user asks of a 3D file. Only a print has a height and a thinnest twig.
 *
 * @param triangles the most that the file may hold
 * @param height in millimetres, with the foot
 * @param thinnest the diameter in millimetres below which a twig is left out
 */
public record MeshOptions(MeshFormat format, int triangles, double height, double thinnest) {
    public static final Range TRIANGLES = Range.wholeNumbers(1000, 5_000_000);
    public static final Range HEIGHTS = Range.of(10, 1000);
    public static final Range THINNEST = Range.of(0.2, 20);

    public static final int USUAL_HEIGHT = 120;

    /** Two lines of the usual nozzle. */
    public static final String USUAL_THINNEST = "0.8";
}
