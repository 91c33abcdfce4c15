package org.arboretum.web.share;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.catalogue.Selection;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Grown;

/** The boxes that a teacher ticks to choose the students' controls. */
final class ControlPicker {
    private static final List<String> TOOL_LABELS =
            List.of("Presets", "Animation", "Figures", "Diagrams", "Pan and zoom", "Save");

    private final Tag tag = Tag.of("fieldset").add(Tag.of("legend").text("Controls for students"));
    private final Map<String, Tag> boxes = new LinkedHashMap<>();
    private final Runnable changed;

    /** Starts with the first few values that define the tree. */
    ControlPicker(Grown grown, Runnable changed) {
        this.changed = changed;
        Tree tree = grown.tree();
        for (Parameter parameter : tree.family().parameters()) {
            if (tree.family().uses(tree, parameter)) {
                offer(
                        parameter.name(),
                        parameter.label().english(),
                        parameter.role() == Parameter.Role.SHAPE && boxes.size() < 3);
            }
        }
        for (int i = 0; i < TOOL_LABELS.size(); i++) {
            String tool = Selection.TOOLS.get(i);
            boolean idle =
                    (tool.equals(Selection.PLAY) && grown.model().animations().isEmpty())
                            || (tool.equals(Selection.DIAGRAMS)
                                    && grown.model().diagrams().isEmpty());
            if (!idle) {
                offer(tool, TOOL_LABELS.get(i), false);
            }
        }
        tag.add(Tag.button("All", () -> tickAll(true))).add(Tag.button("None", () -> tickAll(false)));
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
        return new Selection(names);
    }

    private void offer(String name, String label, boolean ticked) {
        Tag box = Tag.of("input").with("type", "checkbox").on("change", event -> changed.run());
        box.setChecked(ticked);
        boxes.put(name, box);
        tag.child("label").add(box).child("span").text(label);
    }

    private void tickAll(boolean ticked) {
        for (Tag box : boxes.values()) {
            box.setChecked(ticked);
        }
        changed.run();
    }
}
