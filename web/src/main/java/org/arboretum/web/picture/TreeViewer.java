package org.arboretum.web.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.colour.Colours;
import org.arboretum.link.Link;
import org.arboretum.link.Selection;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Throttle;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** The picture and all that lies over or beside it: a pinned tree, a diagram, zoom buttons and messages. */
public final class TreeViewer {
    private final Session session;
    private final Tag viewer = Tag.of("div stage");
    private final Tag pictureBox = Tag.of("div picture main");
    private final Tag overlay = Tag.of("div overlay");
    private final Tag layerBox = Tag.of("div layers");
    private final List<PictureLayer> layers = new ArrayList<>();
    private final Tag editorPane = Tag.of("div side").visible(false);
    private final Tag caption = Tag.of("div caption").visible(false);
    private final Tag corner = Tag.of("div corner");
    private final Tag notice = Tag.of("p notice");
    private final Tag toast = Tag.of("p toast").with("role", "status");
    private final Tag spoken = Tag.of("p unseen").with("aria-live", "polite");
    private final Timer toastEnd = new Timer(() -> toast.text(Message.EMPTY));
    private final Throttle descriptionThrottle = new Throttle(400);
    private final ProgressiveCanvas picture;
    private final PinnedPane pinned;
    private final Camera camera;
    private final DiagramPane diagrams;
    private final Runnable finished;
    private @Nullable Extent extent;
    private @Nullable Link shownState;
    private int holds;
    private Message warnings = Message.EMPTY;
    private List<String> lastAtRest = List.of();

    /** {@code finished} runs whenever {@link #sharp} may have changed by itself. */
    public TreeViewer(Session session, boolean ownsScrolling, Runnable finished, Consumer<Message> failed) {
        // The state may have moved on while its next snapshot is still growing.
        Consumer<Message> failedIfWanted = reason -> {
            if (shownState == null || session.stillWants(shownState)) {
                failed.accept(reason);
            }
        };
        this.session = session;
        this.finished = finished;
        WorkerPool pool = session.pictureStore().pool();
        picture = new ProgressiveCanvas(
                pool,
                () -> {
                    warn();
                    finished.run();
                },
                failedIfWanted);
        pinned = new PinnedPane(session, new ProgressiveCanvas(pool, finished, failedIfWanted));
        camera = new Camera(picture.canvas(), session, ownsScrolling);
        layerBox.on("wheel", camera::wheel);
        diagrams = new DiagramPane(session, pictureBox, this::follow, finished);
        picture.canvas().label(ElementMessages.picture()).with("tabindex", "-1");
        pictureBox
                .add(picture.underlay())
                .add(picture.canvas())
                .add(Tag.of("slot"))
                .add(layerBox)
                .add(overlay)
                .add(caption);
        camera.addTo(pictureBox);
        viewer.add(diagrams.menu())
                .add(pictureBox)
                .add(pinned.pane())
                .add(editorPane)
                .add(diagrams.pane());
        viewer.add(corner).add(spoken).child("div messages").add(notice).add(toast);
    }

    public Tag tag() {
        return viewer;
    }

    /** The box that the picture fills. */
    public Tag pictureBox() {
        return pictureBox;
    }

    public Tag overlay() {
        return overlay;
    }

    /** A later layer lies on top. */
    public void addLayer(PictureLayer layer) {
        layers.add(layer);
        layerBox.add(layer.tag());
    }

    public Tag editorPane() {
        return editorPane;
    }

    /** A place for buttons at the top right. */
    public Tag corner() {
        return corner;
    }

    /** Whether another draft would have to wait. */
    public boolean behind() {
        return picture.behind();
    }

    public boolean sharp() {
        return holds == 0 && picture.sharp() && pinned.sharp() && diagrams.ready();
    }

    /** Counts the viewer as unfinished while an editor waits for a worker. Each hold is released once. */
    public void hold(boolean held) {
        holds += held ? 1 : -1;
        finished.run();
    }

    /** Puts off refining, since another tree is on its way. */
    public void expectChange() {
        picture.expectChange();
    }

    /** Takes the keyboard's place from a control that has gone. */
    public void focus() {
        picture.canvas().focus();
    }

