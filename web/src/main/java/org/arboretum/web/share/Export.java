package org.arboretum.web.share;

import java.util.List;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.param.Choice;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.picture.Patches;
import org.arboretum.web.picture.RenderJob;
import org.arboretum.web.service.Patch;
import org.arboretum.web.service.RenderService;
import org.arboretum.web.service.SceneInput;
import org.arboretum.web.state.Snapshot;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.Task;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.file.Blob;

/** Has the page's workers make a PNG or an SVG of a scene. */
final class Export implements RenderJob.Watcher {
    private final SceneInput scene;
    private final String title;
    private final String packedLanguage;
    private final Outcome outcome;
    private final Tag canvas = Tag.of("canvas");
    private Runnable cancellation = () -> {};

    /** Hears how an export goes. */
    interface Outcome {
        default void progress(double share) {}

        /** {@code note} says what detail the file leaves out, or is empty. */
        void done(Export export, Blob file, Message note);

        void failed(Message message);
    }

    /** The file takes the language of {@code place}. A size that is not allowed is refused here, as bad input. */
    Export(Tag place, Snapshot snapshot, String width, String height, Outcome outcome) {
        scene = snapshot.scene(SizeFields.side("width", width), SizeFields.side("height", height));
        title = Localiser.text(snapshot.frame().caption(), place);
        packedLanguage = Localiser.packedLanguageOf(place);
        this.outcome = outcome;
    }

    Export start(WorkerPool pool, String format) {
        if (Choice.ofNames(List.of("png", "svg")).canonical("format", format).equals("svg")) {
            Task task = pool.ask(
                    RenderService.svgRequest(scene, title, packedLanguage),
                    Priority.EXPORT,
                    answer -> outcome.done(this, Blobs.ofText(answer.text(), "image/svg+xml"), answer.message()),
                    outcome::failed);
            cancellation = task::cancel;
        } else {
            Canvases.resize(canvas, scene.width(), scene.height());
            cancellation = RenderJob.tiled(pool, scene, Priority.EXPORT, this)::cancel;
        }
        return this;
    }

    /** The finished pixels of a PNG. */
    Tag canvas() {
        return canvas;
    }

    void cancel() {
        cancellation.run();
    }

    @Override
    public void drew(RenderJob source, Patch patch) {
        Patches.paint(canvas, patch);
        outcome.progress(source.progress());
        if (source.finished()) {
            Message note = source.coarsened() ? CommonMessages.coarsened() : Message.EMPTY;
            ImageCodec.encode(
                    canvas, file -> outcome.done(this, file, note), () -> outcome.failed(ShareMessages.saveTooLarge()));
        }
    }

    @Override
    public void failed(Message reason) {
        outcome.failed(reason);
    }
}
