package org.arboretum.web.overlay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.construction.Construction;
import org.arboretum.construction.Handle;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.link.Selection;
import org.arboretum.outline.Point;
import org.arboretum.overlay.FreeParameter;
import org.arboretum.overlay.HandleMotion;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Drag;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** A tree's handles, and the drag or the held key that is moving one. Either is one step to undo. */
final class Handles {
    /** In pixels: how near two handles may be shown, how far a press may stray, and how far a handle may miss. */
    private static final double CROWDED = 24;

    private static final double UNSTEADY = 3;
    private static final double TOLERANCE = 0.5;

    private static final int SHIFTED_STEPS = 10;

    private final Session session;
    private final Runnable moved;
    private final Tag tag = Tag.of("div knobs");
    private final Map<String, Knob> knobs = new LinkedHashMap<>();

    /** Those that can move something, even if a neighbour hides them, in the family's order. */
    private final List<Knob> offered = new ArrayList<>();

    private Viewport viewport = new Viewport(1, 1, 0, 0, 1);
    private @Nullable Tree shown;
    private @Nullable Gesture gesture;

    /** The tree that the last gesture left, until a snapshot has caught up with it. */
    private @Nullable Tree ahead;

    private final class Gesture {
        final Knob knob;
        final HandleMotion motion;
        final Link before = session.state();
        final int jumps = session.jumps();

        /** Where the pointer went down, and the step from there to the handle. Null for a key. */
        final @Nullable Point pressed;

        final Point offset;
        Tree latest;
        boolean begun;

        Gesture(Knob knob, Tree start, @Nullable Point pressed) {
            this.knob = knob;
            motion = knob.motion;
            this.pressed = pressed;
            offset = knob.at.minus(pressed == null ? knob.at : pressed);
            latest = start;
        }
    }

    Handles(Session session, Runnable moved) {
        this.session = session;
        this.moved = moved;
    }

    Tag tag() {
        return tag;
    }

    /** The tree that a gesture has made and the picture is about to show, or else the pictured one. */
    Tree latest(Tree pictured) {
        if (gesture != null && gesture.jumps != session.jumps()) {
            gesture = null;
        }
        if (ahead != null && (ahead.equals(pictured) || !ahead.equals(session.tree()))) {
            ahead = null;
        }
        return gesture != null ? gesture.latest : ahead != null ? ahead : pictured;
    }

    /**
     * Shows none if the construction is null, and gives the parts of the picture that they cover. Where they crowd, the
     * one in hand is kept first, and then one whose point is traced.
     */
    List<Box> show(
            Tree tree, @Nullable Construction construction, Viewport pixels, Selection controls, List<String> traced) {
        if (shown != null && !shown.family().equals(tree.family())) {
            knobs.clear();
            tag.clear();
        }
        shown = tree;
        viewport = pixels;
        offered.clear();
        List<Knob> wanted = new ArrayList<>();
        for (Handle handle : construction == null ? List.<Handle>of() : construction.handles()) {
            HandleMotion motion = new HandleMotion(handle, tree, controls);
            Knob knob = knobs.computeIfAbsent(handle.name(), name -> added(new Knob(handle, motion)));
            Point at = construction == null ? null : construction.position(handle.name());
            knob.motion = motion;
            if (at != null && !motion.freedoms().isEmpty()) {
                knob.at = new Point(pixels.column(at.x()), pixels.row(at.y()));
                offered.add(knob);
                int afterHand = !wanted.isEmpty() && isInHand(wanted.get(0)) ? 1 : 0;
                wanted.add(isInHand(knob) ? 0 : traced.contains(handle.name()) ? afterHand : wanted.size(), knob);
            }
        }
        List<Knob> placed = new ArrayList<>();
        List<Box> covered = new ArrayList<>();
        for (Knob knob : wanted) {
            Knob neighbour = nearest(placed, knob.at);
            if (isInHand(knob) || neighbour == null || neighbour.at.distance(knob.at) >= CROWDED) {
                knob.show(tree, pixels);
                placed.add(knob);
                covered.add(knob.disc());
            }
        }
        for (Knob knob : knobs.values()) {
            knob.tag.flag("data-held", gesture != null && gesture.knob == knob);
            // Together they are one stop for the Tab key.
            knob.tag.with("tabindex", placed.indexOf(knob) == 0 ? "0" : "-1");
            if (!placed.contains(knob)) {
                knob.hide();
            }
        }
        return covered;
    }

