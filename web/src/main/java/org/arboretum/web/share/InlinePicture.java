package org.arboretum.web.share;

import java.util.function.Consumer;
import org.arboretum.message.Message;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Snapshot;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.file.Blob;

/** A picture that no site publishes, as a data: address. It is drawn when it is first wanted. */
final class InlinePicture implements Export.Outcome {
    private static final String SIDE = "480";

    private final Runnable drawn;
    private final Consumer<Message> failed;
    private String address = "";
    private boolean started;

    InlinePicture(Runnable drawn, Consumer<Message> failed) {
        this.drawn = drawn;
        this.failed = failed;
    }

    /** Empty until the picture has been drawn. */
    String address(Tag place, Snapshot snapshot, WorkerPool pool) {
        if (!started) {
            started = true;
            new Export(place, snapshot, SIDE, SIDE, this).start(pool, "png");
        }
        return address;
    }

    @Override
    public void done(Export export, Blob file, Message note) {
        address = ImageCodec.dataUrl(export.canvas());
        drawn.run();
    }

    @Override
    public void failed(Message message) {
        failed.accept(message);
    }
}
