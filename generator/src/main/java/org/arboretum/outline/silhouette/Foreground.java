package org.arboretum.outline.silhouette;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Box;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.SvgFileMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.outline.Loop;
import org.arboretum.outline.drawing.Drawing;
import org.arboretum.outline.drawing.Mark;
import org.arboretum.outline.drawing.Notes;
import org.arboretum.outline.drawing.Paint;
import org.arboretum.outline.silhouette.Canvas.Effect;

/** Tells a drawing's figure from its ground: the backdrops, and the paint that has their colour. */
final class Foreground {
    /** A backdrop covers at least this share of the page. */
    private static final double WHOLE_PAGE = 0.995;
    /** A figure under this share of a coloured page is a spot on that shape. */
    private static final double SPOT = 0.006;
    /** How far apart the channels of two colours are if they look the same, and if one is a pale ground. */
    private static final int SAME = 5;

    private static final int PALE = 15;
    private static final int MOST_CARDS = 3;

    /** Without the backdrops, from back to front. */
    List<Mark> marks;
    /** Holds those marks, as far as they lie on the page. */
    Canvas canvas;

    private final Drawing drawing;
    private final Notes notes;
    /** The colour of the ground. Paint of this colour erases. */
    private int paper = Colours.NONE;
    /** Paint with less opacity, such as a shadow beside solid paint, is left out. */
    private double faintest;
    /** The opacity of the figure's strongest paint. A group that fades the figure fades its erasers as much. */
    private double strongest = 1;

    Foreground(Drawing drawing) {
        this.drawing = drawing;
        notes = drawing.notes();
        marks = drawing.marks();
        if (marks.isEmpty()) {
            throw new ValidationException(OutlineMessages.noShapes(), notes.all());
        }
        canvas = framed(Mark.boxOf(marks));
        if (drawing.page() != null) {
            dropBackdrops(drawing.page());
            canvas = framed(Mark.boxOf(marks));
        }
        dropCards();
        double most = 0;
        for (Mark mark : marks) {
            most = isPaper(mark) ? most : Math.max(most, mark.paint.opacity());
        }
        strongest = most > 0 ? most : 1;
        faintest = most >= 0.5 ? 0.3 : 0;
        if (paper == Colours.NONE) {
            settleWhite();
        }
        closeOpenLines();
    }

    /** A canvas for as much of the box as a viewer shows. */
    Canvas framed(Box box) {
        Box frame = Drawing.shared(box, drawing.visible());
        if (!(frame.width() > 0 && frame.height() > 0 && frame.longerSide() < 1e40 && frame.longerSide() > 1e-40)) {
            throw nothingShows();
        }
        return new Canvas(frame);
    }

    ValidationException nothingShows() {
        return new ValidationException(SvgFileMessages.nothingOnPage(), notes.all());
    }

    /** The figure's paint, on the canvas. */
    Region ink() {
        return canvas.paint(marks, mark -> effect(mark, faintest));
    }

    /** Names the paint that may or may not belong to the shape, if the outline depends on it. */
    void noteDoubts(Region shape) {
        noteFaintErasers();
        List<Mark> sure = new ArrayList<>();
        List<Mark> doubtful = new ArrayList<>();
        for (Mark mark : marks) {
            (doubtOf(mark).isEmpty() ? sure : doubtful).add(mark);
        }
        if (doubtful.isEmpty()) {
            return;
        }
        Region disputed = shapeOf(canvas.paint(marks, mark -> effect(mark, 0)))
                .without(Canvas.solid(canvas.paint(sure, mark -> effect(mark, 0))));
        if (disputed.area() < 0.02 * shape.area()) {
            return;
        }
        for (Mark mark : doubtful) {
            if (canvas.region(mark).within(disputed).runs() > 0) {
                notes.add(doubtOf(mark), mark.element);
                return;
            }
        }
    }

