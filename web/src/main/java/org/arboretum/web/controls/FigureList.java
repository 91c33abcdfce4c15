package org.arboretum.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arboretum.message.ControlsMessages;
import org.arboretum.tree.Figure;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Snapshot;

/** The live figures of the tree in the picture, a row for each. */
final class FigureList {
    private final Tag list = Tag.of("dl figures");
    private final List<Tag> rows = new ArrayList<>();

    private final Runnable recounted;
    private List<Figure> shown = List.of();

    /** {@code recounted} runs when rows have come or gone. */
    FigureList(Runnable recounted) {
        this.recounted = recounted;
    }

    Tag list() {
        return list;
    }

    List<Tag> rows() {
        return rows;
    }

    void show(Snapshot snapshot) {
        if (snapshot.frame().hasReport() && !snapshot.frame().report().figures().equals(shown)) {
            shown = snapshot.frame().report().figures();
            fill(shown);
        }
    }

    private void fill(List<Figure> figures) {
        int before = rows.size();
        while (rows.size() > figures.size()) {
            rows.remove(rows.size() - 1).remove();
        }
        while (rows.size() < figures.size()) {
            rows.add(list.child("div figure")
                    .with("aria-atomic", "true")
                    .add(Tag.of("dt"))
                    .add(Tag.of("dd")));
        }
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            Tag row = rows.get(i).tooltip(ControlsMessages.figure(figure.label(), figure.display()));
            Objects.requireNonNull(row.querySelector("dt")).text(figure.label());
            Objects.requireNonNull(row.querySelector("dd")).text(figure.display());
        }
        if (before != rows.size()) {
            recounted.run();
        }
    }
}
