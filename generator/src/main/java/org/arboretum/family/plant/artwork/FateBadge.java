package org.arboretum.family.plant.artwork;

import java.util.List;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.family.plant.growth.Fate;
import org.arboretum.param.ColourKind;
import org.arboretum.shape.Contour;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;

/** The badge that says what a living node does next: Y forks, a star flowers, and a dash sleeps. */
public final class FateBadge {
    private FateBadge() {}

    /** Its colour, here and in the plot of the odds. */
    public static String colour(Fate fate) {
        return switch (fate) {
            case FORKS -> SvgBuilder.GREEN;
            case FLOWERS -> SvgBuilder.ORANGE;
            case SLEEPS -> SvgBuilder.BLUE;
        };
    }

    static void add(List<Shape> shapes, Pose node, double radius, Fate fate) {
        int spokes = switch (fate) {
            case FORKS -> 3;
            case FLOWERS -> 6;
            case SLEEPS -> 2;
        };
        for (int i = 0; i < spokes; i++) {
            double heading = Math.PI * (2.0 * i / spokes + (fate == Fate.SLEEPS ? 0.5 : 1));
            Pose spoke = new Pose(node.x(), node.y(), heading);
            shapes.add(new Stroke(spoke.arc(0.55 * radius, 0), 0.22 * radius, 0.22 * radius, PlantColours.IVORY));
        }
        int colour = ColourKind.colourOf(colour(fate).substring(1));
        shapes.add(Contour.DISC.at(node.x(), node.y(), radius, 0, 1, colour));
        shapes.add(Contour.DISC.at(node.x(), node.y(), 1.15 * radius, 0, 1, PlantColours.IVORY));
    }
}
