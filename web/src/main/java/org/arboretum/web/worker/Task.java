package org.arboretum.web.worker;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.arboretum.message.Message;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** A request on its way. Exactly one of its two receivers is called, unless it is cancelled first. */
public final class Task {
    final Request request;
    final Priority priority;
    final @Nullable Blob file;
    private final Consumer<Packet> done;
    private final Consumer<Message> failed;
    private DoubleConsumer progress = share -> {};

    @Nullable
    Host host;

    boolean over;

    /** How many workers have died while they held it. */
    int deaths;

    Task(Request request, Priority priority, @Nullable Blob file, Consumer<Packet> done, Consumer<Message> failed) {
        this.request = request;
        this.priority = priority;
        this.file = file;
        this.done = done;
        this.failed = failed;
    }

    public void cancel() {
        if (!over) {
            over = true;
            if (host != null) {
                host.cancel(this);
            }
        }
    }

    /** The listener hears how far the work has come, from 0 to 1, if the job can tell. */
    public void onProgress(DoubleConsumer listener) {
        progress = listener;
    }

    void report(double share) {
        if (!over) {
            progress.accept(share);
        }
    }

    void complete(Packet answer) {
        if (!over) {
            over = true;
            if (answer.kind().equals(Packet.DONE)) {
                done.accept(answer);
            } else {
                failed.accept(answer.message());
            }
        }
    }
}
