package org.arboretum.family.window;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Box;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.shape.Contour;
import org.arboretum.shape.ShapeList;

/** The mouldings and beads round a screen. Each band straddles the outline, and the pane hides its inner half. */
final class Mouldings {
    /** Pairs, from the inside out: how far a band reaches, as a share of the window's size, and how brightly lit. */
    private static final double[] BANDS = {
        0.004, -0.45, 0.011, 0.75, 0.017, 0.1, 0.047, -0.72, 0.052, 0.1, 0.06, 0.7, 0.066, 0.15, 0.07, -0.6, 0.084,
        -0.15, 0.088, -0.55
    };

    private static final double BEADS_OUT = 0.032;
    private static final double BEAD_RADIUS = 0.0105;
    private static final int MOST_BEADS = 2000;

    private Mouldings() {}

    /** The tone gives the stone's colour, from −1 in shadow to 1 in full light. */
    static void add(Layer layer, Skeleton skeleton, DoubleToIntFunction tone) {
        addBeads(layer, skeleton.window, skeleton.size, tone);
        for (int band = 0; band < BANDS.length; band += 2) {
            addBand(layer, skeleton.window, BANDS[band] * skeleton.size, tone.applyAsInt(BANDS[band + 1]));
        }
    }

    /** The box of the outermost band. */
    static Box looseBounds(Skeleton skeleton) {
        Layer layer = new Layer(skeleton.window);
        addBand(layer, skeleton.window, BANDS[BANDS.length - 2] * skeleton.size, Colours.NONE);
        return new ShapeList(layer.shapes).looseBounds();
    }

    private static void addBand(Layer layer, Polygon window, double reach, int colour) {
        for (int i = 1; i <= window.size(); i++) {
            Point corner = window.corner(i);
            layer.rule(corner, window.corner(i + 1), 2 * reach, colour);
            Point mitre = mitre(window, i);
            if (mitre.distance(new Point(0, 0)) > 1.01
                    && window.corner(i - 1).sweep(corner, window.corner(i + 1)) > 0) {
                Point before = corner.plus(window.corner(i - 1).heading(corner).left(), -reach);
                Point after = corner.plus(corner.heading(window.corner(i + 1)).left(), -reach);
                layer.shapes.add(new FilledPolygon(
                        new Polygon(List.of(corner, before, corner.plus(mitre, reach), after)), colour));
            }
        }
    }

    /** The step from a corner to where its edges meet once moved out by 1. A very sharp corner gives a shorter one. */
    private static Point mitre(Polygon window, int index) {
        Point corner = window.corner(index);
        Point sum = corner.heading(window.corner(index - 1))
                .left()
                .plus(window.corner(index + 1).heading(corner).left(), 1);
        return new Point(0, 0).plus(sum, 2 / Math.max(0.3, sum.x() * sum.x() + sum.y() * sum.y()));
    }

    /** Spaces the beads evenly along the groove, and leaves out those that another stretch of the frame would cover. */
    private static void addBeads(Layer layer, Polygon window, double size, DoubleToIntFunction tone) {
        Point[] groove = new Point[window.size() + 1];
        double length = 0;
        for (int i = 0; i < groove.length; i++) {
            groove[i] = window.corner(i).plus(mitre(window, i + window.size()), BEADS_OUT * size);
            length += i > 0 ? groove[i].distance(groove[i - 1]) : 0;
        }
        double radius = BEAD_RADIUS * size;
        double spacing = length / Math.min(MOST_BEADS, Math.floor(length / (2.6 * radius)));
        double along = spacing / 2;
        for (int i = 1; i < groove.length; i++) {
            double edge = groove[i].distance(groove[i - 1]);
            for (; along < edge; along += spacing) {
                Point at = groove[i - 1].towards(groove[i], along / edge);
                if (window.clears(at, at, 0.9 * BEADS_OUT * size)) {
                    layer.shapes.add(Contour.DISC.at(
                            at.x() - 0.15 * radius, at.y() + 0.25 * radius, 0.55 * radius, 0, 1, tone.applyAsInt(0.8)));
                    layer.shapes.add(Contour.DISC.at(at.x(), at.y(), radius, 0, 1, tone.applyAsInt(0.05)));
                }
            }
            along -= edge;
        }
    }
}
