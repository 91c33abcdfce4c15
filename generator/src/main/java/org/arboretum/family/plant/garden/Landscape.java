package org.arboretum.family.plant.garden;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.family.plant.artwork.Ground;
import org.arboretum.family.plant.artwork.Moment;
import org.arboretum.family.plant.artwork.Placement;
import org.arboretum.family.plant.artwork.PlantColours;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.shape.Contour;
import org.arboretum.shape.Shape;
import org.arboretum.tree.PathHash;

/** The field, hills and sky behind a garden, in graded strips like a woodblock print. A dark background makes it night. */
final class Landscape {
    /** Where the field meets the hills. The picture's foot is at 0, and its top at 10. */
    static final double HORIZON = 4;

    private static final int FIELD_STRIPS = 20;
    private static final int SKY_STRIPS = 56;
    /** The sky at the horizon and overhead, in winter, spring, summer and autumn. */
    private static final int[] GLOW = {0xf6e2d6, 0xfdf0dc, 0xfdf3d4, 0xfee9c2};

    private static final int[] ZENITH = {0x9aabc4, 0xa9cfdc, 0x7dbad6, 0x7fb2cf};
    private static final int HILLS = 0x5b8497;

    /** What distance fades things into. */
    final int air;

    private final Box frame;
    private final Moment moment;
    private final int hash;
    private final int background;
    private final boolean night;

    Landscape(Box frame, Moment moment, int background, int hash) {
        this.frame = frame;
        this.moment = moment;
        this.background = background;
        this.hash = hash;
        night = background != Colours.NONE && Colours.green(background) < 100;
        air = night ? Colours.mix(background, 0x5a6a9c, 0.6) : tinted(Colours.mix(inSeason(GLOW), 0xc4d8d6, 0.55));
    }

    /** A place on the field, which is hazier the higher it is on the page. */
    Placement placement(double x, double y, double scale) {
        double depth = Math.max(0, y / HORIZON);
        return new Placement(x, y, scale, 0.56 * depth * depth * depth, air);
    }

    /** The same for grass and earth, which the night darkens more than it does the plants. */
    Placement turf(double x, double y, double scale) {
        double haze = placement(x, y, scale).haze();
        return night
                ? new Placement(x, y, scale, 0.72, Colours.mix(Colours.mix(background, 0x0c3a55, 0.5), air, haze))
                : placement(x, y, scale);
    }

    /** Flakes fall a whole number of times a year, so that the year loops. */
    void snow(List<Shape> shapes) {
        for (int i = 0; moment.snow() > 0 && i < 16 * frame.width(); i++) {
            int own = PathHash.child(hash, i);
            double fallen = (PathHash.uniform(own, 0) + (2 + i % 3) * (moment.season() % 1)) % 1;
            double x = across(own) + 0.15 * Math.sin(12 * fallen + i);
            disc(shapes, x, frame.y1() * (1 - fallen), 0.012 * (2 + i % 3) * moment.snow(), 0xe6ffffff);
        }
    }

    void addTo(List<Shape> shapes) {
        int grass = new Ground(moment).colour();
        double phase = 60 * PathHash.uniform(hash, 0);
        for (int i = 1; i <= FIELD_STRIPS; i++) {
            double depth = (double) i / FIELD_STRIPS;
            int lit = Colours.mix(
                    grass, Colours.mix(0xe9e293, 0xffffff, moment.snow()), depth + 0.1 * Math.sin(i * depth) - 0.2);
            int colour = Colours.mix(lit, PlantColours.SHADE, 0.6 * (1 - moment.snow()) * (1 - depth) * (1 - depth));
            double top = (HORIZON + 0.25) * depth;
            strip(
                    shapes,
                    top,
                    0.65,
                    0.14,
                    phase + 0.3 * i,
                    turf(0, 0.8 * top, 1).hazed(colour));
        }
        for (int i = 0; i < 3; i++) {
            int hill = night ? Colours.mix(background, air, 0.35 + 0.2 * i) : Colours.mix(HILLS, air, 0.52 + 0.17 * i);
            for (int mist = 4; mist >= 0; mist--) {
                double top = HORIZON + 0.75 + 0.45 * i - 0.13 * mist;
                strip(shapes, top, top - HORIZON, 0.3 + 0.2 * i, phase + 2.3 * i, Colours.mix(hill, air, 0.07 * mist));
            }
        }
        if (background != Colours.NONE) {
            sky(shapes);
        }
    }

    private void sky(List<Shape> shapes) {
        for (int i = 0; i < (night ? 12 : 0.45) * frame.width(); i++) {
            int own = PathHash.child(hash, i);
            double y = frame.y1() - 4 * PathHash.uniform(own, 0);
            double size = PathHash.uniform(own, 2);
            if (night) {
                disc(
                        shapes,
                        across(own),
                        y,
                        0.007 + 0.02 * size * size * size,
                        Colours.withOpacity(PlantColours.IVORY, 0.7));
            } else {
                Ground.washes(shapes, new Placement(across(own), y, 1.2 + 1.6 * size, 0, 0), 0.11, 0x38fffdf5, 5, own);
            }
        }
        double sunX = 0.6 * across(hash);
        double sunY = 7.4 + 0.9 * Math.sin(2 * Math.PI * (moment.season() % 1 - 0.15));
        disc(shapes, sunX, sunY, 0.48, night ? 0xfff3ecd0 : 0xfffffcec);
        for (int i = 1; i <= 12; i++) {
            disc(shapes, sunX, sunY, 0.48 + 0.012 * i * (i + 2), night ? 0x04d0dcff : 0x0bfff8dc);
        }
        int low = night ? Colours.mix(air, 0xb0789c, 0.35) : tinted(inSeason(GLOW));
        int high = night ? background : tinted(inSeason(ZENITH));
        double height = (frame.y1() - HORIZON) / SKY_STRIPS;
        for (int i = 1; i <= SKY_STRIPS; i++) {
            int colour = Colours.mix(low, high, Scalars.smoothstep(i, 0.1 * SKY_STRIPS, 1.15 * SKY_STRIPS));
            strip(shapes, HORIZON + height * i, 1.5 * height, 0, 0, colour);
        }
    }

    private void strip(List<Shape> shapes, double top, double height, double swell, double phase, int colour) {
        shapes.add(new Ridge(new Box(frame.x0(), top - height, frame.x1(), top), swell, phase, colour));
    }

    private static void disc(List<Shape> shapes, double x, double y, double radius, int colour) {
        shapes.add(Contour.DISC.at(x, y, radius, 0, 1, colour));
    }

    private double across(int own) {
        return frame.x0() + frame.width() * PathHash.uniform(own, 1);
    }

    /** The background shows through the sky, as paper does through a wash. */
    private int tinted(int colour) {
        return background == Colours.NONE ? colour : Colours.mix(colour, background, 0.2);
    }

    private int inSeason(int[] colours) {
        int spring = Colours.mix(colours[0], colours[1], moment.since(0.03, 0.14));
        int summer = Colours.mix(spring, colours[2], moment.since(0.22, 0.16));
        int autumn = Colours.mix(summer, colours[3], moment.since(0.5, 0.2));
        return Colours.mix(autumn, colours[0], moment.since(0.82, 0.16));
    }
}
