package org.arboretum.web.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.tree.Tree;
import org.arboretum.web.service.Facts;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** Has one element's trees grown by the render service, and remembers the last few. */
final class Grower {
    /** A tree, a pinned tree, and the last frames of an animation. */
    private static final int KEPT = 4;

    private final PictureStore pictureStore;
    private final List<GrownTree> recent = new ArrayList<>();
    private String diagramsLanguage = "";

    /**
     * What is wanted of a tree besides its facts.
     *
     * @param diagram the name of the one that the report should draw, or nothing
     * @param everywhere whether a sharp picture will follow, for which every worker needs the model
     */
    record Needs(boolean report, String diagram, boolean everywhere) {
        Needs withoutDiagram() {
            return new Needs(report, "", everywhere);
        }

        boolean metBy(GrownTree grown) {
            return !report
                    || (grown.hasReport()
                            && (diagram.isEmpty() || grown.report().drawn().equals(diagram)));
        }
    }

    Grower(PictureStore pictureStore) {
        this.pictureStore = pictureStore;
    }

    /** Answers at once if the tree is known. */
    void grow(Tree tree, Needs needs, Inquiry inquiry, Consumer<GrownTree> done) {
        pictureStore.gather(tree, input -> inquiry.proceed(() -> grow(input, needs, inquiry, done)), inquiry::fail);
    }

    private void grow(TreeInput input, Needs needs, Inquiry inquiry, Consumer<GrownTree> done) {
        // Only a diagram is put into words by the worker.
        String language = needs.diagram.isEmpty() ? "" : pictureStore.packedLanguage();
        if (!needs.diagram.isEmpty() && !language.equals(diagramsLanguage)) {
            diagramsLanguage = language;
            recent.clear();
        }
        GrownTree known = find(input);
        if (known != null && needs.metBy(known)) {
            done.accept(remember(known));
            return;
        }
        WorkerPool pool = pictureStore.pool();
        Request request = Facts.request(input, needs.report, needs.diagram, language);
        inquiry.ask(pool, request, Priority.INTERACTIVE, answer -> {
            done.accept(remember(
                    new GrownTree(input, Facts.read(answer, input.tree().family()))));
        });
        if (needs.everywhere) {
            pool.prepare(input);
        }
    }

    private @Nullable GrownTree find(TreeInput input) {
        String key = input.key();
        for (GrownTree grown : recent) {
            if (grown.input().key().equals(key)) {
                return grown;
            }
        }
        return null;
    }

    private GrownTree remember(GrownTree grown) {
        String key = grown.input().key();
        recent.removeIf(earlier -> earlier.input().key().equals(key));
        recent.add(grown);
        if (recent.size() > KEPT) {
            recent.remove(0);
        }
        return grown;
    }
}
