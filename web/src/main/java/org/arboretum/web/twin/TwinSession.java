package org.arboretum.web.twin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.twin.Marks;
import org.arboretum.twin.Twin;
import org.arboretum.twin.TwinFile;
import org.jspecify.annotations.Nullable;

/** What the page shows, and the one way to change it. Opening a photo is a step that Undo takes back, like any other. */
final class TwinSession {
    private static final int MOST_STEPS = 300;

    private final List<Step> steps = new ArrayList<>();
    private final List<String> statesInFiles = new ArrayList<>();
    private final Runnable changed;
    private int at = -1;
    private int levels;

    /** Those of the other photo that Undo or Redo can reach. */
    private int otherLevels;

    private int chosen = Marks.NONE;
    private Message refusal = Message.EMPTY;
    private @Nullable Twin twin;

    private record Step(Photo photo, Marks marks) {}

    TwinSession(Runnable changed) {
        this.changed = changed;
    }

    boolean isOpen() {
        return at >= 0;
    }

    Photo photo() {
        return steps.get(at).photo;
    }

    Marks marks() {
        return steps.get(at).marks;
    }

    @Nullable
    Twin twin() {
        return twin;
    }

    /** The limb whose width has handles, or {@link Marks#NONE}. */
    int chosen() {
        return chosen;
    }

    /** Why the last tap did nothing. */
    Message refusal() {
        return refusal;
    }

    int levels() {
        return levels > 0 || twin == null ? levels : twin.bareLevels();
    }

    /** The saved file, up to its photo. */
    String head() {
        return TwinFile.head(photo().width(), photo().height(), levels, marks());
    }

    /** Tells one piece of work from another, without the bulk of its photo. */
    String state() {
        return photo().name() + photo().encoded().length() + head();
    }

    void noteInAFile() {
        statesInFiles.add(state());
    }

    boolean isNotInAFile() {
        return isOpen() && !marks().all().isEmpty() && !statesInFiles.contains(state());
    }

    @SuppressWarnings("ReferenceEquality")
    void open(Photo photo, Marks marks, int savedLevels) {
        if (isOpen()) {
            // Photos are large, so only the last one is kept for Undo.
            Photo last = photo();
            dropRedo();
            steps.removeIf(step -> step.photo != last);
            at = steps.size() - 1;
        }
        otherLevels = levels;
        levels = savedLevels;
        chosen = Marks.NONE;
        record(new Step(photo, marks));
    }

    void close() {
        steps.clear();
        at = -1;
        twin = null;
        changed.run();
    }

    /** An edit that throws a {@link ValidationException} changes nothing, and leaves its reason. */
    void edit(Supplier<Marks> edit, int limb) {
        Marks edited;
        try {
            edited = edit.get();
        } catch (ValidationException e) {
            refuse(e.reason());
            return;
        }
        chosen = limb;
        record(new Step(photo(), edited));
    }

    void refuse(Message reason) {
        refusal = reason;
        changed.run();
    }

    void choose(int limb) {
        chosen = limb;
        refuse(Message.EMPTY);
    }

    void setLevels(int wanted) {
        levels = wanted;
        changed.run();
    }

    /** Whether there is a step that far away: -1 to undo, 1 to redo. */
    boolean canMove(int by) {
        return at + by >= 0 && at + by < steps.size();
    }

    @SuppressWarnings("ReferenceEquality")
    void move(int by) {
        if (canMove(by)) {
            if (steps.get(at + by).photo != photo()) {
                int left = levels;
                levels = otherLevels;
                otherLevels = left;
            }
            at += by;
            chosen = Marks.NONE;
            measure();
        }
    }

    boolean isMidFork() {
        return marks().current() != Marks.NONE;
    }

    void cancelFork() {
        if (isMidFork()) {
            edit(marks()::withoutUnfinished, Marks.NONE);
        }
    }

    private void record(Step step) {
        dropRedo();
        steps.add(step);
        if (steps.size() > MOST_STEPS) {
            steps.remove(0);
        }
        at = steps.size() - 1;
        measure();
    }

    private void dropRedo() {
        while (steps.size() > at + 1) {
            steps.remove(steps.size() - 1);
        }
    }

    private void measure() {
        twin = Twin.of(marks());
        refuse(Message.EMPTY);
    }
}
