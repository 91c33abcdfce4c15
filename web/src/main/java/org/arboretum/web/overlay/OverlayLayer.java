package org.arboretum.web.overlay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.construction.Construction;
import org.arboretum.construction.Handle;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Overlay;
import org.arboretum.link.Selection;
import org.arboretum.message.Message;
import org.arboretum.message.OverlayMessages;
import org.arboretum.overlay.HandleMotion;
import org.arboretum.overlay.OverlayDrawing;
import org.arboretum.overlay.Trace;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.picture.PictureLayer;
import org.arboretum.web.picture.TreeViewer;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Keeps the handles, measures and traces that a link or a visitor has asked for on the tree in the picture. */
public final class OverlayLayer implements PictureLayer {
    private static final String ERASER = "M8 20h12M8 20l-5-5L14 4l7 7-9 9M8 10l7 7";

    /** The longest straight piece of a trace, in pixels. */
    private static final double TRACE_PIECE = 5;

    private final Session session;
    private final TreeViewer viewer;
    private final Tag tag = Tag.of("div marks");
    private final Tag drawing = Tag.of("div drawing");
    private final Tag clear = Icon.button(ERASER, OverlayMessages.traceClear(), this::clearTraces);
    private final Handles handles;
    private final MeasuresMenu menu;
    private final Map<String, Trace> traces = new LinkedHashMap<>();
    private @Nullable Scene scene;
    private List<Box> buttons = List.of();
    private String drawn = "";
    private Message spoken = Message.EMPTY;
    private int jumps;

    /**
     * What the layer lies on.
     *
     * @param tree the one in the picture
     */
    record Scene(Tree tree, Viewport viewport, Selection controls, boolean playing) {}

    public OverlayLayer(Session session, TreeViewer viewer) {
        this.session = session;
        this.viewer = viewer;
        handles = new Handles(session, this::draw);
        menu = new MeasuresMenu(session, this::draw);
        tag.add(drawing).add(handles.tag());
        viewer.pictureBox()
                .add(Tag.of("div mark-tools").add(menu.button()).add(clear.visible(false)))
                .add(menu.panel())
                .on("pointerdown", event -> {
                    if (event.getTarget().matches("canvas")) {
                        menu.close();
                    }
                });
    }

    @Override
    public Tag tag() {
        return tag;
    }

    @Override
    public void show(Snapshot snapshot, Viewport viewport, Selection selection) {
        Tree tree = snapshot.frame().tree();
        Scene last = scene;
        if (last == null || !last.controls.text().equals(selection.text())) {
            Message idle = HandleMotion.whyIdle(tree, selection);
            if (!idle.isEmpty()) {
                viewer.announce(idle);
            }
        }
        // A preset, a reset or an undo takes a point somewhere by no path.
        if (jumps != session.jumps() || last == null || !last.tree.family().equals(tree.family())) {
            traces.clear();
            jumps = snapshot.base().tree().equals(session.tree()) ? session.jumps() : jumps;
        }
        scene = new Scene(tree, viewport, selection, snapshot.state().playback().playing());
        menu.show(tree, selection);
        // Measuring lays the page out, which a drag can do without.
        if (!session.state().overlay().measures().isEmpty() && (snapshot.settled() || buttons.isEmpty())) {
            buttons = buttonBoxes();
        }
        draw();
    }

    @Override
    public Message spoken() {
        return spoken;
    }

    private void draw() {
        Scene shown = scene;
        if (shown == null) {
            return;
        }
        // A dragged handle keeps up with the finger, and does not wait for its tree to grow.
        Tree tree = handles.latest(shown.tree);
        boolean current = tree.family().equals(session.tree().family());
        Overlay overlay = current ? session.state().overlay() : Overlay.NONE;
        boolean grabbable = current && shown.controls.has(Selection.HANDLES) && menu.wantsHandles() && !shown.playing;
        Construction construction =
                grabbable || !overlay.isIdle() ? tree.family().construction(tree) : null;
        List<Box> obstacles = new ArrayList<>(buttons);
        obstacles.addAll(
                handles.show(tree, grabbable ? construction : null, shown.viewport, shown.controls, overlay.traces()));
        OverlayDrawing svg = new OverlayDrawing(shown.viewport, obstacles, Localiser.languageOf(tag));
        boolean traced = false;
        for (Handle point : construction == null ? List.<Handle>of() : construction.handles()) {
            if (overlay.traces().contains(point.name())) {
                Trace trace = traces.computeIfAbsent(point.name(), Trace::new);
                trace.follow(tree, TRACE_PIECE / shown.viewport.scale());
                if (!trace.isBlank()) {
                    svg.add(trace, point.title());
                    traced = true;
                }
            }
        }
        traces.keySet().retainAll(overlay.traces());
        clear.visible(!overlay.traces().isEmpty()).available(traced);
        if (construction != null) {
            svg.add(construction, overlay);
        }
        spoken = svg.description();
        String markup = svg.svg();
        if (!markup.equals(drawn)) {
            drawn = markup;
            drawing.markup(markup);
        }
    }

    private void clearTraces() {
        traces.clear();
        draw();
    }

    /** The buttons that lie on the picture, in its pixels. */
    private List<Box> buttonBoxes() {
        clear.visible(!session.state().overlay().traces().isEmpty());
        double[] edges = edgesOf(tag, ".diagrams,.corner,.zoom,.caption,.mark-tools>*");
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < edges.length; i += 4) {
            boxes.add(new Box(edges[i], edges[i + 1], edges[i + 2], edges[i + 3]));
        }
        return boxes;
    }

    /** Left, top, right and bottom for each match in the stage, in the layer's own pixels even in a scaled slide. */
    @JSBody(
            params = {"layer", "selector"},
            script = "var own = layer.getBoundingClientRect(), k = layer.clientWidth / own.width, edges = [];"
                    + "layer.closest('.stage').querySelectorAll(selector).forEach(function(part) {"
                    + "  var box = part.getBoundingClientRect();"
                    + "  if (box.width && own.width) edges.push((box.left - own.left) * k, (box.top - own.top) * k,"
                    + "    (box.right - own.left) * k, (box.bottom - own.top) * k); });"
                    + "return edges;")
    private static native double[] edgesOf(Tag layer, String selector);
}
