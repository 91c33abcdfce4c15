package org.arboretum.web.element;

import java.util.Objects;
import org.arboretum.BadInputException;
import org.arboretum.link.Families;
import org.arboretum.link.Limit;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.link.RecoveredLink;
import org.arboretum.link.Selection;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.arboretum.web.controls.ControlLayout;
import org.arboretum.web.controls.EmbeddedLayout;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.CustomElement;
import org.arboretum.web.dom.FrameScheduler;
import org.arboretum.web.dom.LanguageScope;
import org.arboretum.web.dom.ShadowStyles;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.overlay.OverlayLayer;
import org.arboretum.web.picture.TreeViewer;
import org.arboretum.web.share.Sharing;
import org.arboretum.web.state.Inquiry;
import org.arboretum.web.state.PictureLoader;
import org.arboretum.web.state.PictureStore;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Site;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The fractal-tree element, or a div of that class. The site's own pages give it a page attribute: with "play" it is the playground and keeps
 * its state in the address, and with "embed" it reads the address and speaks to the page that frames it.
 */
final class TreeElement {
    /** A finished change does not wait for an earlier tree that has been growing for longer than this. */
    private static final double PATIENCE_MILLISECONDS = 300;

    private final Tag host;
    private final Tag root;
    private final @Nullable Handover handover;
    private final Tag frame = Tag.of("div frame embedded");
    private final ErrorPanel problem = new ErrorPanel();
    private final UrlFragment address = new UrlFragment();
    private final Runnable refresh = this::refresh;
    private final HostAttributes attributes;
    private final LanguageScope language;
    private final Session session;
    private final TreeViewer viewer;
    private final Mistakes mistakes;
    private final Sharing sharing;
    private final ElementApi api;
    private final boolean play;
    private @Nullable ControlLayout layout;
    private String layoutKey = "";
    private String source = "";
    private boolean handedOver;
    private boolean inView;
    private boolean due;

    /** The snapshot that is on its way. */
    private @Nullable Inquiry awaited;

    private @Nullable Family awaitedFamily;
    private double awaitedSince;

    TreeElement(
            Tag host,
            Tag root,
            Site site,
            ControlLayout.@Nullable Maker playground,
            PictureLoader pictures,
            @Nullable Handover handover) {
        this.host = host;
        this.root = root;
        this.handover = handover;
        attributes = new HostAttributes(host);
        language = new LanguageScope(host, frame, this::languageSettled);
        ShadowStyles.attach(root, site.folder());

        play = playground != null && attributes.isPage("play");
        site.pool().start();

        session = new Session(
                new PictureStore(host, site, pictures), Link.firstPreset(Families.ALL.get(0)), this::changed);
        viewer = new TreeViewer(session, play, this::reportState, this::fail);
        viewer.tag().add(problem.tag());
        mistakes = new Mistakes(problem, session, viewer, this::reported);
        session.onRefusal(mistakes::sweepRefused);
        if (Edition.isFull()) {
            viewer.addLayer(new OverlayLayer(session, viewer));
        }
        sharing = new Sharing(frame, session, site, viewer::announce);
        api = new ElementApi(host, attributes.isPage("embed"), session, problem, language, sharing);
        layout = play && playground != null ? playground.make(frame, session, viewer, sharing) : null;
        root.add(frame);
        for (String event : HostAttributes.EVENTS) {
            root.on(event + HostAttributes.TREE, changed -> open(attributes.tree()));
            root.on(
                    event + HostAttributes.CONTROLS,
                    changed -> open(problem.text().isEmpty() ? session.state().text() : source));
        }
        EventIsolation.keepGesturesInside(frame);
        CustomElement.watchConnection(root, new WindowEvents(frame, this::observe, this::resized, this::print)::follow);
        CustomElement.watchConnection(root, language::follow);
        if (attributes.followsAddress()) {
            Browser.window().on("hashchange", event -> followAddress());
        }
    }

