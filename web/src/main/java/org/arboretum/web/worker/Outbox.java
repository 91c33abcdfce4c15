package org.arboretum.web.worker;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.web.dom.TaskScheduler;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.SharedPicture;

/**
 * Posts to one service, in order. The browser would copy a photo's pixels in one long task, so they are copied here in
 * slices and then given away. What follows them waits.
 */
final class Outbox implements TaskScheduler.Job {
    private static final int PIXELS_AT_ONCE = 1 << 16;

    private final Port port;
    private final Marshaller marshaller;
    private final List<TaskScheduler.Job> waiting = new ArrayList<>();
    private int copied;

    Outbox(Port port, Marshaller marshaller) {
        this.port = port;
        this.marshaller = marshaller;
    }

    void post(Envelope envelope) {
        if (waiting.isEmpty()) {
            port.postMessage(envelope);
        } else {
            waiting.add(() -> {
                port.postMessage(envelope);
                return true;
            });
        }
    }

    void post(SharedPicture picture) {
        int[] pixels = picture.bitmap().pixels();
        Bitmap copy = new Bitmap(picture.bitmap().width(), picture.bitmap().height());
        if (waiting.isEmpty()) {
            TaskScheduler.last(this);
        }
        waiting.add(() -> {
            int count = Math.min(PIXELS_AT_ONCE, pixels.length - copied);
            System.arraycopy(pixels, copied, copy.pixels(), copied, count);
            copied = (copied + count) % pixels.length;
            if (copied == 0) {
                port.transfer(marshaller.seal(picture.id(), new Packet(Envelope.KEEP).put(copy)));
            }
            return copied == 0;
        });
    }

    @Override
    public boolean advance() {
        if (waiting.get(0).advance()) {
            waiting.remove(0);
        }
        return waiting.isEmpty();
    }
}
