package org.arboretum.shape;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.BoundsSink;
import org.arboretum.draw.Drawable;
import org.arboretum.draw.Pixels;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.ShapeSink;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * Shapes kept front to back. Each run of 8, of 64, of 512 … has its own box, so a walk passes over a run that is out
 * of view or hidden, and lays down as ink one that is too small to open. That pays when neighbours in the list are
 * neighbours on the page, as they are when a tree is listed depth first.
 */
public final class ShapeList implements Drawable {
    private static final int RUN_BITS = 3;
    /** {@link #bounds} is right to about this share of the longer side. */
    private static final double PRECISION = 1e-6;

    private final List<Shape> shapes;
    /**
     * At k: x0, y0, x1, y1 of each run of 8^k shapes. The last holds one box, or none if there are no shapes. In the
     * browser a box that is kept as an object is five objects, and collecting them costs more than drawing does.
     */
    private final double[][] runBoxes;

    /** Keeps the list, which must not change afterwards. */
    public ShapeList(List<Shape> frontToBack) {
        shapes = frontToBack;
        double[] boxes = new double[4 * shapes.size()];
        for (int i = 0; i < shapes.size(); i++) {
            Box box = shapes.get(i).looseBounds();
            boxes[4 * i] = box.x0();
            boxes[4 * i + 1] = box.y0();
            boxes[4 * i + 2] = box.x1();
            boxes[4 * i + 3] = box.y1();
        }
        List<double[]> levels = new ArrayList<>();
        levels.add(boxes);
        while (boxes.length > 4) {
            boxes = boxesOfRuns(boxes);
            levels.add(boxes);
        }
        runBoxes = levels.toArray(new double[0][]);
    }

    private static double[] boxesOfRuns(double[] boxes) {
        double[] runs = new double[4 * (((boxes.length / 4 - 1) >> RUN_BITS) + 1)];
        for (int at = 0; at < boxes.length; at += 4) {
            int run = 4 * (at >> (2 + RUN_BITS));
            boolean first = at == run << RUN_BITS;
            for (int axis = 0; axis < 2; axis++) {
                double least = boxes[at + axis];
                double most = boxes[at + 2 + axis];
                runs[run + axis] = first ? least : Math.min(runs[run + axis], least);
                runs[run + 2 + axis] = first ? most : Math.max(runs[run + 2 + axis], most);
            }
        }
        return runs;
    }

    /** A box that holds every shape, found at no cost. Without shapes it is the origin. */
    public Box looseBounds() {
        double[] all = runBoxes[runBoxes.length - 1];
        return shapes.isEmpty() ? new Box(0, 0, 0, 0) : new Box(all[0], all[1], all[2], all[3]);
    }

    /** The tight bounds. Only the shapes near the rim are looked at. */
    public Box bounds() {
        return shapes.isEmpty()
                ? looseBounds()
                : new BoundsSink().measure(this, PRECISION * looseBounds().longerSide());
    }

    @Override
    public Walk walk(RenderTarget target) {
        return new ListWalk(target, null);
    }

    /** Draws only what lies inside the frame. */
    public Walk walkWithin(Box frame, RenderTarget target) {
        return new ListWalk(target, frame);
    }

    private final class ListWalk implements Walk {
        private final ShapeSink sink;
        private final Visibility visibility;
        private final LevelOfDetail detail;
        private final Pen pen;
        private final @Nullable Box frame;
        /** For the few shapes that come near the frame. */
        private final Pen clippingPen;

        private int next;
        /** The run of 8^level shapes that starts at the next one is the one to look at. */
        private int level = runBoxes.length - 1;

        ListWalk(RenderTarget target, @Nullable Box frame) {
            this.frame = frame;
            visibility = target.visibility();
            detail = target.detail();
            sink = frame == null ? target.shapes() : new ClippingSink(target.shapes(), frame);
            pen = new Pen(target.shapes(), visibility, detail);
            clippingPen = new Pen(sink, visibility, detail);
        }

        @Override
        public boolean advance(int steps) {
            for (int step = 0; step < steps && next < shapes.size(); step++) {
                double[] boxes = runBoxes[level];
                int at = 4 * (next >> (RUN_BITS * level));
                double x0 = boxes[at];
                double y0 = boxes[at + 1];
                double x1 = boxes[at + 2];
                double y1 = boxes[at + 3];
                int end = Math.min(shapes.size(), next + (1 << (RUN_BITS * level)));
                if ((frame == null || frame.meets(x0, y0, x1, y1)) && visibility.shows(x0, y0, x1, y1)) {
                    double side = Pixels.greater(x1 - x0, y1 - y0);
                    if (detail.inksBox(side)) {
                        ink((x0 + x1) / 2, (y0 + y1) / 2, side / 2, end);
                    } else if (level == 0) {
                        shapes.get(next).draw(nearsFrame(x0, y0, x1, y1) ? clippingPen : pen);
                    } else {
                        level--;
                        continue;
                    }
                }
                next = end;
                level = Math.min(runBoxes.length - 1, Integer.numberOfTrailingZeros(next) / RUN_BITS);
            }
            return next >= shapes.size();
        }

        /** A hairline is drawn wider than its box. */
        private boolean nearsFrame(double x0, double y0, double x1, double y1) {
            double hair = detail.lengthOf(1);
            return frame != null
                    && (x0 - hair < frame.x0()
                            || y0 - hair < frame.y0()
                            || x1 + hair > frame.x1()
                            || y1 + hair > frame.y1());
        }

        private void ink(double x, double y, double radius, int end) {
            double area = 0;
            int colour = Colours.NONE;
            for (int i = next; i < end; i++) {
                Shape shape = shapes.get(i);
                double more = shape.area(detail) * Colours.alpha(shape.colour()) / 255;
                area += more;
                colour = more > 0 ? Colours.mix(colour, shape.colour(), more / area) : colour;
            }
            if (area > 0) {
                sink.ink(x, y, radius, area, colour);
            }
        }
    }
}
