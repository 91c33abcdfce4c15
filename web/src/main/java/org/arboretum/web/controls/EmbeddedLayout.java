package org.arboretum.web.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.diagram.Diagram;
import org.arboretum.link.Link;
import org.arboretum.link.Selection;
import org.arboretum.message.ControlsMessages;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Family;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.picture.TreeViewer;
import org.arboretum.web.service.Facts;
import org.arboretum.web.share.Sharing;
import org.arboretum.web.state.PanelPagination;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;

/** The layout inside another's page: the picture, and only the controls that the teacher chose. */
public final class EmbeddedLayout implements ControlLayout {
    /** Assumed for a hidden element, which a printer may show without letting it measure itself. */
    private static final int PRINTED_WIDTH = 640;

    private static final int TIGHT_WIDTH = 420;

    private final Tag frame;
    private final Session session;
    private final Selection selection;
    private final Consumer<Integer> askHeight;
    private final Tag panel = Tag.of("div panel");
    private final List<Control> controls = new ArrayList<>();
    private final List<Tag> rows = new ArrayList<>();
    private final List<Tree> presets = new ArrayList<>();
    private final Tag presetMenu = Tag.of("select").label(ControlsMessages.preset());
    private final Player player;
    private final LimitKeeper limits;
    private final FigureList figures = new FigureList(this::paginate);
    private final Tag pager = Tag.of("div pager");
    private final Tag pageNumber = Tag.of("span");
    private @Nullable Facts facts;
    private int page;

    /** Replaces whatever the frame held. */
    public EmbeddedLayout(
            Tag frame,
            Session session,
            TreeViewer viewer,
            Sharing sharing,
            Selection selection,
            Consumer<Integer> askHeight) {
        this.frame = frame;
        this.session = session;
        this.selection = selection;
        this.askHeight = askHeight;
        player = new Player(session);
        limits = new LimitKeeper(session, viewer::announce);
        if (selection.has(Selection.PRESETS)) {
            offerPresets(session.tree().family());
        }
        for (String name : selection.names()) {
            if (!Selection.isTool(name)) {
                Control control = Control.of(Tree.parameter(session.tree().family(), name), session, false);
                controls.add(control);
                rows.add(control.row);
            }
        }
        viewer.corner().clear();
        if (!rows.isEmpty()) {
            viewer.corner().add(Icon.button(Icon.RESET, ControlsMessages.reset(), session::reset));
        }
        if (selection.has(Selection.SAVE)) {
            viewer.corner().add(Icon.button(Icon.SAVE, ControlsMessages.save(), sharing::save));
        }
        // Whatever moves by itself can be paused, whether or not the teacher thought of it.
        if (selection.has(Selection.PLAY) || session.latestPlayback().playing()) {
            rows.add(0, player.row());
        }
        for (Tag row : rows) {
            panel.add(row);
        }
        pager.add(Icon.button(Icon.BACK, ControlsMessages.pagePrevious(), () -> turn(-1)))
                .add(pageNumber)
                .add(Icon.button(Icon.ON, ControlsMessages.pageNext(), () -> turn(1)));
        frame.with("class", "frame embedded").clear();
        frame.child("div parts").add(viewer.tag()).add(panel.add(figures.list()).add(pager));
        paginate();
    }

    @Override
    public Selection selection() {
        return selection;
    }

    @Override
    public void showValues() {
        Tree tree = session.controlledTree();
        for (Control control : controls) {
            control.show(tree, facts);
        }
        presetMenu.setValue(Integer.toString(presets.indexOf(session.tree())));
        paginate();
    }

    @Override
    public void show(@Nullable Snapshot snapshot) {
        facts = snapshot == null ? null : snapshot.controlledFacts();
        if (snapshot != null) {
            limits.check(snapshot.base());
            player.show(snapshot);
            if (selection.has(Selection.FIGURES)) {
                // A question may ask for a figure's value, so the tree in hand says those that change.
                figures.list()
                        .with("aria-live", snapshot.settled() && frame.matches(":focus-within") ? "polite" : "off");
                figures.show(snapshot);
            }
        }
        showValues();
    }

    private void offerPresets(Family family) {
        presetMenu.option("-1", ControlsMessages.choose()).flag("disabled", true);
        for (Preset preset : family.presets()) {
            presetMenu.option(Integer.toString(presets.size()), preset.title());
            presets.add(Link.treeOf(family, preset));
        }
        presetMenu.on("change", event -> limits.choose(presets.get((int) Decimals.parse(presetMenu.getValue()))));
        rows.add(Tag.of("div row")
                .add(Tag.of("span label").text(ControlsMessages.preset()))
                .add(presetMenu));
    }

    private void turn(int by) {
        page += by;
        paginate();
    }

    private void paginate() {
        List<Tag> shown = new ArrayList<>();
        for (Tag row : rows) {
            if (row.getAttribute("hidden") == null) {
                shown.add(row);
            }
        }
        shown.addAll(figures.rows());
        boolean hidden = frame.getClientWidth() == 0;
        int width = hidden ? PRINTED_WIDTH : frame.getClientWidth();
        int wanted = PanelPagination.wantedHeight(width, shown.size());
        if (Diagram.countsBoxes(session.state().diagram())) {
            wanted += PanelPagination.roomForCounts(width);
        } else if (Edition.isFull() && !session.state().diagram().isEmpty()) {
            wanted += PanelPagination.roomForDiagram(width);
        }
        frame.style("--wanted", wanted + "px");
        askHeight.accept(wanted);
        PanelPagination pagination =
                new PanelPagination(width, hidden ? wanted : frame.getClientHeight(), shown.size());
        page = (page + pagination.pages()) % pagination.pages();
        for (int i = 0; i < shown.size(); i++) {
            shown.get(i).flag("data-away", i / pagination.rowsPerPage() != page);
        }
        frame.flag("data-beside", pagination.beside()).flag("data-tight", pagination.beside() || width < TIGHT_WIDTH);
        panel.visible(!shown.isEmpty())
                .style("--rows", Integer.toString(pagination.rowsPerPage() + (pagination.pages() > 1 ? 1 : 0)));
        pager.visible(pagination.pages() > 1);
        pageNumber.text(ControlsMessages.pageNumber(page + 1, pagination.pages()));
    }
}
