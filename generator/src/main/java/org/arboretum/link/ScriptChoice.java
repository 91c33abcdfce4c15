package org.arboretum.link;

import java.util.List;
import java.util.Objects;
import org.arboretum.diagram.Diagram;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;

/** Which of the element's two scripts a link needs. */
public final class ScriptChoice {
    public static final String SMALL = "arboretum.js";
    public static final String FULL = "arboretum-full.js";

    private static final List<String> FULL_DIAGRAMS =
            List.of("balance", "wind", "hundred", Diagram.BOXES, Diagram.BOXES_ON_DRAWING);

    /** These play an animation of the family's own, though a number has the same name. */
    private static final List<String> NO_SWEEPS =
            List.of("plant:growth", "plant:wind", "plant:steps", "garden:growth", "garden:wind");

    private ScriptChoice() {}

    /** The small script has the Save dialog, diagrams and the player too, but only a part of each. */
    public static boolean needsFull(Link link) {
        Selection controls = controlsOf(link);
        return losesWithoutFull(link)
                || controls.has(Selection.SAVE)
                || controls.has(Selection.DIAGRAMS)
                || hasSweeps(link, controls);
    }

    /** Whether the link asks by name for something that the small script would leave out. */
    private static boolean losesWithoutFull(Link link) {
        Link pin = link.pin();
        return Families.FULL_ONLY.contains(link.tree().family().name())
                || (pin != null && losesWithoutFull(pin))
                || FULL_DIAGRAMS.contains(link.diagram())
                || !link.overlay().isIdle()
                || controlsOf(link).has(Selection.HANDLES)
                || controlsOf(link).has(Selection.MEASURES);
    }

    private static Selection controlsOf(Link link) {
        return Objects.requireNonNullElse(link.controls(), Selection.NONE);
    }

    /** Whether the small script would leave something out. It cannot read a sweep, or a family that it lacks, so it looks for them. */
    public static boolean losesWithoutFull(String text, RecoveredLink read) {
        boolean needed = losesWithoutFull(read.link());
        if (!read.problem().isEmpty()) {
            for (String part : Words.split(Words.lower(text).replace('?', '&'), '&')) {
                needed |= part.contains("play=") && part.contains("..");
                for (String family : Families.FULL_ONLY) {
                    needed |= part.trim().endsWith(family) || part.startsWith("pin=" + family);
                }
            }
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
