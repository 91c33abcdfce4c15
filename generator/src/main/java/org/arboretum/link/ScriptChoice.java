package org.arboretum.link;

import java.util.List;
import org.arboretum.diagram.Diagram;
import org.arboretum.text.Words;

/** Which of the element's two scripts a link needs. */
public final class ScriptChoice {
    public static final String SMALL = "arboretum.js";
    public static final String FULL = "arboretum-full.js";

    /** The small script has none of these tools, or only a part of them. */
    private static final List<String> FULL_TOOLS = List.of(Selection.SAVE, Selection.DIAGRAMS);

    private static final List<String> FULL_DIAGRAMS =
            List.of("balance", "wind", Diagram.BOXES, Diagram.BOXES_ON_DRAWING);

    private ScriptChoice() {}

    public static boolean needsFull(Link link) {
        Selection controls = link.controls() == null ? Selection.NONE : link.controls();
        boolean needed = Families.FULL_ONLY.contains(link.tree().family().name());
        needed |= FULL_DIAGRAMS.contains(link.diagram());
        for (String tool : FULL_TOOLS) {
            needed |= controls.has(tool);
        }
        return needed;
    }

    /** The small script cannot read a family that it lacks, so it looks for the name. */
    public static boolean needsFull(String text, RecoveredLink read) {
        boolean needed = needsFull(read.link());
        for (String family : Families.FULL_ONLY) {
            needed |= !read.problem().isEmpty() && Words.lower(text).contains(family);
        }
        return needed;
    }
}
