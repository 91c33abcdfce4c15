package org.arboretum.web.picture;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.arboretum.diagram.Diagram;
import org.arboretum.message.BoxesMessages;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Words;
import org.arboretum.tree.Edition;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Report;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;

/** The menu that chooses one of a tree's diagrams, and the pane that shows it. */
final class DiagramPane {
    private final Session session;
    private final Tag menu = Tag.of("select diagrams").label(ElementMessages.diagrams());
    private final Tag none = menu.option("", ElementMessages.diagrams());
    private final Tag pane = Tag.of("div side diagram").visible(false);
    private final Tag drawing = pane.child("div");
    private final Tag description = pane.child("p");

    private final Tag pictureBox;
    private final Runnable finished;
    private @Nullable LiveDiagram boxes;
    private boolean counting;
    private @Nullable String offered;
    private String svg = "";
    private String drawingName = "";

    /** {@code finished} runs whenever {@link #ready} may have changed by itself. */
    DiagramPane(Session session, Tag pictureBox, Consumer<String> follow, Runnable finished) {
        this.session = session;
        this.pictureBox = pictureBox;
        this.finished = finished;
        menu.on("change", event -> session.commit(session.state().withDiagram(menu.getValue())));
        drawing.on("click", event -> {
            Tag link = event.getTarget().closest("a");
            String address = link == null ? null : link.getAttribute("href");
            if (address != null && address.contains("play.html#")) {
                event.preventDefault();
                follow.accept(address);
            }
        });
    }

    Tag menu() {
        return menu;
    }

    Tag pane() {
        return pane;
    }

    /** What the open drawing shows, in words. */
    Message spoken() {
        return pane.matches("[hidden]") ? Message.EMPTY : Message.verbatim(drawingName);
    }

    void show(Snapshot snapshot, boolean choosable) {
        String wanted = snapshot.state().diagram();
        menu.visible(choosable);
        if (Edition.isFull()) {
            openBoxes(Diagram.countsBoxes(wanted));
        }
        if (wanted.isEmpty() && !choosable) {
            pane.visible(false);
        } else if (snapshot.complete()) {
            fill(snapshot.frame().report(), wanted);
        }
    }

    /** Goes after {@link #show}, once the picture has been measured in the room that is left. */
    void follow(Snapshot snapshot, Extent size) {
        if (boxes != null && counting) {
            boxes.show(snapshot, size);
        }
    }

    boolean ready() {
        return boxes == null || boxes.ready();
    }

    void pause() {
        if (boxes != null) {
            boxes.pause();
        }
    }

    private void openBoxes(boolean open) {
        if (open && boxes == null) {
            boxes = new BoxCountPane(session, pictureBox, finished);
            Objects.requireNonNull(pane.closest(".stage")).add(boxes.pane());
        }
        if (boxes != null) {
            boxes.pane().visible(open);
            if (counting && !open) {
                boxes.close();
            }
        }
        counting = open;
    }

    private void fill(Report report, String wanted) {
        offer(report.diagrams());
        boolean any = false;
        for (Report.DiagramEntry diagram : report.diagrams()) {
            boolean open = diagram.name().equals(wanted);
            any |= open;
            if (open && !svg.equals(report.svg())) {
                svg = report.svg();
                draw();
                description.text(diagram.description());
                Tag named = drawing.querySelector("svg");
                drawingName = named == null ? "" : named.attribute("aria-label");
                // A screen reader need not read the same words twice.
                description.with(
                        "aria-hidden", drawingName.startsWith(description.getTextContent()) ? "true" : "false");
            }
        }
        pane.visible(any);
        none.text(any || counting ? ElementMessages.noDiagram() : ElementMessages.diagrams());
        menu.setValue(counting ? Diagram.BOXES : any ? wanted : "");
    }

    /** Keeps the keyboard's place when the link that has it is drawn anew. */
    private void draw() {
        Tag focused = drawing.querySelector("a:focus");
        String address = focused == null ? null : focused.getAttribute("href");
        drawing.markup(svg);
        if (address != null) {
            Tag again = drawing.querySelector("a[href=" + Words.json(address) + "]");
            (again != null ? again : drawing.with("tabindex", "-1")).focus();
        }
    }

    private void offer(List<Report.DiagramEntry> diagrams) {
        StringBuilder names = new StringBuilder();
        for (Report.DiagramEntry diagram : diagrams) {
            names.append(diagram.name()).append(Localiser.text(diagram.title(), menu));
        }
        if (offered == null || !offered.contentEquals(names)) {
            offered = names.toString();
            menu.clear();
            menu.add(none);
            for (Report.DiagramEntry diagram : diagrams) {
                menu.option(diagram.name(), diagram.title());
            }
            if (Edition.isFull()) {
                menu.option(Diagram.BOXES, BoxesMessages.title());
            }
        }
    }
}
