package org.arboretum.construction;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.outline.Point;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of one tree's first fork, in the tree's own coordinates. It only runs forwards, from values to points: a
 * drag is solved by trying a few hundred trees, so it must be quick to make.
 */
public interface Construction {
    /** One for each of the family's points. Where there is no room for all, the earlier ones are shown. */
    List<Handle> handles();

    /** Where the named point is, or null if this tree is too shallow to have it. */
    @Nullable
    Point position(String point);

    /** Names the part of the tree that is 1 long, to which a teacher may give a real size. */
    Message unitLabel();

    /** The measures of one of the family's kinds, the most important first. */
    List<Measure> measures(String kind);
}
