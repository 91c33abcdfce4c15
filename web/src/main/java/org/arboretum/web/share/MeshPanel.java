package org.arboretum.web.share;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.link.Link;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.message.MeshMessages;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.MeshFileJob;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.arboretum.web.state.Snapshot;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.Task;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.file.Blob;

/** Saves the tree as one kind of 3D file. */
final class MeshPanel implements SavePanel {
    private final Tag tag = Tag.of("div");
    private final Map<MeshOptions.Setting, Tag> fields = new LinkedHashMap<>();
    private final MeshFormat format;
    private final WorkerPool pool;
    private final Snapshot snapshot;
    private final SaveStatus status;

    MeshPanel(MeshFormat format, WorkerPool pool, Snapshot snapshot, SaveStatus status) {
        this.format = format;
        this.pool = pool;
        this.snapshot = snapshot;
        this.status = status;
        tag.child("p").text(MeshMessages.about(format.extension));
        Tag line = tag.child("div line");
        for (MeshOptions.Setting setting : MeshOptions.settings(format)) {
            Tag field = SizeFields.field(line, setting.label(), "decimal");
            field.flag("data-long", setting.usual().length() > 6)
                    .displayValue(setting.range().displayInField(setting.usual()));
            fields.put(setting, field);
        }
        line.add(Tag.button(MeshMessages.save(format.extension), () -> status.begin(this::start))
                .with("class", "primary"));
    }

    @Override
    public Message title() {
        return MeshMessages.title(format.extension);
    }

    @Override
    public Tag tag() {
        return tag;
    }

    @Override
    public String command() {
        List<String> flags = new ArrayList<>();
        for (Map.Entry<String, String> setting : typed().entrySet()) {
            flags.add("--" + setting.getKey() + " " + setting.getValue());
        }
        return TreeNotation.command(Link.of(snapshot.frame().tree()), String.join(" ", flags), format.extension);
    }

    @Override
    public Link entry() {
        return snapshot.still();
    }

    private Map<String, String> typed() {
        Map<String, String> typed = new LinkedHashMap<>();
        for (Map.Entry<MeshOptions.Setting, Tag> field : fields.entrySet()) {
            typed.put(
                    field.getKey().name(),
                    field.getValue().typedValue(field.getKey().range()));
        }
        return typed;
    }

    private Runnable start() {
        for (Map.Entry<MeshOptions.Setting, Tag> field : fields.entrySet()) {
            field.getValue().checkedValue(field.getKey().name(), field.getKey().range());
        }
        Request request = MeshFileJob.request(snapshot.frame().input(), MeshOptions.of(format, typed()));
        Task task = pool.ask(request, Priority.EXPORT, this::done, status::failed);
        task.onProgress(status::progress);
        return task::cancel;
    }

    private void done(Packet answer) {
        Blob file = Blobs.ofWords(answer.bitmap().pixels(), format.mediaType);
        String name = snapshot.frame().tree().family().name() + "-tree." + format.extension;
        String address = Blobs.addressOf(file);
        status.onClear(() -> Blobs.release(address));
        Tag link = Tag.of("a").with("href", address).with("download", name).text(Message.verbatim(name));
        status.ready(file, name, Message.sentences(answer.message(), MeshMessages.fallback()), link);
    }
}
