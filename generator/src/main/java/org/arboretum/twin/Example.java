package org.arboretum.twin;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.message.TwinMessages;
import org.arboretum.outline.Point;
import org.arboretum.text.Decimals;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** A tree to practise on, for those who have no photo. Its numbers are known, so its twin can be checked. */
public final class Example {
    public static final int SIDE = 1400;
    public static final Box VIEW = new Box(-10, 0, 11, 21);

    private static final double E = 5;
    private static final double B = 1.3;
    private static final double ANGLE = 56;
    private static final double V = 0.95;
    private static final int SEED = 6;

    private Example() {}

    public static Tree tree() {
        return Link.parse("branching?depth=9&forks=filled&palette=ink&background=cfe3f5&seed=" + SEED
                        + "&e=" + Decimals.format(E) + "&b=" + Decimals.format(B)
                        + "&angle=" + Decimals.format(ANGLE) + "&v=" + Decimals.format(V))
                .tree();
    }

    public static Message truth() {
        return TwinMessages.exampleTruth(E, B, ANGLE, V);
    }

    /** Taps the first fork of the tree's picture as a person would, to show what marks look like. */
    public static Marks firstFork(Bitmap picture) {
        ForkShape shape = new ForkShape(B, ANGLE, V);
        boolean largerOnLeft = SeedMatch.isLargerOnLeft(PathHash.root(SEED));
        Affine left = shape.child(E, largerOnLeft, true);
        Affine right = shape.child(E, !largerOnLeft, false);
        Point top = new Point(0.5, E);
        Viewport viewport = Viewport.showing(VIEW, picture.width(), picture.height());
        Marker marker = new Marker(picture, 2);
        Marks marks = Marks.EMPTY;
        for (Point tap : List.of(top, new Point(0.5, 0), top.mapped(left), top.mapped(right))) {
            marks = marker.tap(marks, new Point(viewport.column(tap.x()), viewport.row(tap.y())));
        }
        return marks;
    }
}
