package org.arboretum.family.branching.spatial;

import org.arboretum.colour.Colours;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;

/**
 * Lights wood and leaves in the picture's space. First {@link #moveTo} a place, and then ask for colours there. A subclass
 * may colour them otherwise, such as by their depth.
 */
class Shader {
    /** Light from where the viewer stands keeps the side away from the sun from going flat. */
    private static final Vector3 FILL = new Vector3(-0.55, 0.35, 0.76);

    /** The share of warm light that the ground throws back on bark. */
    private static final double BOUNCE = 0.22;

    private final Daylight daylight;
    private final Vector3 up;
    private final Vector3 sun;

    /** For the grid's column, row and layer: what x, y and z add, and the offset. */
    private final double[] toGrid = new double[12];

    private double sunlight;
    private double skylight;

    Shader(Daylight daylight, Similarity3 camera) {
        this.daylight = daylight;
        up = camera.yAxis();
        sun = camera.step(Daylight.SUN);
        for (int i = 0; i < 3; i++) {
            Vector3 axis = camera.step(daylight.axes[i]);
            toGrid[4 * i] = axis.x();
            toGrid[4 * i + 1] = axis.y();
            toGrid[4 * i + 2] = axis.z();
            toGrid[4 * i + 3] = daylight.offsets[i] - axis.dot(camera.origin());
        }
    }

    Vector3 up() {
        return up;
    }

    /** How far off a surface its light must be read, or the limb would shade itself. */
    double clearance() {
        return 1.1 * Math.max(daylight.cell[0], daylight.cell[2]);
    }

    void moveTo(double x, double y, double z) {
        double column = Frames.dot(toGrid, 0, x, y, z) + toGrid[3];
        double row = Frames.dot(toGrid, 4, x, y, z) + toGrid[7];
        double layer = Frames.dot(toGrid, 8, x, y, z) + toGrid[11];
        sunlight = Grid.transmittance(daylight.sunCover.at(column, row, layer + 0.5));
        skylight = daylight.sky.at(column / Daylight.COARSER, row / Daylight.COARSER, layer / Daylight.COARSER);
    }

    /** From 0 deep in the crown to 1 in the open. */
    double exposure() {
        return (sunlight + skylight) / 2;
    }

    /** What the place adds to a tint, since leaves in the open are paler than those deep in the crown. */
    double paleness() {
        return 0.7 * (exposure() - 0.55);
    }

    /** Bark that faces this way, given as a step of length 1. It gets only the share {@code open} of the light. */
    int surface(int colour, double x, double y, double z, double open) {
        double toSun = Math.max(0, 0.12 + x * sun.x() + y * sun.y() + z * sun.z());
        double toSky = 0.2 + 0.14 * (x * up.x() + y * up.y() + z * up.z());
        double toFill = Math.max(0, x * FILL.x() + y * FILL.y() + z * FILL.z());
        return lit(
                colour,
                open * (1.1 * toSun * sunlight + BOUNCE * skylight),
                open * (toSky + 0.7 * toFill * toFill) * (0.2 + 0.8 * skylight));
    }

    /** Wood that is too thin to have a bright side and a dark one. */
    int twig(int colour) {
        return lit(colour, 0.42 * sunlight + BOUNCE * skylight, 0.48 * (0.2 + 0.8 * skylight));
    }

    /** Foliage that is too fine to have leaves. */
    int haze(int colour) {
        return lit(colour, 0.95 * sunlight, 0.04 + 0.55 * skylight * skylight);
    }

    /** A leaf whose side towards the viewer faces this way. The sun also shines through it. */
    int leaf(int colour, double x, double y, double z) {
        double toSun = x * sun.x() + y * sun.y() + z * sun.z();
        double direct = toSun > 0 ? 0.3 + 1.15 * toSun : 0.3 - 0.35 * toSun;
        double toSky = 0.5 + 0.2 * (x * up.x() + y * up.y() + z * up.z()) + 0.1 * z;
        return lit(colour, direct * sunlight, 0.05 + toSky * skylight * (0.2 + 0.7 * skylight));
    }

    /** Sunlight is warm and the sky's is cool. Light adds up in the squares of the channels, which is near enough to sRGB. */
    int lit(int colour, double sunshine, double sky) {
        return Colours.rgb(
                Colours.red(colour) * Math.sqrt(1.1 * sunshine + 0.85 * sky),
                Colours.green(colour) * Math.sqrt(sunshine + sky),
                Colours.blue(colour) * Math.sqrt(0.8 * sunshine + 1.25 * sky));
    }
}
