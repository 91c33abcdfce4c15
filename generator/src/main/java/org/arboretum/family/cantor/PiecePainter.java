package org.arboretum.family.cantor;

import org.arboretum.colour.Colours;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.ShapeSink;

/** Picks the shapes that stand for a piece of a tree at the target's scale. In a measurement they are exact. */
final class PiecePainter {
    /** In pixels: a section narrower than this is a bar. */
    private static final double NARROWEST_POLYGON = 1;

    /** In pixels: how far a section reaches back behind the one before, so that SVG viewers show no seam. */
    private static final double OVERLAP = 1.5;

    /** In pixels: a thin tree's finest twig, and what its trunk adds to that. */
    private static final double TWIG_HAIR = 0.4;

    private static final double TRUNK_HAIR = 2.2;

    /** In pixels: the rim left round an outlined fork. */
    private static final double RIM = 0.55;

    /** In pixels: a section wider than this costs more to fill than to ask about. */
    private static final double CULLED = 4;

    /** Specks in one pixel are blended as if they overlapped by chance. A twig's pieces do not, so this makes up. */
    private static final double ABUTTING = 1.15;

    private static final int PALE = 0xfffff8e6;

    private final Shading shading;
    private final ShapeSink sink;
    private final Visibility visibility;
    private final double pixel;
    private final double[] points = new double[14];
    private final double[] triangle = new double[6];

    PiecePainter(Shading shading, RenderTarget target) {
        this.shading = shading;
        sink = target.shapes();
        visibility = target.visibility();
        pixel = target.detail().lengthOf(1);
    }

    /** Draws a run of a spine's pieces as one, with the fork on top of it. */
    void section(WalkFrame frame, int first, int last) {
        Branch branch = frame.branch;
        Piece base = branch.spine.pieces[first];
        int colour = shading.colour(branch.logScale + base.logWidth);
        double width = shading.gradient * branch.scale * base.width;
        double hair = shading.hairiness == 0 ? 0 : hair(branch.scale * base.width);
        if (width < NARROWEST_POLYGON * pixel + hair) {
            bar(frame, base, last, hair, colour);
            return;
        }
        double[] top = branch.spine.pieces[last].corners;
        for (int i = 0; i < top.length; i += 2) {
            double[] corners = i < 4 ? base.corners : top;
            place(frame, i == 0 ? 0 : i + 4, corners[i], corners[i + 1]);
        }
        // The overlap is a tab of two more points, between the corners of the base.
        double depth = frame.parent == null && first == 0 ? 0 : Math.min(OVERLAP * pixel, width / 4) / branch.scale;
        double[] ends = base.corners;
        place(frame, 2, ends[0] + depth * (base.dx + base.dy), ends[1] + depth * (base.dy - base.dx));
        place(frame, 4, ends[2] + depth * (base.dy - base.dx), ends[3] - depth * (base.dy + base.dx));
        if (width > CULLED * pixel && !shows()) {
            return;
        }
        if (shading.outlined) {
            lightFork(colour);
        }
        sink.polygon(points, 7, colour);
    }

    /** Lays down a whole branch as ink, with its area multiplied by the factor. */
    void ink(WalkFrame frame, double factor) {
        Branch branch = frame.branch;
        Mass mass = branch.mass;
        double radius = branch.scale * branch.boundingDisc.radius;
        double area = ABUTTING * shading.gradient * mass.area * branch.scale * branch.scale * factor;
        sink.ink(
                frame.xOf(mass.x, mass.y),
                frame.yOf(mass.x, mass.y),
                radius,
                Math.max(area, 2 * radius * shading.hairiness * TWIG_HAIR * pixel),
                shading.colour(branch.logScale + mass.logWidth));
    }

    private boolean shows() {
        double left = points[0];
        double right = left;
        double bottom = points[1];
        double top = bottom;
        for (int i = 2; i < points.length; i += 2) {
            left = Math.min(left, points[i]);
            right = Math.max(right, points[i]);
            bottom = Math.min(bottom, points[i + 1]);
            top = Math.max(top, points[i + 1]);
        }
        return visibility.shows(left, bottom, right, top);
    }

    private double hair(double relativeWidth) {
        return shading.hairiness * pixel * (TWIG_HAIR + TRUNK_HAIR * Math.sqrt(relativeWidth));
    }

    /** Runs to the base of the next piece, so that it covers the fork too. */
    private void bar(WalkFrame frame, Piece base, int last, double hair, int colour) {
        Piece[] pieces = frame.branch.spine.pieces;
        boolean tip = last == pieces.length - 1;
        double endX = tip ? pieces[last].corners[6] : pieces[last + 1].x;
        double endY = tip ? pieces[last].corners[7] : pieces[last + 1].y;
        double meanWidth = (base.width + (tip ? 0 : pieces[last + 1].width)) / 2;
        double width = Math.max(hair, ABUTTING * shading.gradient * frame.branch.scale * meanWidth);
        double x = frame.xOf(base.x, base.y);
        double y = frame.yOf(base.x, base.y);
        double runX = frame.xOf(endX, endY) - x;
        double runY = frame.yOf(endX, endY) - y;
        double elongation = Math.sqrt(runX * runX + runY * runY) / width;
        if (elongation > 0) {
            double dx = runY / elongation;
            double dy = -runX / elongation;
            sink.bar(x - dx / 2, y - dy / 2, dx, dy, elongation, colour);
        }
    }

    /** Lightens the triangle in the last three points, shrunk about its incentre so as to leave a rim. */
    private void lightFork(int colour) {
        double perimeter = 0;
        double x = 0;
        double y = 0;
        for (int corner = 0; corner < 3; corner++) {
            int from = 8 + 2 * ((corner + 1) % 3);
            int to = 8 + 2 * ((corner + 2) % 3);
            double dx = points[to] - points[from];
            double dy = points[to + 1] - points[from + 1];
            double opposite = Math.sqrt(dx * dx + dy * dy);
            perimeter += opposite;
            x += opposite * points[8 + 2 * corner];
            y += opposite * points[9 + 2 * corner];
        }
        double twiceArea = Math.abs((points[10] - points[8]) * (points[13] - points[9])
                - (points[11] - points[9]) * (points[12] - points[8]));
        double kept = 1 - RIM * pixel * perimeter / twiceArea;
        if (kept > 0) {
            for (int i = 0; i < triangle.length; i++) {
                double centre = (i % 2 == 0 ? x : y) / perimeter;
                triangle[i] = centre + (points[8 + i] - centre) * kept;
            }
            sink.polygon(triangle, 3, Colours.mix(colour, PALE, 0.85));
        }
    }

    private void place(WalkFrame frame, int at, double across, double up) {
        points[at] = frame.xOf(across, up);
        points[at + 1] = frame.yOf(across, up);
    }
}
