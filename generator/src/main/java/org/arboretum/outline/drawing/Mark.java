package org.arboretum.outline.drawing;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Box;
import org.arboretum.outline.Loop;
import org.jspecify.annotations.Nullable;

/** The fill or the stroke of one shape, in the drawing's units. */
public final class Mark {
    public final Element element;
    /** There is at least one. */
    public final List<Loop> loops;

    public final Paint paint;
    /** Null for a fill. */
    public final @Nullable StrokeStyle pen;

    public final boolean evenOdd;
    /** It shows only where all of these do. */
    public final List<Clip> clips = new ArrayList<>();
    /** Holds all of its paint. */
    public final Box box;

    Mark(Element element, List<Loop> loops, Paint paint, @Nullable StrokeStyle pen, boolean evenOdd) {
        this.element = element;
        this.loops = loops;
        this.paint = paint;
        this.pen = pen;
        this.evenOdd = evenOdd;
        Box all = loops.get(0).looseBox();
        for (int i = 1; i < loops.size(); i++) {
            all = all.union(loops.get(i).looseBox());
        }
        box = all.grownBy(pen == null ? 0 : pen.reach());
    }

    /** Some loops filled with this mark's paint, under its clips. */
    public Mark filling(List<Loop> others) {
        Mark filled = new Mark(element, others, paint, null, evenOdd);
        filled.clips.addAll(clips);
        return filled;
    }

    /** The box that holds them all. There must be one. */
    public static Box boxOf(List<Mark> marks) {
        Box all = marks.get(0).box;
        for (Mark mark : marks) {
            all = all.union(mark.box);
        }
        return all;
    }
}