    /** Paint of the ground's colour that is not quite opaque may be seen to erase, or only to lighten. */
    private void noteFaintErasers() {
        for (Mark eraser : marks) {
            if (isFaintEraser(eraser)) {
                Region kept =
                        canvas.paint(marks, mark -> isFaintEraser(mark) ? Effect.NOTHING : effect(mark, faintest));
                Region erased =
                        canvas.paint(marks, mark -> isFaintEraser(mark) ? Effect.ERASES : effect(mark, faintest));
                if (shapeOf(erased).overlap(shapeOf(kept)) < 0.98) {
                    notes.add("faint", eraser.element);
                }
                return;
            }
        }
    }

    private boolean isFaintEraser(Mark mark) {
        double opacity = mark.paint.opacity();
        return isPaper(mark) && opacity < 0.9 && opacity > 0.6 * strongest && !isHairline(mark);
    }

    private String doubtOf(Mark mark) {
        return mark.paint.opacity() < 0.5 && faintest > 0 ? "faint" : mark.paint.doubt();
    }

    private Effect effect(Mark mark, double leastOpacity) {
        if (isPaper(mark)) {
            return mark.paint.opacity() >= 0.9 * strongest && !isHairline(mark) ? Effect.ERASES : Effect.NOTHING;
        }
        return mark.paint.opacity() >= leastOpacity ? Effect.PAINTS : Effect.NOTHING;
    }

    /** A thin line round a shape, as between the regions of a map, takes nothing from it. */
    private boolean isHairline(Mark mark) {
        return mark.pen != null && mark.loops.get(0).isClosed() && canvas.isThin(mark.pen, Region.SIDE);
    }

    private boolean isPaper(Mark mark) {
        return mark.paint.isNear(paper, SAME);
    }

    private static Region shapeOf(Region ink) {
        return Canvas.solid(ink).largestPiece();
    }

    private void dropBackdrops(Box page) {
        Canvas whole = new Canvas(page);
        List<Mark> figure = new ArrayList<>();
        Mark backdrop = null;
        for (Mark mark : marks) {
            if (mark.pen == null && spans(mark.box, page) && covers(whole.region(mark), whole)) {
                if (mark.paint.opacity() >= 0.9 && mark.paint.doubt().isEmpty()) {
                    figure.clear();
                }
                backdrop = figure.isEmpty() || backdrop == null ? mark : backdrop;
            } else if (backdrop == null || !mark.element.equals(backdrop.element)) {
                figure.add(mark);
            }
        }
        if (backdrop != null && !figure.isEmpty()) {
            standOn(backdrop, figure, whole);
        }
        dropBorder(whole, page);
    }

    /** Takes the figure for the drawing, unless it is a mere spot. It warns where the backdrop may be the shape. */
    private void standOn(Mark backdrop, List<Mark> figure, Canvas whole) {
        paper = backdrop.paint.opacity() >= 0.5 ? backdrop.paint.colour() : Colours.NONE;
        Region ink = whole.paint(figure, mark -> effect(mark, 0));
        boolean pale = backdrop.paint.isNear(Paint.WHITE, PALE) || backdrop.paint.opacity() < 0.5;
        double share = ink.filled().area() / whole.area();
        if (share > 0 && share < SPOT && !pale) {
            paper = Colours.NONE;
            notes.add("card", backdrop.element);
            return;
        }
        marks = figure;
        if (share == 0) {
            paper = Colours.NONE;
        }
        if (share == 0
                || (!pale
                        && (share < 0.03
                                || ink.grown(2).without(whole.region(backdrop)).runs() > 0))) {
            notes.add("backdrop", backdrop.element);
        }
    }

    /** A line round the page is no part of a figure that it does not touch, and a stencil shows what is cut out. */
    private void dropBorder(Canvas whole, Box page) {
        for (int i = 0; i < marks.size(); i += Math.max(1, marks.size() - 1)) {
            Mark mark = marks.get(i);
            List<Loop> inner = new ArrayList<>();
            for (Loop loop : mark.loops) {
                if (!spans(loop.looseBox(), page)
                        || !covers(whole.inside(loop.flattened().mapped(whole.toPixels)), whole)) {
                    inner.add(loop);
                }
            }
            if (inner.size() == mark.loops.size() || covers(whole.region(mark), whole) || !mark.clips.isEmpty()) {
                continue;
            }
            List<Mark> rest = new ArrayList<>(marks);
            rest.remove(i);
            Region others = whole.paint(rest, other -> effect(other, 0));
            if (others.area() > SPOT * whole.area()
                    && Canvas.sealed(whole.region(mark)).within(others).runs() == 0) {
                marks = rest;
                notes.add("backdrop", mark.element);
            } else if (rest.isEmpty() && mark.pen == null && !inner.isEmpty()) {
                marks = List.of(mark.filling(inner));
                notes.add("backdrop", mark.element);
            }
        }
    }

