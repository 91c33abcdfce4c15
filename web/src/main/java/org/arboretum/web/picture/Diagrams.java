package org.arboretum.web.picture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.arboretum.catalogue.Link;
import org.arboretum.diagram.Diagram;
import org.arboretum.message.ElementMessages;
import org.arboretum.text.Words;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Pace;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Grown;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Shot;
import org.jspecify.annotations.Nullable;

/** The buttons that choose one of a tree's diagrams, and the pane that shows it. */
final class Diagrams {
    private final Session session;
    private final Tag buttons = Tag.of("div chips").with("role", "group").label(ElementMessages.diagrams());
    private final Tag pane = Tag.of("div side diagram").visible(false);
    private final Tag drawing = pane.child("div");
    private final Tag description = pane.child("p");
    private final Pace pace = new Pace(200);
    private final Map<String, Tag> byName = new HashMap<>();
    private String offered = "";
    private String svg = "";
    private @Nullable Grown shownTree;

    Diagrams(Session session, Consumer<String> follow) {
        this.session = session;
        drawing.on("click", event -> {
            Tag link = event.getTarget().closest("a");
            String address = link == null ? null : link.getAttribute("href");
            if (address != null && address.contains("play.html#")) {
                event.preventDefault();
                follow.accept(address);
            }
        });
    }

    Tag buttons() {
        return buttons;
    }

    Tag pane() {
        return pane;
    }

    void show(Shot shot, boolean choosable) {
        String wanted = shot.showing().diagram();
        buttons.visible(choosable);
        if (wanted.isEmpty() && !choosable) {
            pane.visible(false);
        } else if (shot.settled() || !shot.frame().equals(shownTree)) {
            shownTree = shot.frame();
            // A diagram that is open follows a drag frame by frame, unless it proves slow to make.
            pace.run(shot.settled() || (!wanted.isEmpty() && pace.quick()), () -> fill(shot));
        }
    }

    private void fill(Shot shot) {
        List<Diagram> diagrams = shot.frame().model().diagrams();
        offer(diagrams);
        boolean any = false;
        for (Diagram diagram : diagrams) {
            boolean open = diagram.name().equals(shot.showing().diagram());
            Objects.requireNonNull(byName.get(diagram.name())).pressed(open);
            any |= open;
            if (open && !svg.equals(diagram.svg(Localiser.languageOf(pane)))) {
                svg = diagram.svg(Localiser.languageOf(pane));
                draw();
                description.text(diagram.description());
            }
        }
        pane.visible(any);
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

    private void offer(List<Diagram> diagrams) {
        StringBuilder names = new StringBuilder();
        for (Diagram diagram : diagrams) {
            names.append(diagram.name()).append(Localiser.text(diagram.title(), buttons));
        }
        if (!offered.contentEquals(names)) {
            offered = names.toString();
            buttons.clear();
            for (Diagram diagram : diagrams) {
                Tag button = Tag.button(diagram.title(), () -> toggle(diagram.name()));
                byName.put(diagram.name(), button);
                buttons.add(button);
            }
        }
    }

    private void toggle(String name) {
        Link showing = session.showing();
        session.commit(showing.withDiagram(showing.diagram().equals(name) ? "" : name));
    }
}