    /** As {@link Opener#open}. */
    Opener.Opened start(String text, String announced) {
        api.resumeAnnouncing(announced);
        open(text.isEmpty() ? attributes.opening() : text);
        if (play) {
            // The playground fills its window, so its first tree need not wait two frames to hear that it is in view.
            inView = true;
            new Timer(refresh).start(0);
        }
        return this::follow;
    }

    private void observe() {
        Browser.watchSize(frame, this::resized);
        Browser.watchSize(viewer.tag(), () -> StageSize.publish(viewer.tag()));
        Browser.watchSize(viewer.pictureBox(), this::resized);
        Browser.watchVisibility(frame, this::visibilityChanged);
    }

    private void followAddress() {
        if (UrlFragment.isAnchor()) {
            redraw();
        } else {
            follow(attributes.opening(), true);
        }
    }

    private void follow(String text, boolean byAddress) {
        if (byAddress) {
            address.forget();
            layoutKey = "";
        }
        open(text);
    }

    private void open(String text) {
        if (handedOver) {
            return;
        }
        RecoveredLink read = RecoveredLink.of(text, play ? "" : attributes.controls());
        if (handover != null && handover.takes(text, read)) {
            handedOver = true;
            inView = false;
            stopWork();
            root.clear();
            // The new element starts where this one is, since a tree that names no controls keeps the old ones.
            String present = session.state().withControls(session.controls()).text();
            handover.handOver(host, root, present, api.announced()).follow(text, layoutKey.isEmpty());
            return;
        }
        source = text;

        // The controls belong to the layout, and stay out of the state that the element reports.
        Link state = read.link().withControls(null);
        if (state.language().isEmpty() && attributes.followsAddress() && !layoutKey.isEmpty()) {
            // A framing page that sets another tree leaves the language of the address alone.
            state = state.withLanguage(session.state().language());
        }
        language.prefer(state.language());
        boolean controlsLost = attributes.isRewritten() && read.link().controls() == null;
        Message wrong = controlsLost ? ElementMessages.errorControlsRewritten() : read.problem();
        Message lack = handover == null ? Message.EMPTY : handover.lack(text, read);
        wrong = lack.isEmpty() ? wrong : lack;
        if (!play) {
            Selection selection = selectionFor(read.link());
            session.limitTo(selection);
            try {
                state = state.withTree(selection.confine(state.tree(), state.tree()));
            } catch (BadInputException e) {
                wrong = LinkMessages.inOption(LinkOption.CONTROLS.key(), ValidationException.reasonOf(e));
            }
            for (Limit limit : selection.exceededBy(read.link().tree())) {
                viewer.announce(limit.rule());
            }
            // Its controls suit only this tree's family, so there is no going back to an earlier one.
            session.history().forget();
        }
        session.open(state);
        mistakes.checkLater(read.link());
        if (!play) {
            arrange(session.controls());
        }
        if (!wrong.isEmpty()) {
            mistakes.reportIgnorable(wrong);
        }
    }

    /** A new tree that names no controls keeps the old ones if it can, so a script may set trees during a drag. */
    private Selection selectionFor(Link link) {
        boolean sameFamily = layoutKey.startsWith(link.tree().family().name());
        return Objects.requireNonNullElse(link.controls(), sameFamily ? session.controls() : Selection.NONE);
    }

    private void arrange(Selection selection) {
        String kind = session.tree().family().name() + session.latestPlayback().playing();
        String key = kind + selection.text();
        if (!key.equals(layoutKey)) {
            layoutKey = key;
            layout = new EmbeddedLayout(frame, session, viewer, sharing, selection, api::askHeight);
            layout.show(null);
        }
    }

    private void changed() {
        if (handedOver) {
            return;
        }
        problem.clear();
        language.prefer(session.state().language());
        // An outdated snapshot is otherwise awaited, or a drag or a held key on a slow computer would show none.
        if (!session.tree().family().equals(awaitedFamily)
                || (session.settled() && Browser.now() - awaitedSince > PATIENCE_MILLISECONDS)) {
            abandonSnapshot();
        }
        if (!inView
                && layout != null
                && layoutKey.startsWith(session.tree().family().name())) {
            // A screen reader or a printer may come to the controls before the picture is in view.
            layout.show(null);
        }
        viewer.expectChange();
        redraw();
        host.with("data-state", "drawing");
        api.announce(session.state().text());
    }

