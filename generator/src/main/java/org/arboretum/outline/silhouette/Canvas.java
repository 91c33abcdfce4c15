package org.arboretum.outline.silhouette;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.message.SvgFileMessages;
import org.arboretum.outline.Loop;
import org.arboretum.outline.Outline;
import org.arboretum.outline.Polygon;
import org.arboretum.outline.drawing.Budget;
import org.arboretum.outline.drawing.Clip;
import org.arboretum.outline.drawing.Mark;
import org.arboretum.outline.drawing.StrokeStyle;

/** One part of a drawing, laid on the grid of pixels. */
final class Canvas {
    /** Parts that are up to twice this many pixels apart count as touching. */
    static final int REACH = 4;
    /** A stroke up to this share of a shape's size is a line on its outline, and changes nothing. */
    private static final double THIN = 0.012;

    private static final int MOST_RUNS = 400_000;

    /** What a mark does to those behind it. */
    enum Effect {
        PAINTS,
        ERASES,
        NOTHING
    }

    /** Decides each mark's effect. */
    @FunctionalInterface
    interface Reading {
        Effect of(Mark mark);
    }

    private record Layer(Region painted, Region erased) {}

    final Affine toPixels;

    private final Box frame;
    private final Budget work = new Budget(12_000_000, SvgFileMessages.tooMuchWork());
    private final Map<Mark, Region> marks = new HashMap<>();
    private final Map<Clip, Region> clips = new HashMap<>();

    /** The frame is in the drawing's units, and nothing outside it is painted. */
    Canvas(Box frame) {
        this.frame = frame;
        double scale = Region.SIDE / frame.longerSide();
        toPixels = Affine.scaling(Region.MARGIN - scale * frame.x0(), Region.MARGIN - scale * frame.y0(), scale);
    }

    /**
     * Joins the parts that touch, and fills the holes. It leaves them a pixel larger, so that parts which meet in a
     * point have a neck between them.
     */
    static Region solid(Region painted) {
        return solid(painted, REACH);
    }

    static Region solid(Region painted, int reach) {
        return painted.grown(reach).filled().shrunk(reach - 1);
    }

    /** With the gaps closed that {@link #solid} closes. */
    static Region sealed(Region painted) {
        return painted.grown(REACH);
    }

    /** The frame's, in pixels. */
    double area() {
        return frame.width() * frame.height() * toPixels.ux() * toPixels.ux();
    }

    /** Whether it is thin beside a shape that is so many pixels long. */
    boolean isThin(StrokeStyle pen, double size) {
        return pen.width() * pen.transform().scale() * toPixels.ux() < THIN * size;
    }

    /** What is left painted after all of the marks. */
    Region paint(List<Mark> backToFront, Reading reading) {
        Region painted = layer(backToFront, 0, backToFront.size(), reading).painted;
        if (painted.runs() > MOST_RUNS) {
            throw Outline.tooIntricate();
        }
        return painted;
    }

    /** Where a mark shows through its clips. */
    Region region(Mark mark) {
        Region region = marks.get(mark);
        if (region == null) {
            boolean shows = frame.meets(mark.box.x0(), mark.box.y0(), mark.box.x1(), mark.box.y1());
            region = shows ? unclipped(mark.loops, mark) : Region.EMPTY;
            for (int i = 0; i < mark.clips.size() && region.runs() > 0; i++) {
                Region opening = opening(mark.clips.get(i));
                work.spend((region.runs() + opening.runs() * region.box().height() / Region.SIDE) / 4);
                region = region.within(opening);
            }
            marks.put(mark, region);
        }
        return region;
    }

    /** Some loops, filled or stroked as a mark is. */
    Region unclipped(List<Loop> loops, Mark like) {
        ScanConverter scan = scan();
        StrokeStyle pen = like.pen;
        for (Loop loop : loops) {
            Polygon line = loop.flattened(1 / toPixels.ux());
            work.spend(line.size());
            if (pen == null) {
                scan.add(line.mapped(toPixels));
            } else {
                new Stroker(pen, toPixels, scan).add(line, loop.isClosed());
            }
        }
        return scan.region(like.evenOdd);
    }

    /** All that a polygon winds round. It is measured in pixels. */
    Region inside(Polygon polygon) {
        ScanConverter scan = scan();
        scan.add(polygon);
        return scan.region(false);
    }

    private ScanConverter scan() {
        return new ScanConverter(toPixels.boundsOf(frame), work);
    }

    private Region opening(Clip clip) {
        Region opening = clips.get(clip);
        if (opening == null) {
            opening = paint(
                    clip.marks,
                    mark -> clip.openness(mark) >= 0.3
                            ? Effect.PAINTS
                            : mark.paint.opacity() >= 0.7 ? Effect.ERASES : Effect.NOTHING);
            clips.put(clip, opening);
        }
        return opening;
    }

    /** Halves the list, so that no pixel's run is merged more than a few times. */
    private Layer layer(List<Mark> all, int from, int to, Reading reading) {
        if (to - from > 1) {
            Layer back = layer(all, from, (from + to) / 2, reading);
            Layer front = layer(all, (from + to) / 2, to, reading);
            return new Layer(back.painted.without(front.erased).union(front.painted), back.erased.union(front.erased));
        }
        Effect effect = from == to ? Effect.NOTHING : reading.of(all.get(from));
        return new Layer(
                effect == Effect.PAINTS ? region(all.get(from)) : Region.EMPTY,
                effect == Effect.ERASES ? region(all.get(from)) : Region.EMPTY);
    }
}
