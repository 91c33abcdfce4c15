package org.arboretum.web.measure;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.fit.Diameters;
import org.arboretum.message.MeasureMessages;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.file.Blob;

/** The lengths of lines drawn across the branches of a photo, as Gao measured the carved screens. */
final class PhotoSource implements DiameterSource {
    private static final int LONGEST_SIDE = 4096;

    private final PageElements elements;
    private final FitResults results;
    private final WorkerPool pool;
    private final MeasuringCanvas sheet;

    /** Every state so far. A new photo is one too, so that Undo brings back the old one with its lines. */
    private final List<Step> steps = new ArrayList<>();

    private boolean unsaved;

    private record Step(Bitmap photo, List<MeasuredLine> lines) {}

    PhotoSource(PageElements elements, FitResults results, WorkerPool pool) {
        this.pool = pool;
        this.elements = elements;
        this.results = results;
        sheet = new MeasuringCanvas(elements, this::record);
        elements.onClick("undo", this::undo);
        elements.onClick("clear", () -> record(List.of()));
        elements.onClick("save-lines", this::save);
        elements.get("sheet").on("keydown", event -> {
            if (event.withCommand() && event.getKey().equals("z")) {
                undo();
            }
        });
        Browser.askBeforeLeaving(() -> unsaved);
    }

    void open(Blob file) {
        pool.decode(
                file,
                LONGEST_SIDE,
                this::begin,
                () -> elements.get("photo-problem").visible(true));
    }

    @Override
    public Diameters read() {
        List<MeasuredLine> lines = steps.isEmpty() ? List.of() : last().lines;
        double[] lengths = new double[lines.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = lines.get(i).length();
        }
        return new Diameters(lengths);
    }

    private void begin(Bitmap photo) {
        steps.add(new Step(photo, List.of()));
        show();
        results.startOn(this);
        elements.get("sheet").focus();
    }

    private void record(List<MeasuredLine> lines) {
        steps.add(new Step(last().photo, lines));
        show();
    }

    private void undo() {
        if (steps.size() > 1) {
            steps.remove(steps.size() - 1);
            show();
        }
    }

    private void show() {
        List<MeasuredLine> lines = last().lines;
        unsaved = !lines.isEmpty();
        elements.get("photo-problem").visible(false);
        elements.get("photo-work").visible(true);
        elements.enable("undo", steps.size() > 1);
        elements.enable("clear", !lines.isEmpty());
        elements.get("save-lines").flag("disabled", lines.isEmpty());
        elements.get("line-count").text(MeasureMessages.lines(lines.size()));
        sheet.show(last().photo, lines);
        results.changed();
    }

    private void save() {
        StringBuilder csv = new StringBuilder("diameter,x0,y0,x1,y1\n");
        for (MeasuredLine line : last().lines) {
            csv.append(line.csv()).append('\n');
        }
        Blobs.download(Blobs.ofText(csv.toString(), "text/csv"), "diameters.csv");
        unsaved = false;
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }
}
