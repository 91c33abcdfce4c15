package org.arboretum.web.overlay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arboretum.construction.Construction;
import org.arboretum.construction.Handle;
import org.arboretum.link.Overlay;
import org.arboretum.message.Message;
import org.arboretum.message.OverlayMessages;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Tag;

/** The fields that choose a tree's measures, the point to trace, and whether its scale is held. */
public final class OverlayFields {
    private final Map<String, Tag> kinds = new LinkedHashMap<>();
    private final Tag trace = Tag.of("select");
    private final Tag hold;
    private final Consumer<Overlay> chosen;
    private Overlay overlay = Overlay.NONE;

    OverlayFields(Tag parent, Tree tree, Consumer<Overlay> chosen) {
        this.chosen = chosen;
        for (String kind : tree.family().measures()) {
            kinds.put(kind, checkbox(parent, OverlayMessages.kind(kind), ticked -> chooseMeasures()));
        }
        Construction construction = tree.family().construction(tree);
        if (construction != null) {
            trace.option("", OverlayMessages.traceNone());
            for (Handle point : construction.handles()) {
                trace.option(point.name(), point.title());
            }
            trace.label(OverlayMessages.traceLabel()).on("change", event -> chooseTrace(trace.getValue()));
            Fields.fill(parent.child("label whole"), OverlayMessages.traceLabel(), trace);
        }
        hold = checkbox(parent, OverlayMessages.hold(), ticked -> choose(overlay.withHold(ticked)));
    }

    /** Adds those that the tree's family has a use for, where nothing else will change them. */
    public static void addTo(Tag parent, Tree tree, Overlay first, Consumer<Overlay> chosen) {
        new OverlayFields(parent, tree, chosen).show(first);
    }

    static Tag checkbox(Tag parent, Message label, Consumer<Boolean> changed) {
        Tag box = Fields.checkbox(parent, label);
        return box.on("change", event -> changed.accept(box.isChecked()));
    }

    void show(Overlay shown) {
        overlay = shown;
        for (Map.Entry<String, Tag> kind : kinds.entrySet()) {
            kind.getValue().setChecked(shown.measures().contains(kind.getKey()));
        }
        trace.setValue(shown.traces().isEmpty() ? "" : shown.traces().get(0));
        hold.setChecked(shown.hold());
    }

    private void chooseMeasures() {
        List<String> ticked = new ArrayList<>();
        for (Map.Entry<String, Tag> kind : kinds.entrySet()) {
            if (kind.getValue().isChecked()) {
                ticked.add(kind.getKey());
            }
        }
        choose(overlay.withMeasures(ticked));
    }

    private void chooseTrace(String point) {
        choose(overlay.withTraces(point.isEmpty() ? List.of() : List.of(point)));
    }

    private void choose(Overlay next) {
        overlay = next;
        chosen.accept(next);
    }
}
