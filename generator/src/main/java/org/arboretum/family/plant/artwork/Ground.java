package org.arboretum.family.plant.artwork;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.shape.Contour;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;
import org.arboretum.tree.PathHash;

/** Grass, and thin washes of earth and shadow. They follow the year. */
public record Ground(Moment moment) {
    private static final Contour PUDDLE = new Contour(
            s -> Math.cos(Math.PI * s) * (0.94 + 0.06 * Math.sin(5 * Math.PI * s)),
            s -> Math.sin(Math.PI * s)
                    * (0.75 + 0.15 * Math.sin(4 * Math.PI * s + 1) + 0.1 * Math.sin(9 * Math.PI * s)));
    private static final int GRASS = 0xff7f9f52;
    private static final int STRAW = 0xffc4a05c;
    private static final int SNOW = 0xffc9d6e6;

    /** Overlapping washes that reach about the placement's scale to each side, and {@code depth} times that up and down. */
    public static void washes(List<Shape> shapes, Placement placement, double depth, int colour, int count, int hash) {
        for (int i = 0; i < count; i++) {
            int own = PathHash.child(hash, i);
            double size = 0.2 + 0.6 * (i + 1) / count;
            double x = placement.x()
                    + placement.scale() * (1 - size) * (PathHash.uniform(own, 0) - 0.5) * 2 * Math.sqrt(size);
            double y = placement.y() + placement.scale() * depth * size * (PathHash.uniform(own, 1) - 0.5);
            shapes.add(PUDDLE.at(x, y, placement.scale() * size * (PathHash.heads(own) ? 1 : -1), 0, depth, colour));
        }
    }

    /** A tuft of grass as high as the placement's scale. Snow buries most of it. */
    public void tuft(List<Shape> shapes, Placement placement, int hash) {
        for (int i = 0; i < 6; i++) {
            int own = PathHash.child(hash, i);
            double lean = 2 * PathHash.uniform(own, 0) - 1;
            double height = placement.scale()
                    * (0.4 + 0.6 * PathHash.uniform(own, 1))
                    * (1 - moment.snow() * Math.min(1, 0.3 + 0.4 * i));
            double bend = 1.1 * lean + 0.6 * moment.push(0.35 * placement.x()) + 0.1 * moment.flutter(own);
            double shade = PathHash.uniform(own, 2) - 0.35;
            int colour = Colours.mix(
                    grass(),
                    shade > 0 ? PlantColours.SHADE : PlantColours.SPRING,
                    Math.abs(shade) * (shade > 0 ? 0.8 : 2));
            Pose foot = new Pose(
                    placement.x() + 0.25 * lean * placement.scale(), placement.y() + 0.1 * shade * height, 0.3 * lean);
            if (height > 0) {
                shapes.add(new Stroke(foot.arc(height, bend), 0.04 * height, 0, placement.hazed(colour)));
            }
        }
    }

    /** The shadow under a plant, as wide to each side as the placement's scale. */
    public void shadow(List<Shape> shapes, Placement placement, int hash) {
        washes(
                shapes,
                placement,
                0.12,
                Colours.withOpacity(placement.hazed(Colours.mix(colour(), PlantColours.SHADE, 0.7)), 0.11),
                4,
                hash);
    }

    public int colour() {
        return Colours.mix(grass(), SNOW, moment.snow());
    }

    private int grass() {
        return Colours.mix(STRAW, GRASS, moment.since(0.02, 0.18) - moment.since(0.52, 0.26));
    }
}