    private boolean isInHand(Knob knob) {
        return (gesture != null && gesture.knob == knob) || knob.tag.matches(":focus,:active");
    }

    private Knob added(Knob knob) {
        Drag.on(knob.tag, tag, (phase, x, y) -> drag(phase, new Point(x, y)));
        knob.tag
                .on("keydown", event -> key(knob, event))
                .on("keyup", event -> endKey(event.isArrow()))
                .on("blur", event -> endKey(true));
        tag.add(knob.tag);
        return knob;
    }

    /** Targets as large as a finger may overlap, so a press takes the nearest handle and not the topmost. */
    private void drag(Drag.Phase phase, Point pointer) {
        Gesture now = gesture;
        if (phase == Drag.Phase.START) {
            end();
            Knob knob = nearest(new ArrayList<>(knobs.values()), pointer);
            gesture = knob == null || shown == null ? null : new Gesture(knob, shown, pointer);
            moved.run();
        } else if (now != null && now.pressed != null && phase == Drag.Phase.END) {
            end();
            now.knob.tag.focus();
            moved.run();
        } else if (now != null && now.pressed != null && (now.begun || pointer.distance(now.pressed) >= UNSTEADY)) {
            // A handle that left a view which is held for good could not be taken again.
            Point target = new Point(
                    viewport.x(Scalars.clamp(pointer.x() + now.offset.x(), 1, viewport.width() - 1)),
                    viewport.y(Scalars.clamp(pointer.y() + now.offset.y(), 1, viewport.height() - 1)));
            move(now, now.motion.draggedTo(target, TOLERANCE / viewport.scale()));
        }
    }

    private void key(Knob knob, UiEvent event) {
        Gesture now = gesture;
        if (now != null && event.getKey().equals("Escape")) {
            event.preventDefault();
            gesture = null;
            session.commit(now.before);
        } else if (now == null && event.getKey().equals("Enter") && !offered.isEmpty()) {
            event.preventDefault();
            Tag next = offered.get((offered.indexOf(knob) + 1) % offered.size()).tag;
            next.visible(true).focus();
            moved.run();
        } else if (event.isArrow() && !event.withCommand() && shown != null && (now == null || now.pressed == null)) {
            event.preventDefault();
            Gesture held = now != null ? now : new Gesture(knob, shown, null);
            gesture = held;
            int steps = event.isShiftKey() ? SHIFTED_STEPS : 1;
            move(held, knob.motion.nudged(event.arrowAcross(), -event.arrowDown(), steps));
        }
    }

    /** The pictured tree may be a frame of an animation, so only the handle's own values are taken from it. */
    private void move(Gesture now, Tree next) {
        session.holdViewUntilRest();
        Map<String, String> values = new LinkedHashMap<>();
        for (FreeParameter free : now.motion.freedoms()) {
            values.put(free.parameter().name(), next.value(free.parameter()));
            session.stopSweeping(free.parameter());
        }
        now.begun = true;
        now.latest = next;
        session.edit(session.tree().with(values), false);
        moved.run();
    }

    private void endKey(boolean released) {
        if (released && gesture != null && gesture.pressed == null) {
            end();
        }
    }

    private void end() {
        Gesture ended = gesture;
        gesture = null;
        if (ended != null && ended.begun) {
            ahead = ended.latest;
            session.commit(session.state());
        }
        moved.run();
    }

    private static @Nullable Knob nearest(List<Knob> among, Point to) {
        Knob nearest = null;
        for (Knob knob : among) {
            if (knob.inReach && (nearest == null || knob.at.distance(to) < nearest.at.distance(to))) {
                nearest = knob;
            }
        }
        return nearest;
    }
}
