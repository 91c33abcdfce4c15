package org.arboretum.web.share;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Snapshot;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** Saves the picture as a file, or gives it as a link, a YAML entry or a command. */
final class SaveDialog implements Export.Outcome {
    private static final List<Size> SIZES = List.of(
            new Size(1024, 1024),
            new Size(2048, 2048),
            new Size(4096, 4096),
            new Size(1920, 1080),
            new Size(2480, 3508));

    private final WorkerPool pool;
    private final Snapshot snapshot;
    private final Tag width = Tag.of("input number");
    private final Tag height = Tag.of("input number");
    private final Tag status = Tag.of("p").with("role", "status");
    private final Tag result = Tag.of("div result");
    private final CopyField command = new CopyField(ShareMessages.saveCommand(), 2);
    private final CopyField link = new CopyField(ShareMessages.saveLink(), 2);
    private @Nullable Export running;
    private String format = "png";

    private record Size(int width, int height) {}

    SaveDialog(Tag parent, WorkerPool pool, Snapshot snapshot, String address, Message caveat) {
        this.pool = pool;
        this.snapshot = snapshot;
        Dialog dialog = new Dialog(parent, ShareMessages.saveTitle(), "saving");
        dialog.onClose(this::cancel);
        Tag body = dialog.body();
        Tag sizes = body.child("div choices").with("role", "group").label(ShareMessages.saveSizes());
        for (Size size : SIZES) {
            sizes.add(Tag.button(ShareMessages.saveSize(size.width(), size.height()), () -> resize(size)));
        }
        body.child("div line")
                .add(labelled(ShareMessages.saveWidth(), width))
                .add(labelled(ShareMessages.saveHeight(), height))
                .add(Tag.button(ShareMessages.savePng(), () -> save("png")).with("class", "primary"))
                .add(Tag.button(ShareMessages.saveSvg(), () -> save("svg")));
        body.add(status).add(result).child("p caveat").text(caveat);
        body.add(link.holding(address).tag().visible(!address.isEmpty()))
                .add(new CopyField(ShareMessages.saveYaml(), 2)
                        .holding(TreeNotation.yaml(snapshot.still()))
                        .tag())
                .add(command.tag());
        resize(SIZES.get(1));
    }

    void copyLink() {
        link.copy();
    }

    @Override
    public void progress(double share) {
        status.text(ShareMessages.saveProgress((int) (100 * share)));
    }

    /** A sandboxed frame drops a download in silence, so the file is always offered a second way. */
    @Override
    public void done(Export export, Blob file, Message note) {
        String name = snapshot.frame().tree().family().name() + "-tree." + format;
        Blobs.download(file, name);
        Message ready = Message.sentences(ShareMessages.saveReady(name), note);
        if (format.equals("png")) {
            status.text(Message.sentences(ready, ShareMessages.savePngFallback()));
            result.add(export.canvas().with("role", "img").label(ShareMessages.savePicture()));
        } else {
            status.text(Message.sentences(ready, ShareMessages.saveSvgFallback()));
            result.add(CopyField.onRequest(file));
        }
    }

    @Override
    public void failed(Message message) {
        status.flag("data-wrong", true).text(message);
    }

    private Tag labelled(Message label, Tag field) {
        field.with("type", "text").with("inputmode", "numeric").on("input", event -> writeCommand());
        return Tag.of("label").text(label).add(field);
    }

    private void resize(Size size) {
        width.setValue(Integer.toString(size.width()));
        height.setValue(Integer.toString(size.height()));
        writeCommand();
    }

    private void writeCommand() {
        command.holding(TreeNotation.command(
                snapshot.still(), width.getValue().trim(), height.getValue().trim()));
    }

    private void save(String chosen) {
        cancel();
        format = chosen;
        result.clear();
        status.flag("data-wrong", false).text(ShareMessages.saveDrawing());
        try {
            running = new Export(result, snapshot, width.getValue(), height.getValue(), this).start(pool, format);
        } catch (BadInputException e) {
            failed(ValidationException.reasonOf(e));
        }
    }

    private void cancel() {
        if (running != null) {
            running.cancel();
        }
    }
}
