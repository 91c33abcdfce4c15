package org.arboretum.web.share;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.link.Limit;
import org.arboretum.link.Selection;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.GrownTree;

/** The boxes that a teacher ticks to choose the students' controls, and the fields that limit them. */
final class ControlPicker {
    private final Tag tag = Tag.of("fieldset").add(Tag.of("legend").text(ShareMessages.pickerTitle()));
    private final Map<String, Tag> boxes = new LinkedHashMap<>();
    private final Tag limitRows = Tag.of("details limits");
    private final Map<String, LimitFields> limits = new LinkedHashMap<>();
    private final Runnable changed;

    /** Starts with the first few values that define the tree. */
    ControlPicker(GrownTree grown, Runnable changed) {
        this.changed = changed;
        Tree tree = grown.tree();
        limitRows.child("summary").text(ShareMessages.limitTitle());
        for (Parameter parameter : tree.family().parameters()) {
            if (tree.family().offersControl(tree, parameter)) {
                offer(
                        parameter.name(),
                        parameter.label(),
                        parameter.role() == Parameter.Role.SHAPE && boxes.size() < 3);
                if (parameter.kind() instanceof Range range) {
                    LimitFields fields = new LimitFields(tree, parameter, range, changed);
                    limits.put(parameter.name(), fields);
                    limitRows.add(fields.row());
                }
            }
        }
        for (String tool : Selection.toolsOf(tree.family())) {
            boolean idle =
                    tool.equals(Selection.PLAY) && grown.facts().animations().isEmpty() && limits.isEmpty();
            if (!idle) {
                offer(tool, ShareMessages.pickerTool(tool), false);
            }
        }
        tag.add(Tag.button(ShareMessages.pickerAll(), () -> tickAll(true)))
                .add(Tag.button(ShareMessages.pickerNone(), () -> tickAll(false)))
                .add(limitRows);
        showLimits();
    }

    Tag tag() {
        return tag;
    }

    Selection selection() {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Tag> box : boxes.entrySet()) {
            if (box.getValue().isChecked()) {
                names.add(box.getKey());
            }
        }
        List<Limit> entered = new ArrayList<>();
        for (LimitFields fields : tickedLimits()) {
            if (fields.limit() != null) {
                entered.add(fields.limit());
            }
        }
        return new Selection(names, entered);
    }

    /** False while a limit is wrong. The {@link #selection} then lacks it, and must not be handed out. */
    boolean isValid() {
        for (LimitFields fields : tickedLimits()) {
            if (!fields.isValid()) {
                return false;
            }
        }
        return true;
    }

    private List<LimitFields> tickedLimits() {
        List<LimitFields> ticked = new ArrayList<>();
        for (Map.Entry<String, Tag> box : boxes.entrySet()) {
            LimitFields fields = limits.get(box.getKey());
            if (fields != null && box.getValue().isChecked()) {
                ticked.add(fields);
            }
        }
        return ticked;
    }

    private void showLimits() {
        List<LimitFields> ticked = tickedLimits();
        for (LimitFields fields : limits.values()) {
            fields.row().visible(ticked.contains(fields));
        }
        limitRows.visible(!ticked.isEmpty());
    }

    private void ticksChanged() {
        showLimits();
        changed.run();
    }

    private void offer(String name, Message label, boolean ticked) {
        Tag box = Fields.checkbox(tag, label).on("change", event -> ticksChanged());
        box.setChecked(ticked);
        boxes.put(name, box);
    }

    private void tickAll(boolean ticked) {
        for (Tag box : boxes.values()) {
            box.setChecked(ticked);
        }
        ticksChanged();
    }
}
