package org.arboretum.web.element;

import java.util.List;
import java.util.Objects;
import org.arboretum.catalogue.Families;
import org.arboretum.catalogue.InvalidOption;
import org.arboretum.catalogue.Link;
import org.arboretum.catalogue.Playback;
import org.arboretum.catalogue.RecoveredLink;
import org.arboretum.catalogue.Selection;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.web.controls.Embedded;
import org.arboretum.web.controls.Layout;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.CustomElement;
import org.arboretum.web.dom.Frames;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.picture.Failures;
import org.arboretum.web.picture.Stage;
import org.arboretum.web.share.Sharing;
import org.arboretum.web.state.Library;
import org.arboretum.web.state.PictureLoader;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Shot;
import org.arboretum.web.state.Site;
import org.jspecify.annotations.Nullable;

/**
 * The fractal-tree element. The site's own pages give it a page attribute: with "play" it is the playground and keeps
 * its state in the address, and with "embed" it reads the address and speaks to the page that frames it.
 */
public final class TreeElement {
    private final Tag host;
    private final Tag frame = Tag.of("div frame embedded");
    private final Problem problem = new Problem();
    private final Address address = new Address();
    private final Runnable refresh = this::refresh;
    private final Tag.Listener rescaled = event -> redraw();
    private final Session session;
    private final Stage stage;
    private final Sharing sharing;
    private final Api api;
    private final boolean play;
    private @Nullable Layout layout;
    private String layoutKey = "";
    private String source = "";
    private boolean inView;
    private boolean due;
    private @Nullable Link unchecked;

    private TreeElement(Tag host, Tag root, Site site, Layout.@Nullable Maker playground, PictureLoader pictures) {
        this.host = host;
        play = playground != null && "play".equals(host.getAttribute("page"));
        boolean embed = "embed".equals(host.getAttribute("page"));
        session = new Session(new Library(host, site, pictures), Link.firstPreset(Families.ALL.get(0)), this::changed);
        stage = new Stage(session, play, this::reportState, this::fail);
        stage.tag().add(problem.tag());
        sharing = new Sharing(frame, session, site, stage::say);
        api = new Api(host, embed, () -> session.showing().text(), sharing::export);
        layout = play && playground != null ? playground.make(frame, session, stage, sharing) : null;
        root.add(frame).on("attribute:tree", event -> open(attribute("tree")));
        root.on(
                "attribute:controls",
                event -> open(problem.text().isEmpty() ? session.showing().text() : source));
        Insulation.keepGesturesInside(frame);
        Browser.watchSize(frame, this::redraw);
        Browser.watchSize(stage.plate(), this::redraw);
        Browser.watchSight(frame, this::sighted);
        if (play || embed) {
            Browser.window().on("hashchange", event -> followAddress());
            openAddress();
        } else {
            open(attribute("tree"));
        }
    }

    /** {@code playground} is null in a script that has none. */
    public static void define(Site site, Layout.@Nullable Maker playground, PictureLoader pictures) {
        CustomElement.define(
                "fractal-tree",
                (host, root) -> new TreeElement(host, root, site, playground, pictures),
                "tree",
                "controls");
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(host.getAttribute(name), "");
    }

    private void followAddress() {
        if (Address.isAnchor()) {
            redraw();
        } else {
            openAddress();
        }
    }

    private void openAddress() {
        address.forget();
        layoutKey = "";
        open(Address.read().isEmpty() || Address.isAnchor() ? attribute("tree") : Address.read());
    }

    private void open(String text) {
        source = text;
        RecoveredLink read = RecoveredLink.of(text, play ? "" : host.getAttribute("controls"));
        // The controls belong to the layout, and stay out of the state that the element reports.
        Link showing = read.link().withControls(null);
        if (showing.playback().playing() && Browser.prefersStillness()) {
            showing = showing.withPlayback(Playback.NONE);
        }
        if (!play) {
            // Its controls suit only this tree's family, so there is no going back to an earlier one.
            session.history().forget();
        }
        session.open(showing);
        unchecked = read.link();
        if (!play) {
            arrange(read.link().controls());
        }
        if (!read.problem().isEmpty()) {
            report(
                    Message.verbatim(read.problem()),
                    ElementMessages.errorIgnore(),
                    () -> session.commit(session.showing()));
        }
    }

    /** A new tree that names no controls keeps the old ones if it can, so a script may set trees during a drag. */
    private void arrange(@Nullable Selection named) {
        String kind =
                session.tree().family().name() + session.showing().playback().playing();
        boolean sameFamily = layoutKey.startsWith(session.tree().family().name());
        Selection selection =
                named != null ? named : sameFamily && layout != null ? layout.selection() : Selection.NONE;
        String key = kind + selection.text();
        if (!key.equals(layoutKey)) {
            layoutKey = key;
            layout = new Embedded(frame, session, stage, sharing, selection, api::askHeight);
            // A screen reader or a printer may come to the controls before the picture is in view.
            layout.show(null);
        }
    }

    private void changed() {
        problem.clear();
        redraw();
        host.with("data-state", "drawing");
        api.announce(session.showing().text());
    }

    private void redraw() {
        due = true;
        if (inView) {
            Frames.next(refresh);
        }
    }

    /** Only an element in view listens to the window, so that one taken out of its page can be forgotten. */
    private void sighted(boolean seen) {
        inView = seen;
        if (seen) {
            Browser.window().addEventListener("resize", rescaled);
            redraw();
        } else {
            Browser.window().removeEventListener("resize", rescaled);
            stage.pause();
        }
    }

    private void refresh() {
        if (!inView || layout == null || !session.ready(this::redraw)) {
            return;
        }
        if (stage.behind() && !session.settled()) {
            // Growing trees that will never be seen would starve the draft.
            redraw();
            return;
        }
        due = false;
        try {
            Shot shot = session.shot();
            layout.show(shot);
            stage.show(shot, layout.selection());
            checkNames(shot);
            if (shot.showing().playback().playing()) {
                redraw();
            }
        } catch (RuntimeException e) {
            fail(e);
            layout.show(null);
        }
        if (problem.text().isEmpty()) {
            api.announce(session.showing().text());
            if (play) {
                address.write(session.showing().text());
            }
        }
        reportState();
    }

    /** The names of a tree's diagrams and animations are known only once it has grown. */
    private void checkNames(Shot shot) {
        List<InvalidOption> unknown = unchecked != null && problem.text().isEmpty()
                ? unchecked.unknownNames(shot.base().model())
                : List.of();
        unchecked = null;
        if (!unknown.isEmpty()) {
            report(
                    Message.verbatim(unknown.get(0).reason()),
                    ElementMessages.errorIgnore(),
                    () -> session.commit(Link.of(session.tree())));
        }
    }

    private void fail(RuntimeException cause) {

        boolean undoable = session.history().canMove(-1);
        stage.pause();
        report(
                Failures.reasonOf(cause),
                undoable ? ElementMessages.errorBack() : ElementMessages.errorAnother(),
                undoable
                        ? () -> session.travel(-1)
                        : () -> session.open(
                                Link.of(Link.firstPreset(session.tree().family()))));
    }

    private void report(Message message, Message way, Runnable action) {
        problem.show(message, way, () -> {
            action.run();
            stage.focus();
        });
        api.announceProblem(message);
        reportState();
    }

    private void reportState() {
        host.with("data-state", !problem.text().isEmpty() ? "error" : !due && stage.sharp() ? "ready" : "drawing");
    }
}
