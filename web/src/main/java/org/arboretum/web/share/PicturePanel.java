package org.arboretum.web.share;

import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Snapshot;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** Saves the picture as a PNG or an SVG. */
final class PicturePanel implements SavePanel, Export.Outcome {
    private final Tag tag = Tag.of("div");
    private final SizeFields size = new SizeFields(
            new SizeFields.Size(1024, 1024),
            new SizeFields.Size(2048, 2048),
            new SizeFields.Size(4096, 4096),
            new SizeFields.Size(1920, 1080),
            new SizeFields.Size(2480, 3508));
    private final WorkerPool pool;
    private final Snapshot snapshot;
    private final SaveStatus status;
    private @Nullable Export running;
    private String format = "png";

    PicturePanel(WorkerPool pool, Snapshot snapshot, SaveStatus status) {
        this.pool = pool;
        this.snapshot = snapshot;
        this.status = status;
        tag.add(size.common()).add(size.line());
        size.line()
                .add(Tag.button(ShareMessages.savePng(), () -> save("png")).with("class", "primary"))
                .add(Tag.button(ShareMessages.saveSvg(), () -> save("svg")));
    }

    @Override
    public Message title() {
        return ShareMessages.saveTabPicture();
    }

    @Override
    public Tag tag() {
        return tag;
    }

    @Override
    public String command() {
        return TreeNotation.command(entry(), "--size " + size.width() + "x" + size.height(), "png");
    }

    @Override
    public Link entry() {
        return snapshot.still();
    }

    @Override
    public void progress(double share) {
        status.progress(share);
    }

    @Override
    public void done(Export export, Blob file, Message note) {
        if (!export.equals(running)) {
            return;
        }
        String name = snapshot.frame().tree().family().name() + "-tree." + format;
        if (format.equals("png")) {
            Tag picture = export.canvas().with("role", "img").label(ShareMessages.savePicture());
            status.ready(file, name, Message.sentences(note, ShareMessages.savePngFallback()), picture);
        } else {
            status.ready(
                    file, name, Message.sentences(note, ShareMessages.saveSvgFallback()), CopyField.onRequest(file));
        }
    }

    @Override
    public void failed(Message message) {
        status.failed(message);
    }

    private void save(String chosen) {
        format = chosen;
        status.begin(() -> {
            Export export = new Export(tag, snapshot, size.width(), size.height(), this);
            running = export;
            export.start(pool, format);
            return () -> {
                // The browser may already be compressing the PNG, which cannot be stopped.
                running = null;
                export.cancel();
            };
        });
    }
}
