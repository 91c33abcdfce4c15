package org.arboretum.family.window;

import org.arboretum.diagram.Diagram;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.WindowMessages;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;

/** The diagram of how a window's first fork is found, in four panels. */
final class FirstForkDiagram {
    private static final int SIDE = 200;
    private static final int PANELS = 4;

    private final SvgBuilder markup;
    private final Viewport viewport;
    private int panel;

    private FirstForkDiagram(Skeleton skeleton, Language language) {
        markup = new SvgBuilder(2 * SIDE + 60, 2 * SIDE + 120, WindowMessages.diagramDescription(), language);
        Branch trunk = Branch.fill(skeleton.window, skeleton.areaBound, 1);
        Polygon window = trunk.piece();
        viewport = Viewport.showing(window.box(), SIDE, SIDE);
        Point stem = window.corner(0);
        Point fork = trunk.end();
        Polygon left = trunk.left().piece();
        Polygon right = trunk.right().piece();
        for (; panel < PANELS; panel++) {
            markup.label(
                    WindowMessages.diagramStep(Integer.toString(panel + 1)),
                    left() + SIDE / 2.0,
                    top() + SIDE + 30,
                    "middle",
                    SvgBuilder.INK,
                    SIDE + 12);
            piece(left, SvgBuilder.GREEN);
            piece(right, SvgBuilder.BLUE);
            if (panel == 1 || panel == 2) {
                Point[] triangle = {stem, left.centroid(), right.centroid(), stem};
                markup.line(SvgBuilder.PLUM, panel - 1, place(triangle)).end();
                dot(triangle[1], WindowMessages.diagramLeft(), SvgBuilder.PLUM);
                dot(triangle[2], WindowMessages.diagramRight(), SvgBuilder.PLUM);
            }
            if (panel == 3) {
                repeat(trunk.left());
                repeat(trunk.right());
            }
            if (panel >= 2) {
                markup.line(SvgBuilder.ORANGE, 6, place(stem, fork)).end();
                dot(fork, WindowMessages.diagramFork(), SvgBuilder.INK);
            }
            dot(stem, WindowMessages.diagramStem(), SvgBuilder.INK);
        }
    }

    static Diagram diagram(Skeleton skeleton) {
        return new Diagram(
                "first-fork",
                WindowMessages.diagramTitle(),
                WindowMessages.diagramDescription(),
                language -> new FirstForkDiagram(skeleton, language).markup.svg());
    }

    private void repeat(Branch branch) {
        markup.line(SvgBuilder.INK, 0.7, place(branch.start(), branch.chordEnd()))
                .end();
        markup.line(SvgBuilder.ORANGE, 4, place(branch.start(), branch.end())).end();
    }

    private void piece(Polygon piece, String colour) {
        markup.polygon(colour, place(piece.corners(0, piece.size()).toArray(new Point[0])))
                .with("fill-opacity", 0.2)
                .with("stroke", SvgBuilder.INK)
                .end();
    }

    private void dot(Point point, Message name, String colour) {
        double[] at = place(point);
        markup.circle(colour, at[0], at[1], 4).end();
        markup.label(name, at[0] + 7, at[1] + 11, "start", colour);
    }

    private double[] place(Point... points) {
        double[] placed = new double[2 * points.length];
        for (int i = 0; i < points.length; i++) {
            placed[2 * i] = left() + viewport.column(points[i].x());
            placed[2 * i + 1] = top() + viewport.row(points[i].y());
        }
        return placed;
    }

    private int left() {
        return 10 + (panel & 1) * (SIDE + 30);
    }

    private int top() {
        return 10 + (panel >> 1) * (SIDE + 60);
    }
}
