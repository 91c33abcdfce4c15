package org.arboretum.web.picture;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.diagram.Diagram;
import org.arboretum.geometry.Box;
import org.arboretum.message.BoxesMessages;
import org.arboretum.message.Message;
import org.arboretum.tree.Count;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.CountedBoxes;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.state.Inquiry;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.arboretum.web.worker.Priority;
import org.jspecify.annotations.Nullable;

/** The box-counting diagram. While it is open, a worker counts the pictured tree, and the newest after that. */
final class BoxCountPane implements LiveDiagram {
    /** Eight boxes across, which a student can still count by eye. */
    private static final int FIRST_SIZE = 2;

    private final Session session;
    private final Tag pictureBox;
    private final Runnable finished;
    private final BoxOverlay overlay = new BoxOverlay();
    private final Tag pane = Tag.of("section side counts").label(BoxesMessages.title());
    private final ButtonGroup subjects =
            new ButtonGroup(pane.child("div choices").label(BoxesMessages.subject()));
    private final Tag help = pane.child("p remark");
    private final ButtonGroup sizes = new ButtonGroup(pane.child("div sizes"));
    private final List<Tag> sizeButtons = new ArrayList<>();
    private final Tag verdict = pane.child("p verdict").with("role", "status");
    private final Tag chart = pane.child("div chart");
    private final Tag notes = pane.child("p remark");
    private @Nullable Snapshot wanted;
    private @Nullable Extent extent;
    private @Nullable Inquiry inquiry;
    private @Nullable CountedBoxes counted;
    private String askedKey = "";
    private String countedKey = "";
    private String paintedKey = "";
    private int chosen = FIRST_SIZE;

    /** {@code finished} runs whenever a count arrives. */
    BoxCountPane(Session session, Tag pictureBox, Runnable finished) {
        this.session = session;
        this.pictureBox = pictureBox;
        this.finished = finished;
        // The pane scrolls, so the keyboard must be able to reach it.
        pane.with("tabindex", "0");
        subjects.add(Tag.button(BoxesMessages.subjectTips(), () -> count(Diagram.BOXES)));
        subjects.add(Tag.button(BoxesMessages.subjectDrawing(), () -> count(Diagram.BOXES_ON_DRAWING)));
        subjects.tag().visible(false);
        verdict.text(BoxesMessages.counting());
    }

    @Override
    public Tag pane() {
        return pane;
    }

    @Override
    public void show(Snapshot snapshot, Extent size) {
        if (wanted == null) {
            pictureBox.add(overlay.canvas());
        }
        wanted = snapshot;
        extent = size;
        // A gesture lets the count in hand finish, or none ever would.
        if (snapshot.settled() && !keyOf(snapshot).equals(askedKey)) {
            pause();
        }
        update();
    }

    @Override
    public void close() {
        pause();
        wanted = null;
        overlay.canvas().remove();
    }

    @Override
    public void pause() {
        if (inquiry != null) {
            inquiry.cancel();
            inquiry = null;
        }
    }

    @Override
    public boolean ready() {
        return wanted == null || keyOf(wanted).equals(countedKey);
    }

    private String keyOf(Snapshot snapshot) {
        return snapshot.frame().input().key()
                + '@'
                + snapshot.state().diagram()
                + Localiser.languageTagOf(pane)
                + Localiser.packedLanguageOf(pane).isEmpty();
    }

    private void count(String diagram) {
        session.commit(session.state().withDiagram(diagram));
    }

    private void update() {
        Snapshot snapshot = wanted;
        if (snapshot == null) {
            return;
        }
        if (!ready() && inquiry == null) {
            ask(snapshot);
        }
        pane.with("aria-busy", ready() ? "false" : "true");
        overlay.canvas().flag("data-stale", !ready()).visible(counted != null);
        // A reader is told the result, and not every step of a drag.
        verdict.with("aria-live", snapshot.settled() && pane.closest(".frame:focus-within") != null ? "polite" : "off");
        paint(snapshot.view());
    }

    private void ask(Snapshot snapshot) {
        String key = keyOf(snapshot);
        TreeInput input = snapshot.frame().input();
        boolean wantsTips = snapshot.state().diagram().equals(Diagram.BOXES);
        askedKey = key;
        inquiry = new Inquiry(reason -> {
            fail(reason);
            arrive(key);
        });
        inquiry.ask(
                session.pictureStore().pool(),
                CountedBoxes.request(input, wantsTips, Localiser.packedLanguageOf(pane)),
                Priority.SHARP,
                answer -> {
                    fill(CountedBoxes.read(answer));
                    arrive(key);
                });
    }

    private void arrive(String key) {
        inquiry = null;
        countedKey = key;
        update();
        finished.run();
    }

    private void fail(Message reason) {
        counted = null;
        sizes.tag().visible(false);
        help.text(Message.EMPTY);
        verdict.text(reason);
        chart.clear();
        notes.text(Message.EMPTY);
    }

    private void fill(CountedBoxes boxes) {
        counted = boxes;
        subjects.tag().visible(boxes.hasTips());
        subjects.press(boxes.ofTips() ? 0 : 1);
        Message advice = boxes.ofTips() ? BoxesMessages.sizesTips() : BoxesMessages.sizesDrawing();
        help.text(advice);
        sizes.tag().label(advice).visible(true);
        if (sizeButtons.size() != boxes.sizes().size()) {
            offerSizes(boxes.sizes().size());
        }
        for (int i = 0; i < sizeButtons.size(); i++) {
            label(sizeButtons.get(i), boxes.sizes().get(i));
        }
        verdict.text(boxes.verdict());
        chart.markup(boxes.chart());
        notes.text(boxes.notes());
    }

    private void offerSizes(int count) {
        sizes.clear();
        sizeButtons.clear();
        for (int i = 0; i < count; i++) {
            int index = i;
            sizeButtons.add(sizes.add(Tag.button(() -> choose(index)).on("focus", event -> choose(index))));
        }
        chosen = Math.min(chosen, count - 1);
        sizes.press(chosen);
    }

    private static void label(Tag button, CountedBoxes.Size size) {
        int across = size.grid().across();
        int boxes = size.grid().count();
        button.clear();
        button.child("span").text(BoxesMessages.size(across));
        button.child("b").text(Message.numeral(Count.of(boxes).grouped()));
        button.flag("data-used", size.used())
                .named(size.used() ? BoxesMessages.sizeUsed(across, boxes) : BoxesMessages.sizeUnused(across, boxes));
    }

    private void choose(int index) {
        chosen = index;
        sizes.press(index);
        update();
    }

    private void paint(Box view) {
        if (counted == null || extent == null) {
            return;
        }
        String key = countedKey + '@' + chosen + '@' + view.text() + '@' + extent.width() + 'x' + extent.height();
        if (!key.equals(paintedKey)) {
            paintedKey = key;
            overlay.paint(counted.sizes().get(chosen).grid(), view, extent);
        }
    }
}
