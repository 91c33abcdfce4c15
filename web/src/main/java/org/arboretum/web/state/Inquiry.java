package org.arboretum.web.state;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.arboretum.message.Message;
import org.arboretum.web.service.Failures;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.Task;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;

/** A series of requests, one after another, that ends at its first failure or when it is cancelled. */
public final class Inquiry {
    private final Consumer<Message> failed;
    private @Nullable Task task;
    private BooleanSupplier current = () -> true;
    private Runnable restart = () -> {};
    private boolean over;

    public Inquiry(Consumer<Message> failed) {
        this.failed = failed;
    }

    public void cancel() {
        over = true;
        if (task != null) {
            task.cancel();
        }
    }

    public void ask(WorkerPool pool, Request request, Priority priority, Consumer<Packet> done) {
        task = pool.ask(request, priority, answer -> proceed(() -> done.accept(answer)), this::fail);
    }

    /** Takes the next step, unless the inquiry is over. */
    public void proceed(Runnable step) {
        try {
            if (!over) {
                step.run();
            }
        } catch (RuntimeException e) {
            fail(Failures.reasonOf(e));
        }
    }

    /** A failure that comes when the question is no longer current is not reported, and the inquiry starts again. */
    void restartUnless(BooleanSupplier isCurrent, Runnable again) {
        current = isCurrent;
        restart = again;
    }

    void fail(Message reason) {
        if (over) {
            return;
        }
        if (current.getAsBoolean()) {
            over = true;
            failed.accept(reason);
        } else {
            current = () -> true;
            restart.run();
        }
    }
}
