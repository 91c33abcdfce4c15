package org.arboretum.web.question;

import java.util.LinkedHashMap;
import java.util.Map;
import org.arboretum.course.SavedState;
import org.arboretum.question.TreeText;
import org.arboretum.web.dom.Tag;

/** A page's live trees, each known by how it starts, and saved as the changes that a student has made to it. */
final class SavedTrees {
    /** @param start as the element spelled it, before any change */
    private record Watched(LiveTree element, TreeText start) {}

    private final Tag page;
    private final Map<String, Watched> watched = new LinkedHashMap<>();

    /** What was saved, for as long as the trees are not live to take it. */
    private Map<String, String> waiting = Map.of();

    SavedTrees(Tag page) {
        this.page = page;
    }

    void restore(Map<String, String> saved, Runnable changed) {
        waiting = saved;
        Elements.whenTreesAreLive(() -> {
            for (Tag tag : Elements.all(page, "fractal-tree")) {
                LiveTree element = (LiveTree) tag;
                String id = SavedState.idOf(tag.attribute("tree") + "|" + tag.attribute("controls"));
                while (watched.containsKey(id)) {
                    id = SavedState.idOf(id);
                }
                TreeText start = TreeText.of(element.anyText());
                watched.put(id, new Watched(element, start));
                String changes = saved.get(id);
                if (changes != null) {
                    element.resume(start.with(changes).text());
                }
                tag.on("change", event -> changed.run());
            }
            waiting = Map.of();
        });
    }

    Map<String, String> changes() {
        Map<String, String> changes = new LinkedHashMap<>(waiting);
        for (Map.Entry<String, Watched> tree : watched.entrySet()) {
            TreeText present = TreeText.of(tree.getValue().element.anyText());
            if (present.family().equals(tree.getValue().start.family())) {
                changes.put(tree.getKey(), present.changesFrom(tree.getValue().start));
            }
        }
        return changes;
    }
}
