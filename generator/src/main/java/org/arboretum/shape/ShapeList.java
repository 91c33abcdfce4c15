package org.arboretum.shape;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.BoundsSink;
import org.arboretum.draw.Drawable;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.ShapeSink;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Box;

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
    /** At k: the boxes of the runs of 8^k shapes. The last holds one box, or none if there are no shapes. */
    private final List<Box[]> runBoxes = new ArrayList<>();

    /** Keeps the list, which must not change afterwards. */
    public ShapeList(List<Shape> frontToBack) {
        shapes = frontToBack;
        Box[] boxes = new Box[shapes.size()];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = shapes.get(i).looseBounds();
        }
        runBoxes.add(boxes);
        while (boxes.length > 1) {
            Box[] runs = new Box[((boxes.length - 1) >> RUN_BITS) + 1];
            for (int i = 0; i < boxes.length; i++) {
                int run = i >> RUN_BITS;
                runs[run] = i == run << RUN_BITS ? boxes[i] : runs[run].union(boxes[i]);
            }
            runBoxes.add(runs);
            boxes = runs;
        }
    }

    /** A box that holds every shape, found at no cost. Without shapes it is the origin. */
    public Box looseBounds() {
        return shapes.isEmpty() ? new Box(0, 0, 0, 0) : runBoxes.get(runBoxes.size() - 1)[0];
    }

    /** The tight bounds. Only the shapes near the rim are looked at. */
    public Box bounds() {
        return shapes.isEmpty()
                ? looseBounds()
                : new BoundsSink().measure(this, PRECISION * looseBounds().longerSide());
    }

    @Override
    public Walk walk(RenderTarget target) {
        return new ListWalk(target.shapes(), target.visibility(), target.detail());
    }

    /** Draws only what lies inside the frame. */
    public Walk walkWithin(Box frame, RenderTarget target) {
        Visibility outer = target.visibility();
        Visibility framed = (x0, y0, x1, y1) -> frame.meets(x0, y0, x1, y1) && outer.shows(x0, y0, x1, y1);
        return new ListWalk(new ClippingSink(target.shapes(), frame), framed, target.detail());
    }

    private final class ListWalk implements Walk {
        private final ShapeSink sink;
        private final Visibility visibility;
        private final LevelOfDetail detail;
        private final Pen pen;
        private int next;
        /** The run of 8^level shapes that starts at the next one is the one to look at. */
        private int level = runBoxes.size() - 1;

        ListWalk(ShapeSink sink, Visibility visibility, LevelOfDetail detail) {
            this.sink = sink;
            this.visibility = visibility;
            this.detail = detail;
            pen = new Pen(sink, detail);
        }

        @Override
        public boolean advance(int steps) {
            for (int step = 0; step < steps && next < shapes.size(); step++) {
                Box box = runBoxes.get(level)[next >> (RUN_BITS * level)];
                int end = Math.min(shapes.size(), next + (1 << (RUN_BITS * level)));
                if (visibility.shows(box)) {
                    if (detail.inksBox(box.longerSide())) {
                        ink(box, end);
                    } else if (level == 0) {
                        shapes.get(next).draw(pen);
                    } else {
                        level--;
                        continue;
                    }
                }
                next = end;
                level = Math.min(runBoxes.size() - 1, Integer.numberOfTrailingZeros(next) / RUN_BITS);
            }
            return next >= shapes.size();
        }

        private void ink(Box box, int end) {
            double area = 0;
            int colour = Colours.NONE;
            for (int i = next; i < end; i++) {
                Shape shape = shapes.get(i);
                double more = shape.area(detail) * Colours.alpha(shape.colour()) / 255;
                area += more;
                colour = more > 0 ? Colours.mix(colour, shape.colour(), more / area) : colour;
            }
            if (area > 0) {
                sink.ink((box.x0() + box.x1()) / 2, (box.y0() + box.y1()) / 2, box.longerSide() / 2, area, colour);
            }
        }
    }
}
