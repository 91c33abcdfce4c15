package org.arboretum.link;

import java.util.List;
import org.arboretum.diagram.Diagram;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;

/** Which of the element's two scripts a link needs. */
public final class ScriptChoice {
    public static final String SMALL = "arboretum.js";
    public static final String FULL = "arboretum-full.js";

    /** The small script has none of these tools, or only a part of them. */
    private static final List<String> FULL_TOOLS =
            List.of(Selection.SAVE, Selection.DIAGRAMS, Selection.HANDLES, Selection.MEASURES);

    private static final List<String> FULL_DIAGRAMS =
            List.of("balance", "wind", Diagram.BOXES, Diagram.BOXES_ON_DRAWING);

    /** These play an animation of the family's own, though a number has the same name. */
    private static final List<String> NO_SWEEPS =
            List.of("plant:growth", "plant:wind", "plant:steps", "garden:growth", "garden:wind");

    private ScriptChoice() {}

    public static boolean needsFull(Link link) {
        Selection controls = link.controls() == null ? Selection.NONE : link.controls();
        boolean needed = Families.FULL_ONLY.contains(link.tree().family().name());
        needed |= FULL_DIAGRAMS.contains(link.diagram());
        needed |= hasSweeps(link, controls);
        needed |= !link.overlay().isIdle();
        for (String tool : FULL_TOOLS) {
            needed |= controls.has(tool);
        }
        return needed;
    }

    /** The small script cannot read a sweep, or a family that it lacks, so it looks for them in the text. */
    public static boolean needsFull(String text, RecoveredLink read) {
        boolean needed = needsFull(read.link());
        needed |= !read.problem().isEmpty() && Words.lower(text).contains("play=") && text.contains("..");
        for (String family : Families.FULL_ONLY) {
            needed |= !read.problem().isEmpty() && Words.lower(text).contains(family);
        }
        return needed;
    }

    /** Whether the link names a sweep, or its player would offer one. */
    private static boolean hasSweeps(Link link, Selection controls) {
        Family family = link.tree().family();
        Playback playback = link.playback();
        boolean sweeps = playback.sweep() != null
                || (playback.numberNamed(family) != null
                        && !NO_SWEEPS.contains(family.name() + ":" + playback.animation()));
        for (Parameter parameter : family.parameters()) {
            sweeps |=
                    controls.has(Selection.PLAY) && controls.has(parameter.name()) && parameter.kind() instanceof Range;
        }
        return sweeps;
    }
}
