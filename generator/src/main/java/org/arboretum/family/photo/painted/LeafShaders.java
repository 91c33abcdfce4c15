package org.arboretum.family.photo.painted;

import org.arboretum.colour.Colours;
import org.arboretum.draw.Premultiplied;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.geometry.Scalars;

/** Paints a leaf and a flower, each on a stalk that rises from the middle of the picture's lower edge. */
final class LeafShaders {
    private static final double MIDDLE = ProceduralTexture.SIDE / 2.0;

    private LeafShaders() {}

    /** A pointed, toothed blade, folded a little along its midrib. */
    static ProceduralTexture.Shader leaf(int shaded, int lit) {
        return footprint -> (x, y) -> {
            double up = (830 - y) / 810;
            double aside = x - MIDDLE - 50 * up * up;
            double vein = Math.sin(44 * up - Math.abs(aside) / 17);
            double half = up <= 0 || up >= 1 ? 0 : 700 * Math.sqrt(up) * (1 - up) * (1 + 0.035 * vein);
            double light = (aside < 0 ? 0.42 : 0) + 0.55 * up + 0.07 * vein + 0.25 * ValueNoise.at(x / 150, y / 150);
            int blade = Colours.mix(shaded, lit, light + 0.4 * Scalars.smoothstep(Math.abs(aside), 12, 2));
            return covering(blade, Math.abs(aside) - Math.max(half, up < 0.5 ? 11 : -footprint), footprint);
        };
    }

    /** Five notched petals around a darker eye. */
    static int blossom(double x, double y, double footprint) {
        double distance = Polar.length(x - MIDDLE, y - 420);
        double angle = Math.atan2(x - MIDDLE, 420 - y);
        double petal = Math.abs(Math.cos(2.5 * angle));
        double outside = distance - 190 - 215 * Math.sqrt(petal) + 35 * Scalars.smoothstep(petal, 0.95, 1);
        if (outside > footprint) {
            return covering(0x6b4a32, y > 420 ? Math.abs(x - MIDDLE) - 11 : outside, footprint);
        }
        double light = Scalars.smoothstep(distance, 20, 300) * (0.72 + 0.28 * petal)
                + 0.03 * Math.sin(45 * angle)
                - (y - 420) / 2600;
        return covering(Colours.mix(0xc22a5c, 0xffe9ee, light), outside, footprint);
    }

    private static int covering(int colour, double outside, double footprint) {
        return Premultiplied.times(colour | Colours.OPAQUE, (int) (255 * Scalars.saturate(0.5 - outside / footprint)));
    }
}
