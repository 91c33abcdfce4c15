package org.arboretum.family.branching.spatial;

import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Mipmap;
import org.arboretum.draw.Texture;
import org.arboretum.draw.TextureSink;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;

/** The soft shadow that a tree casts on a disc of level ground round its foot. */
final class GroundShadow {
    private static final int SIDE = 128;
    private static final int COLOUR = 0x1e2626;

    /** The shadow is this much shorter than the sun would make it, so that it stays under the crown and in the view. */
    private static final double SHORTENING = 0.3;

    private final double radius;
    private final Texture texture;

    GroundShadow(Occluders occluders, double radius) {
        this.radius = radius;
        double cell = 2 * radius / SIDE;
        Grid cover = new Grid(SIDE, 1);
        double[] points = occluders.points;
        for (int at = 0; at < occluders.size; at += Occluders.STRIDE) {
            double slide = SHORTENING * points[at + 1] / Daylight.SUN.y();
            if (slide > 0) {
                double column = (points[at] - slide * Daylight.SUN.x() + radius) / cell - 0.5;
                double row = (points[at + 2] - slide * Daylight.SUN.z() + radius) / cell - 0.5;
                cover.addToLayer(column, row, 0, points[at + 3] / (cell * cell));
            }
        }
        float[] sharp = blurred(cover.values, 1);
        for (int i = 0; i < sharp.length; i++) {
            sharp[i] = (float) (1 - Grid.transmittance(sharp[i]));
        }
        float[] broad = blurred(blurred(sharp, 7), 6);
        Bitmap picture = new Bitmap(SIDE, SIDE);
        for (int i = 0; i < sharp.length; i++) {
            int row = i / SIDE;
            double x = (i % SIDE + 0.5) * cell - radius;
            double z = (row + 0.5) * cell - radius;
            double out = Math.sqrt(x * x + z * z);
            double beyondFoot = Math.max(0, out - Loft.FOOT_RADIUS) / 0.45;
            double contact = 0.55 * Grid.transmittance(beyondFoot * (1 + beyondFoot));
            double shade = 1 - (1 - 0.17 * sharp[i] - 0.27 * broad[i]) * (1 - contact);
            double opacity = shade * Scalars.smoothstep(out, radius * 0.99, radius * 0.8);
            picture.pixels()[i] = Colours.withOpacity(COLOUR, opacity);
        }
        texture = Mipmap.of(picture);
    }

    /** Lays it behind all else. From below the ground, or level with it, there is nothing to see. */
    void draw(Similarity3 camera, TextureSink sink) {
        if (camera.yAxis().z() > 1e-3) {
            Vector3 corner = camera.point(new Vector3(-radius, 0, -radius));
            Vector3 across = camera.xAxis().times(2 * radius / SIDE);
            Vector3 down = camera.zAxis().times(2 * radius / SIDE);
            sink.texture(texture, new Affine(corner.x(), corner.y(), across.x(), across.y(), down.x(), down.y()));
        }
    }

    private static float[] blurred(float[] values, int reach) {
        return blurredAndTransposed(blurredAndTransposed(values, reach), reach);
    }

    private static float[] blurredAndTransposed(float[] values, int reach) {
        float[] result = new float[values.length];
        for (int row = 0; row < SIDE; row++) {
            double sum = 0;
            for (int column = -reach; column < SIDE; column++) {
                sum += column + reach < SIDE ? values[row * SIDE + column + reach] : 0;
                if (column >= 0) {
                    result[column * SIDE + row] = (float) (sum / (2 * reach + 1));
                }
                sum -= column >= reach ? values[row * SIDE + column - reach] : 0;
            }
        }
        return result;
    }
}
