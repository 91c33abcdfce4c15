package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.outline.Point;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.easel.Easel;
import org.arboretum.web.editor.EditorHost;

/** The handles of the base and the joints, and the controls of the chosen one. */
final class JointHandles {
    /** An arrow's length at a scale of 1, as a share of the picture's longer side. */
    private static final double REACH = 0.26;

    /** The base has no scale, so its arrow is drawn as for this one. */
    private static final double BASE_SCALE = 0.6;

    private final EditorHost host;
    private final PhotoSession session;
    private final Easel easel;
    private final Tag ghost;
    private final List<Tag> pins = new ArrayList<>();
    private final Tag add = Tag.button(PhotoEditorMessages.jointsAdd(), this::addOnFreeEnd);
    private final Tag remove = Tag.button(PhotoEditorMessages.jointsRemove(), this::remove);
    private final Tag mirror = Tag.button(PhotoEditorMessages.jointsMirror(), this::mirror);
    private final Tag title;
    private final Tag scaleRow;
    private final LabelledSlider scale;
    private final LabelledSlider turn;

    /** The base, as if it were a joint, and then the joints. It is empty while the tree cannot be grown. */
    private final List<Joint> places = new ArrayList<>();

    private int chosen = 1;
    private Joint grabbed = new Joint(0, 0, 0, 0, false);

    JointHandles(EditorHost host, PhotoSession session, Easel easel, Tag ghost, Tag options) {
        this.host = host;
        this.session = session;
        this.easel = easel;
        this.ghost = ghost;
        Tag layer = easel.sheet().child("div pins");
        easel.frame().on("dblclick", event -> {
            if (layer.getClientWidth() > 0 && !event.getTarget().matches("button")) {
                Point place = easel.placeOf(event);
                add(new Joint(place.x(), place.y(), 0.5, 0, false));
            }
        });
        for (int i = 0; i <= Joint.MOST; i++) {
            pins.add(pin(layer, i));
        }
        options.child("div choices")
                .add(add)
                .add(remove)
                .add(mirror)
                .add(Tag.button(PhotoEditorMessages.jointsFind(), session::findAgain));
        title = options.child("b");
        scaleRow = options.child("div");
        scale = new LabelledSlider(
                scaleRow,
                PhotoEditorMessages.jointsSize(),
                5,
                95,
                ControlsMessages::percent,
                (value, last) -> aim(value / 100, current().angle(), last));
        turn = new LabelledSlider(
                options,
                PhotoEditorMessages.jointsDirection(),
                -180,
                180,
                angle -> CommonMessages.degrees(Message.number(angle)),
                (value, last) -> aim(current().scale(), value, last));
    }

    /** Follows the tree. While joints are being found the old ones stay, and so does the keyboard's place. */
    void show() {
        JointLayout used = session.hasFailed() ? null : session.layout();
        if (used != null || session.hasFailed()) {
            places.clear();
        }
        if (used != null) {
            places.add(new Joint(
                    used.base().x(), used.base().y(), BASE_SCALE, used.base().angle(), false));
            places.addAll(used.joints());
            chosen = Math.min(chosen, places.size() - 1);
        }
        draw();
    }

    private Tag pin(Tag layer, int index) {
        Tag pin = layer.child(index == 0 ? "div pin base" : "div pin");
        Message name = nameOf(index);
        Runnable grab = () -> {
            chosen = index;
            grabbed = current();
            draw();
        };
        Tag tip = Tag.of("button tip")
                .named(index == 0 ? PhotoEditorMessages.baseArrow() : PhotoEditorMessages.jointArrow(index));
        Tag dot = Tag.of("button grip").named(name).text(index == 0 ? Message.EMPTY : Message.number(index));
        pin.add(DragHandle.on(dot, layer, grab, this::moveDot)).add(DragHandle.on(tip, layer, grab, this::moveTip));
        // The focus alone chooses no joint, since the Tab key passes them all on its way to Mirror and Remove.
        return pin.on("click", event -> grab.run())
                .on("keydown", event -> key(event, grab))
                .on("focusin", event -> {
                    if (event.getTarget().matches(":focus-visible") && index < places.size()) {
                        easel.reveal(new Point(
                                places.get(index).x(), places.get(index).y()));
                    }
                });
    }

