package org.arboretum.outline.silhouette;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.Loop;
import org.arboretum.outline.Polygon;
import org.arboretum.outline.drawing.Clip;
import org.arboretum.outline.drawing.Mark;
import org.arboretum.outline.drawing.StrokeStyle;
import org.jspecify.annotations.Nullable;

/**
 * One subpath of a drawing that is the whole of its shape, so that the outline can keep its exact corners and curves.
 *
 * @param line the subpath in pixels
 * @param inside what it winds round
 */
record DrawnLoop(Mark mark, Loop loop, Polygon line, Region inside) {
    /** It may differ from the shape by this share of the area, and nowhere by more than this share of the size. */
    private static final double SLACK = 0.01;

    private static final int MOST_TRIES = 12;

    /**
     * The largest subpath that matches a shape, from the marks or else from their clips; null if none does.
     *
     * @param reach that with which the shape was made {@link Canvas#solid}
     */
    static @Nullable DrawnLoop matching(Region shape, List<Mark> marks, Canvas canvas, int reach) {
        DrawnLoop found = among(marks, shape, canvas, reach);
        List<Mark> clips = new ArrayList<>();
        for (int i = 0; i < Math.min(marks.size(), MOST_TRIES); i++) {
            for (Clip clip : marks.get(i).clips) {
                clips.addAll(clip.marks);
            }
        }
        return found != null ? found : among(clips, shape, canvas, reach);
    }

    /**
     * Null if the subpath overlaps itself, or has too much detail, so that the shape has to be traced.
     *
     * @throws BadInputException if it is a figure of eight, whose halves no tree could join
     */
    @Nullable
    Polygon outline() {
        try {
            return loop.outline();
        } catch (BadInputException e) {
            // The halves run opposite ways round, so their areas cancel.
            if (Math.abs(line.area()) < 0.8 * inside.area()) {
                throw new ValidationException(ValidationException.reasonOf(e), mark.element.place());
            }
            return null;
        }
    }

    private static @Nullable DrawnLoop among(List<Mark> marks, Region shape, Canvas canvas, int reach) {
        Box box = shape.box();
        double slack = SLACK * box.longerSide();
        DrawnLoop found = null;
        double largest = 0;
        int tries = 0;
        for (Mark mark : marks) {
            StrokeStyle pen = mark.pen;
            double margin = slack + (pen == null ? 0 : pen.reach() * canvas.toPixels.ux());
            for (Loop loop : mark.loops) {
                if (tries == MOST_TRIES
                        || !canvas.toPixels
                                .boundsOf(loop.looseBox())
                                .grownBy(margin)
                                .contains(box)) {
                    continue;
                }
                Polygon drawn = loop.flattened();
                Polygon line = drawn.mapped(canvas.toPixels);
                double size = drawn.box().width() * drawn.box().height();
                if (size > largest && box.grownBy(slack).contains(line.box())) {
                    tries++;
                    DrawnLoop next = new DrawnLoop(mark, loop, line, canvas.inside(line));
                    if (next.matches(shape, canvas, reach)) {
                        found = next;
                        largest = size;
                    }
                }
            }
        }
        return found;
    }

    private boolean matches(Region shape, Canvas canvas, int reach) {
        Box box = shape.box();
        StrokeStyle pen = mark.pen;
        Region own = Canvas.solid(pen == null ? inside : inside.union(canvas.unclipped(List.of(loop), mark)), reach);
        int slack = (int) (SLACK * box.longerSide());
        if (own.overlap(shape) < 1 - SLACK
                || shape.without(own.grown(slack)).runs() > 0
                || own.without(shape.grown(slack)).runs() > 0) {
            return false;
        }
        if (pen == null || canvas.isThin(pen, box.longerSide())) {
            return true;
        }
        // An outline has no size of its own, so a wide stroke that only enlarges the shape changes nothing.
        Box from = line.box();
        double scale = box.longerSide() / from.longerSide();
        Affine enlarging = Affine.scaling(
                (box.x0() + box.x1() - scale * (from.x0() + from.x1())) / 2, box.y1() - scale * from.y1(), scale);
        return canvas.inside(line.mapped(enlarging)).overlap(shape) > 0.97;
    }
}