    private void languageSettled() {
        if (handedOver) {
            return;
        }
        PageHeading.follow(host, attributes, language.isNamed());
        if (!session.state().diagram().isEmpty()) {
            abandonSnapshot();
        }
        redraw();
        reportState();
    }

    private void resized() {
        viewer.forgetSize();
        redraw();
    }

    private void redraw() {
        due = true;
        if (inView) {
            FrameScheduler.next(refresh);
        }
    }

    private void visibilityChanged(boolean seen) {
        inView = seen;
        if (seen) {
            redraw();
        } else {
            stopWork();
            if (host.querySelector("img") == null) {
                // A printer does not wait for a photo to arrive.
                session.pictureStore().gather(session.tree(), input -> {}, reason -> {});
            }
        }
    }

    /** Draws a tree that is out of view or unfinished, since the printer takes the page as it is when this returns. */
    private void print() {
        language.stopWaiting();
        if (!due && awaited == null && viewer.sharp()) {
            return;
        }
        boolean seen = inView;
        session.pictureStore().pool().answerAtOnce(() -> {
            stopWork();
            inView = true;
            refresh();
        });
        visibilityChanged(seen);
    }

    private void stopWork() {
        abandonSnapshot();
        viewer.pause();
    }

    private void abandonSnapshot() {
        if (awaited != null) {
            awaited.cancel();
            awaited = null;
            due = true;
        }
    }

    private void refresh() {
        // A picture need not wait for its language, but a diagram is drawn with its words.
        if (!inView
                || layout == null
                || (language.isPending() && !session.state().diagram().isEmpty())) {
            return;
        }
        if (awaited != null) {
            showValues();
            return;
        }
        if (viewer.behind() && !session.settled()) {
            // Growing trees that will never be seen would starve the draft.
            redraw();
            return;
        }
        due = false;
        Tree asked = session.tree();
        Inquiry inquiry = new Inquiry(reason -> {
            awaited = null;
            if (asked.equals(session.tree())) {
                fail(reason);
                layout().show(null);
            }
            finishRefresh();
        });
        awaited = inquiry;
        awaitedFamily = asked.family();
        awaitedSince = Browser.now();
        session.snapshot(false, inquiry, this::show);
        if (awaited != null) {
            showValues();
        }
        reportState();
    }

    /** In a drag the snapshots come so often that this would only double the work. */
    private void showValues() {
        if (session.settled()) {
            layout().showValues();
        }
    }

    private void show(Snapshot snapshot) {
        awaited = null;
        layout().show(snapshot);
        viewer.show(snapshot, layout().selection());
        mistakes.checkNames(snapshot.base());
        boolean outdated = due;
        due |= snapshot.state().playback().playing() || !snapshot.complete() || session.gliding();
        finishRefresh();
        if (outdated && !session.pictureStore().pool().onPage()) {
            // This answer has missed its frame. To wait for the next would halve the rate of a drag.
            refresh();
        }
    }

    private ControlLayout layout() {
        return Objects.requireNonNull(layout);
    }

    private void finishRefresh() {
        if (due) {
            redraw();
        }
        if (problem.text().isEmpty()) {
            api.announce(session.state().text());
            if (play) {
                address.write(session.state().text());
            }
        }
        reportState();
    }

    private void fail(Message reason) {
        mistakes.fail(reason);
    }

    private void reported(Message message) {
        api.announceProblem(message);
        reportState();
    }

    private void reportState() {
        if (handedOver) {
            return;
        }
        boolean drawn = !due && awaited == null && viewer.sharp();
        String state = !problem.text().isEmpty() ? "error" : drawn ? "ready" : "drawing";
        host.with("data-state", language.isPending() ? "drawing" : state);
    }
}
