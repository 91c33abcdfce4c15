package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arboretum.message.Message;
import org.arboretum.web.state.PictureStore;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * Has cut-outs made from a photo's edits. Each set of edits has a name of its own, so a tree's history undoes a brush
 * stroke like any other change. Only the last few cut-outs are kept, and an older one is made again.
 */
final class CutoutSession {
    private static final int KEPT = 3;

    private final Map<String, PhotoEdits> editsByName = new HashMap<>();
    private final List<Order> recent = new ArrayList<>();

    /** A cut-out that is made, or is being made. */
    private static final class Order {
        final PhotoEdits edits;
        final List<Consumer<CutOutPhoto>> receivers = new ArrayList<>();
        final List<Consumer<Message>> failureReceivers = new ArrayList<>();

        @Nullable
        CutOutPhoto made;

        Order(PhotoEdits edits) {
            this.edits = edits;
        }
    }

    /** Gives the edits a name, by which a tree finds their cut-out in the store. */
    String register(PhotoEdits edits, PictureStore pictureStore) {
        String name = nameOf(edits, "");
        for (int version = 2; editsByName.containsKey(name); version++) {
            name = nameOf(edits, Integer.toString(version));
        }
        editsByName.put(name, edits);
        pictureStore.putPrivate(
                name,
                (loaded, failed) -> render(edits, pictureStore.pool(), made -> loaded.accept(made.picture()), failed));
        return name;
    }

    /** The names suit a content folder, so that what is exported needs no renaming. */
    static String nameOf(PhotoEdits edits, String version) {
        return "photos/" + edits.stem() + "-cut" + version + ".png";
    }

    @Nullable
    PhotoEdits named(String name) {
        return editsByName.get(name);
    }

    /** Calls exactly one of the two, at once if the cut-out is kept. */
    @SuppressWarnings("ReferenceEquality") // Comparing edits by value would compare every dab, in every frame.
    void render(PhotoEdits edits, WorkerPool pool, Consumer<CutOutPhoto> done, Consumer<Message> failed) {
        Order order = null;
        for (Order kept : recent) {
            order = kept.edits == edits ? kept : order;
        }
        order = order != null ? order : place(edits, pool);
        recent.remove(order);
        recent.add(order);
        if (recent.size() > KEPT) {
            recent.remove(0);
        }
        if (order.made != null) {
            done.accept(order.made);
        } else {
            order.receivers.add(done);
            order.failureReceivers.add(failed);
        }
    }

    private Order place(PhotoEdits edits, WorkerPool pool) {
        Order order = new Order(edits);
        pool.ask(
                PhotoService.cutOutRequest(edits, false),
                Priority.INTERACTIVE,
                answer -> {
                    CutOutPhoto made = CutOutPhoto.read(answer);
                    order.made = made;
                    order.receivers.forEach(receiver -> receiver.accept(made));
                },
                reason -> {
                    recent.remove(order);
                    order.failureReceivers.forEach(receiver -> receiver.accept(reason));
                });
        return order;
    }
}
