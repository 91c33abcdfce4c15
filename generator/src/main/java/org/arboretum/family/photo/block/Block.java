package org.arboretum.family.photo.block;

import org.arboretum.draw.Sampler;
import org.arboretum.draw.Texture;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.SupportFunction;

/** The picture that a tree repeats, and its measures. Lengths are in its pixels. */
public final class Block {
    private static final int HALF_OPAQUE = 128;

    public final Texture texture;
    public final SupportFunction hull;

    /** The longer side of the subject, in pixels. */
    public final double size;

    public final Silhouette silhouette;

    public Block(Texture texture) {
        this.texture = texture;
        silhouette = new Silhouette(texture);
        hull = silhouette.hull();
        size = hull.box().longerSide();
    }

    /** Maps a frame that stands on a point of the picture, and whose up is the given direction, onto the picture. */
    public Affine frame(double x, double y, double scale, double angle, boolean mirrored) {
        return Affine.turning(x * texture.width(), y * texture.height(), scale, angle, mirrored);
    }

    public Affine frame(Base base) {
        return frame(base.x(), base.y(), 1, base.angle(), false);
    }

    /** The width in pixels of the stem just above its base. A base in thin air is given a twig's width. */
    public double stemWidth(Base base) {
        return Math.max(size / 200, width(frame(base), -size / 100));
    }

    /** The subject's width across a frame, so far down it. */
    public double width(Affine frame, double down) {
        return run(frame, down, 1, 0) + run(frame, down, -1, 0);
    }

    /** How far the subject goes on from a point on a frame's axis, in a direction of that frame. */
    public double run(Affine frame, double from, double right, double down) {
        double step = size / 1500;
        double length = step / 2;
        Sampler sampler = texture.sampler(size / 250);
        while (length < size / 3) {
            double x = frame.xOf(right * length, from + down * length);
            double y = frame.yOf(right * length, from + down * length);
            if (sampler.sample(x, y) >>> 24 < HALF_OPAQUE) {
                break;
            }
            length += step;
        }
        return length - step / 2;
    }
}