    private void draw() {
        for (int i = 0; i < pins.size(); i++) {
            Tag pin = pins.get(i).visible(i < places.size()).flag("data-chosen", i == chosen);
            if (i < places.size()) {
                place(pin, places.get(i)).flag("data-mirrored", places.get(i).mirrored());
            }
        }
        boolean joint = chosen > 0 && !places.isEmpty();
        place(ghost, current()).visible(joint);
        if (joint) {
            ghost.variable("base-x", places.get(0).x())
                    .variable("base-y", places.get(0).y())
                    .variable("base-turn", places.get(0).angle())
                    .variable("hand", current().mirrored() ? -1 : 1);
        }
        add.available(canAdd());
        remove.available(canRemove());
        mirror.available(joint).pressed(current().mirrored());
        title.text(nameOf(chosen));
        scaleRow.visible(joint);
        scale.show(100 * current().scale());
        turn.show(current().angle());
    }

    private static Tag place(Tag tag, Joint joint) {
        return tag.variable("x", joint.x())
                .variable("y", joint.y())
                .variable("turn", joint.angle())
                .variable("reach", REACH * joint.scale())
                .variable("scale", joint.scale());
    }

    private void moveDot(double across, double down, boolean last) {
        double x = grabbed.x() + across / easel.width();
        double y = grabbed.y() + down / easel.height();
        if (chosen == 0 && last) {
            Base moved = new Base(x, y, grabbed.angle());
            if (!PhotoSession.isPainted(host.tree())) {
                List<Joint> before = new ArrayList<>(places);
                before.set(0, grabbed);
                moved = JointPlacement.facing(moved, before, easel.width() / easel.height());
            }
            host.commit(PhotoFamily.withBase(host.tree(), moved));
            host.announce(PhotoFamily.findsJoints(host.tree()) ? PhotoEditorMessages.baseMoved() : Message.EMPTY);
        } else {
            change(new Joint(x, y, grabbed.scale(), grabbed.angle(), grabbed.mirrored()), last);
        }
    }

    private void moveTip(double across, double down, boolean last) {
        double unit = REACH * Math.max(easel.width(), easel.height());
        double angle = Math.toRadians(grabbed.angle());
        double right = grabbed.scale() * Math.sin(angle) + across / unit;
        double up = grabbed.scale() * Math.cos(angle) - down / unit;
        aim(Math.sqrt(right * right + up * up), Math.toDegrees(Math.atan2(right, up)), last);
    }

    private void aim(double size, double angle, boolean last) {
        change(new Joint(current().x(), current().y(), size, angle, current().mirrored()), last);
    }

    private void key(UiEvent event, Runnable choose) {
        String key = event.withCommand() ? "" : Words.lower(event.getKey());
        if (key.equals("m")) {
            choose.run();
            mirror();
        } else if (key.equals("delete") || key.equals("backspace")) {
            choose.run();
            remove();
            focus();
        }
    }

    private void mirror() {
        Joint joint = current();
        if (chosen > 0) {
            change(new Joint(joint.x(), joint.y(), joint.scale(), joint.angle(), !joint.mirrored()), true);
        }
    }

    private void remove() {
        if (canRemove()) {
            places.remove(chosen);
            host.announce(PhotoEditorMessages.jointRemoved(chosen));
            chosen = Math.min(chosen, places.size() - 1);
            apply(true);
        }
    }

    private void addOnFreeEnd() {
        if (!canAdd()) {
            return;
        }
        Tree unplaced = PhotoFamily.withBase(host.tree(), base());
        host.grow(unplaced, grown -> {
            JointLayout found = JointPlacement.layout(unplaced, grown);
            if (canAdd()) {
                add(JointPlacement.next(found == null ? List.of() : found.joints(), places, chosen));
            }
        });
    }

    private void add(Joint joint) {
        if (canAdd()) {
            chosen = places.size();
            places.add(joint);
            apply(true);
            focus();
        }
    }

    private void change(Joint joint, boolean last) {
        if (!places.isEmpty()) {
            places.set(chosen, joint);
            apply(last);
        }
    }

    private void apply(boolean last) {
        List<Joint> joints = new ArrayList<>(places);
        joints.remove(0);
        Tree tree = JointPlacement.placed(host.tree(), new JointLayout(base(), joints));
        if (last) {
            host.commit(tree);
        } else {
            host.preview(tree);
        }
        show();
    }

    private void focus() {
        Tag dot = pins.get(chosen).getFirstElementChild();
        if (dot != null) {
            dot.focus();
        }
    }

    private boolean canAdd() {
        return !places.isEmpty() && places.size() <= Joint.MOST;
    }

    private boolean canRemove() {
        return chosen > 0 && places.size() > 2;
    }

    private Base base() {
        return new Base(places.get(0).x(), places.get(0).y(), places.get(0).angle());
    }

    private Joint current() {
        return places.isEmpty() ? grabbed : places.get(chosen);
    }

    private static Message nameOf(int index) {
        return index == 0 ? PhotoEditorMessages.baseName() : PhotoEditorMessages.jointName(index);
    }
}
