package org.arboretum.family.photo.joints;

import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.family.photo.block.Silhouette;
import org.arboretum.family.photo.cutout.Mask;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;

/** The largest piece of a silhouette, and how thick it is at each cell. Lengths are in cells. */
final class Subject {

    final Block block;
    final Silhouette silhouette;
    final boolean[] body;
    final int[] depths;

    /** The subject's longer side. */
    final double size;

    Subject(Block block, Silhouette silhouette) {
        this.block = block;
        this.silhouette = silhouette;
        body = silhouette.body();
        depths = Mask.distances(Mask.atLeast(silhouette.opacity, Silhouette.SOLID), 0);
        size = block.size / silhouette.cell;
    }

    /** With so many cells along the subject, however large it is in its picture. */
    static Subject of(Block block, int cells) {
        return new Subject(block, new Silhouette(block.texture, block.hull.box(), block.size / cells));
    }

    int column(int at) {
        return at % silhouette.width;
    }

    int row(int at) {
        return at / silhouette.width;
    }

    /** The share of the picture's width at a cell. */
    double x(int at) {
        return silhouette.x(column(at));
    }

    double y(int at) {
        return silhouette.y(row(at));
    }

    /** How much of a cell the body covers. */
    double mass(int at) {
        return body[at] ? silhouette.opacity.values[at] / 255.0 : 0;
    }

    /** The cell of the body that is nearest to a place, in shares of the picture. */
    int nearest(double x, double y) {
        int nearest = silhouette.width + 1;
        double least = Double.MAX_VALUE;
        for (int at = 0; at < body.length; at++) {
            double distance = body[at] ? Polar.length(x(at) - x, y(at) - y) : least;
            if (distance < least) {
                least = distance;
                nearest = at;
            }
        }
        return nearest;
    }

    /** The cell of the body that is nearest to a point so far up a frame's axis, in the picture's pixels. */
    int ahead(Affine frame, double length) {
        return nearest(frame.xOf(0, -length) / block.texture.width(), frame.yOf(0, -length) / block.texture.height());
    }

    /** The width of the widest disc around a cell that stays within the subject. */
    double thickness(int at) {
        return Math.max(0, 2.0 * depths[at] / Mask.STEP - 1);
    }

    double distance(int from, int to) {
        return Polar.length(column(to) - column(from), row(to) - row(from));
    }

    double distance(Base from, Base to) {
        Affine one = block.frame(from);
        Affine other = block.frame(to);
        return Polar.length(other.x() - one.x(), other.y() - one.y()) / silhouette.cell;
    }

    double heading(int from, int to) {
        return Polar.heading(column(to) - column(from), row(to) - row(from));
    }

    Affine frame(int cell, double angle) {
        return block.frame(x(cell), y(cell), 1, angle, false);
    }

    Base base(Affine frame, double angle) {
        return new Base(frame.x() / block.texture.width(), frame.y() / block.texture.height(), Polar.turn(angle));
    }

    /** A frame near a cell, midway between the edges of a branch. A path leaves the middle to reach a corner. */
    Affine centred(int cell, double angle) {
        return centred(frame(cell, angle), thickness(cell) * silhouette.cell / 2);
    }

    /** @param most how far the frame may move, in the picture's pixels */
    Affine centred(Affine frame, double most) {
        double shift = (block.run(frame, 0, 1, 0) - block.run(frame, 0, -1, 0)) / 2;
        return frame.after(Affine.scaling(Scalars.clamp(shift, -most, most), 0, 1));
    }
}
