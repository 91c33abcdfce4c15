package org.arboretum.family.plant;

import java.util.List;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.param.ColourKind;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Silhouette;
import org.arboretum.shape.Stroke;

/** The badge that says what a living node does next: Y forks, a star flowers, and a dash sleeps. */
final class Mark {
    /** By fate, here and in the plot of the odds. */
    static final List<String> COLOURS = List.of(SvgBuilder.GREEN, SvgBuilder.ORANGE, SvgBuilder.BLUE);

    static final List<String> DOINGS = List.of("forking", "flowering", "sleeping");

    private static final int[] SPOKES = {3, 6, 2};

    private Mark() {}

    static void add(List<Shape> shapes, Spot node, double radius, int fate) {
        for (int i = 0; i < SPOKES[fate]; i++) {
            double heading = Math.PI * (2.0 * i / SPOKES[fate] + (fate == Odds.SLEEPS ? 0.5 : 1));
            Spot spoke = new Spot(node.x(), node.y(), heading);
            shapes.add(new Stroke(spoke.arc(0.55 * radius, 0), 0.22 * radius, 0.22 * radius, Pigments.IVORY));
        }
        int colour = ColourKind.colourOf(COLOURS.get(fate).substring(1));
        shapes.add(Silhouette.DISC.at(node.x(), node.y(), radius, 0, 1, colour));
        shapes.add(Silhouette.DISC.at(node.x(), node.y(), 1.15 * radius, 0, 1, Pigments.IVORY));
    }
}