    public void announce(Message message) {
        toast.text(message);
        toastEnd.start(2500 + 50 * toast.getTextContent().length());
    }

    public void show(Snapshot snapshot, Selection selection) {
        shownState = snapshot.state();
        Link pin = snapshot.state().pin();
        boolean playing = snapshot.state().playback().playing();
        boolean inSpace = snapshot.frame().tree().family().turning() != null;
        // Panes come and go first, so that the pictures are measured in the room that is left.
        pinned.pane().visible(pin != null);
        diagrams.show(snapshot, selection.has(Selection.DIAGRAMS));
        // Measuring lays the whole page out, which a drag can do without.
        Extent size = extent == null || snapshot.settled() ? Extent.of(picture.canvas()) : extent;
        extent = size;
        camera.show(snapshot, size, selection);
        picture.show(
                snapshot.frame().input(),
                snapshot.view(),
                size,
                snapshot.settled(),
                playing ? Pace.ANIMATION : inSpace ? Pace.TURN : Pace.DRAG);
        for (PictureLayer layer : layers) {
            layer.show(snapshot, size.viewport(snapshot.view()), selection);
        }
        pinned.show(snapshot);
        diagrams.follow(snapshot, size);
        pictureBox.style("background", Colours.css(snapshot.frame().tree().background()));
        caption.visible(pin != null)
                .text(pin == null ? Message.EMPTY : snapshot.frame().caption());
        if (snapshot.frame().hasReport()) {
            descriptionThrottle.run(snapshot.settled(), () -> describe(snapshot));
        }
    }

    /** The picture is measured again when it is next shown. */
    public void forgetSize() {
        extent = null;
    }

    public void pause() {
        picture.pause();
        pinned.pause();
        diagrams.pause();
    }

    private void describe(Snapshot snapshot) {
        Message description = snapshot.frame().report().description();
        if (!snapshot.state().playback().playing()) {
            speakChanges(snapshot, description);
        }
        picture.canvas().label(description);
        warnings = snapshot.frame().report().warnings();
        warn();
    }

    /** The diagram and the measures come first, since the tree's long description is much the same each time. */
    private void speakChanges(Snapshot snapshot, Message description) {
        List<Message> parts = new ArrayList<>();
        parts.add(diagrams.spoken());
        for (PictureLayer layer : layers) {
            parts.add(layer.spoken());
        }
        parts.add(description);
        GrownTree other = snapshot.pinned();
        parts.add(other == null ? Message.EMPTY : ElementMessages.pinnedCaption(other.caption()));
        // Another seed gives another tree with the same description.
        Tree tree = snapshot.frame().tree();
        for (Parameter seed : tree.family().parameters()) {
            if (seed.role() == Parameter.Role.SEED && tree.family().offersControl(tree, seed)) {
                parts.add(ControlsMessages.figure(seed.label(), Message.numeral(tree.value(seed))));
            }
        }
        List<String> wordings = new ArrayList<>();
        List<Message> changed = new ArrayList<>();
        for (Message part : parts) {
            String wording = Localiser.text(part, spoken);
            wordings.add(wording);
            if (!lastAtRest.contains(wording)) {
                changed.add(part);
            }
        }
        if (!wordings.equals(lastAtRest)) {
            lastAtRest = wordings;
            // Only the tree in hand speaks up: a page of twenty must not recite them all.
            spoken.text(viewer.closest(".frame:focus-within") != null ? Message.sentences(changed) : Message.EMPTY);
        }
    }

    private void warn() {
        notice.text(picture.coarsened() ? Message.sentences(warnings, CommonMessages.coarsened()) : warnings);
    }

    /** A link in a diagram sets the tree in place, in the colours that the user has chosen. */
    private void follow(String address) {
        Tree tree = Link.parse(address).tree();
        for (Parameter parameter : tree.family().parameters()) {
            if (parameter.role() == Parameter.Role.STYLE
                    && tree.family().equals(session.tree().family())) {
                tree = tree.with(parameter.name(), session.tree().value(parameter));
            }
        }
        session.edit(tree, true);
    }
}
