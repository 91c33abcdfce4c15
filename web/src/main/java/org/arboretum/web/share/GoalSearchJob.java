package org.arboretum.web.share;

import java.util.List;
import java.util.function.Consumer;
import org.arboretum.message.Message;
import org.arboretum.question.GoalSearch;
import org.arboretum.question.Reachability;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Tree;
import org.arboretum.web.service.Facts;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.Inquiry;
import org.arboretum.web.state.PictureStore;
import org.arboretum.web.worker.Priority;

/** Searches for a way to a goal, and has the workers grow the trees that it tries. */
final class GoalSearchJob {
    private final GoalSearch search;
    private final PictureStore pictureStore;
    private final Consumer<Reachability> done;
    private Inquiry inquiry = new Inquiry(reason -> {});

    GoalSearchJob(GoalSearch search, PictureStore pictureStore, Consumer<Reachability> done) {
        this.search = search;
        this.pictureStore = pictureStore;
        this.done = done;
    }

    void proceed() {
        Tree tree = search.next();
        if (tree == null) {
            done.accept(search.result());
            return;
        }
        Consumer<Message> cannotGrow = reason -> accept(List.of());
        Inquiry asking = new Inquiry(cannotGrow);
        inquiry = asking;
        pictureStore.gather(
                tree,
                input -> asking.proceed(() -> asking.ask(
                        pictureStore.pool(),
                        Facts.request(input, true, "", ""),
                        Priority.INTERACTIVE,
                        answer -> accept(new GrownTree(input, Facts.read(answer, tree.family()))
                                .report()
                                .figures()))),
                reason -> asking.proceed(() -> cannotGrow.accept(reason)));
    }

    void cancel() {
        inquiry.cancel();
    }

    private void accept(List<Figure> figures) {
        search.accept(figures);
        proceed();
    }
}