    private static boolean spans(Box box, Box page) {
        Box shared = Drawing.shared(box, page);
        return shared.width() > WHOLE_PAGE * page.width() && shared.height() > WHOLE_PAGE * page.height();
    }

    private static boolean covers(Region region, Canvas whole) {
        return region.area() > WHOLE_PAGE * whole.area();
    }

    /** A pale rectangle behind all the rest is a backdrop too, though it is smaller than the page. */
    private void dropCards() {
        for (int i = 0; i < MOST_CARDS && marks.size() > 1 && isCard(marks.get(0), marks.get(1)); i++) {
            int behind = paper;
            List<Mark> figure = new ArrayList<>(marks);
            paper = figure.remove(0).paint.colour();
            if (canvas.paint(figure, mark -> effect(mark, 0)).runs() == 0) {
                paper = behind;
                return;
            }
            marks = figure;
            canvas = framed(Mark.boxOf(marks));
        }
    }

    private boolean isCard(Mark mark, Mark next) {
        if (mark.pen != null || !mark.paint.isNear(Paint.WHITE, PALE) || next.element.equals(mark.element)) {
            return false;
        }
        // On a coloured page, a pale rectangle stands out as a shape.
        boolean onPale = paper == Colours.NONE || mark.paint.isNear(paper, PALE);
        Region all = canvas.paint(marks, any -> Effect.PAINTS);
        return onPale
                && all.runs() > 0
                && canvas.region(mark).area()
                        > 0.93 * all.box().width() * all.box().height();
    }

    /**
     * With no backdrop, white may be a colour or an eraser. It erases in a drawing that has one other colour, unless
     * that colour makes only scattered details, such as the eyes of a ghost.
     */
    private void settleWhite() {
        Mark white = null;
        Mark coloured = null;
        boolean oneColour = true;
        for (Mark mark : marks) {
            if (mark.paint.isNear(Paint.WHITE, SAME)) {
                white = white == null && !isHairline(mark) ? mark : white;
            } else {
                oneColour &= coloured == null || mark.paint.isNear(coloured.paint.colour(), SAME);
                coloured = mark;
            }
        }
        if (white == null || coloured == null) {
            return;
        }
        Region withWhite = shapeOf(ink());
        paper = Paint.WHITE;
        Region onWhite = Canvas.solid(ink());
        Region largest = onWhite.largestPiece();
        boolean erases = oneColour && largest.area() > 0.6 * onWhite.area();
        paper = erases ? Paint.WHITE : Colours.NONE;
        if (largest.overlap(withWhite) < 0.98) {
            notes.add(erases ? "whiteLeftOut" : "whiteKept", white.element);
        }
    }

    /** A thin line that encloses nothing, such as an arch with no sill, stands for the shape that it nearly closes. */
    private void closeOpenLines() {
        List<Mark> closed = new ArrayList<>(marks);
        for (Mark mark : marks) {
            List<Loop> open = new ArrayList<>();
            for (Loop loop : mark.loops) {
                if (mark.pen != null && !loop.isClosed() && !isPaper(mark)) {
                    open.add(loop);
                }
            }
            if (!open.isEmpty()) {
                closed.add(mark.filling(open));
            }
        }
        if (closed.size() == marks.size()) {
            return;
        }
        Region seen = shapeOf(ink());
        Region fills = canvas.paint(marks, mark -> mark.pen == null ? effect(mark, faintest) : Effect.NOTHING);
        Region enclosed = shapeOf(canvas.paint(closed, mark -> effect(mark, faintest)));
        if (enclosed.area() > 5 * seen.area() && fills.within(seen).area() < seen.area() / 2) {
            notes.add("open", closed.get(marks.size()).element);
            marks = closed;
        }
    }
}
