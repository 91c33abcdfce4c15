package org.arboretum.web.share;

import java.util.List;
import java.util.Objects;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.param.Choice;
import org.arboretum.param.Range;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.svg.SvgDrawing;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.TaskScheduler;
import org.arboretum.web.picture.Failures;
import org.arboretum.web.picture.RenderJob;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** Makes a PNG or an SVG of a scene in slices, so that the page stays alive however large it is. */
final class Export implements RenderJob.Watcher, TaskScheduler.Job {
    /** Browsers refuse much larger canvases, or run out of memory on them. */
    private static final Range SIDES = Range.wholeNumbers(1, 8192);

    private final Scene scene;
    private final String title;
    private final Language language;
    private final Outcome outcome;
    private final Tag canvas = Tag.of("canvas");
    private @Nullable RenderJob render;
    private @Nullable SvgDrawing svg;

    /** Hears how an export goes. */
    interface Outcome {
        default void progress(double share) {}

        /** {@code note} says what detail the file leaves out, or is empty. */
        void done(Export export, Blob file, Message note);

        void failed(Message message);
    }

    /** The file takes the language of {@code place}. A size that is not allowed is refused here, as bad input. */
    Export(Tag place, Snapshot snapshot, String width, String height, Outcome outcome) {
        scene = snapshot.scene(side("width", width), side("height", height));
        title = Localiser.text(snapshot.frame().caption(), place);
        language = Localiser.languageOf(place);
        this.outcome = outcome;
    }

    Export start(String format) {
        if (Choice.ofNames(List.of("png", "svg")).canonical("format", format).equals("svg")) {
            svg = new SvgDrawing(scene);
            TaskScheduler.last(this);
        } else {
            canvas.with("width", scene.width()).with("height", scene.height());
            render = new RenderJob(scene, Quality.FULL, this);
            TaskScheduler.last(render);
        }
        return this;
    }

    /** The finished pixels of a PNG. */
    Tag canvas() {
        return canvas;
    }

    void cancel() {
        TaskScheduler.cancel(this);
        if (render != null) {
            render.cancel();
        }
    }

    @Override
    public boolean advance() {
        SvgDrawing drawing = Objects.requireNonNull(svg);
        try {
            if (!drawing.advance(300)) {
                return false;
            }
            Blob file = Blobs.ofText(drawing.text(title, language), "image/svg+xml");
            outcome.done(this, file, drawing.omission());
        } catch (RuntimeException e) {
            failed(e);
        }
        return true;
    }

    @Override
    public void drew(RenderJob source, Drawing drawing, int first) {
        Canvases.paintRows(canvas, drawing.bitmap(), first, drawing.finishedRows());
        outcome.progress((double) drawing.finishedRows() / scene.height());
        if (source.finished()) {
            Message note = drawing.coarsened() ? CommonMessages.coarsened() : Message.EMPTY;
            ImageCodec.encode(
                    canvas, file -> outcome.done(this, file, note), () -> outcome.failed(ShareMessages.saveTooLarge()));
        }
    }

    @Override
    public void failed(RuntimeException cause) {
        outcome.failed(Failures.reasonOf(cause));
    }

    private static int side(String name, String text) {
        return (int) Decimals.parse(SIDES.canonical(name, text));
    }
}
