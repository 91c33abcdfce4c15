package org.arboretum.web.measure;

import org.arboretum.BadInputException;
import org.arboretum.fit.Diameters;
import org.arboretum.fit.Fit;
import org.arboretum.fit.Plots;
import org.arboretum.fit.Suggestions;
import org.arboretum.message.Language;
import org.arboretum.message.MeasureMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Count;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.jspecify.annotations.Nullable;

/** The fit of the chosen source: its two settings, the exponent and the plots. */
final class Results {
    /** In milliseconds: typing or dragging must pause this long before a source is read again. */
    private static final int PAUSE = 120;

    private final Parts parts;
    private final Setting lambda;
    private final Setting minimum;
    private final Timer reading = new Timer(this::read);
    private @Nullable Source source;
    private Diameters diameters = new Diameters();
    private Suggestions suggestions = new Suggestions(diameters);
    private Message unreadable = Message.EMPTY;
    private String plot = "";

    Results(Parts parts) {
        this.parts = parts;
        lambda = new Setting(parts, "lambda", Fit.LAMBDAS, this::show);
        minimum = new Setting(parts, "minimum", Fit.MINIMA, this::show);
        parts.onClick(
                "save-plot", () -> Blobs.download(Blobs.ofText(Plots.asFile(plot), "image/svg+xml"), "exponent.svg"));
    }

    /** Uses the source whenever its radio button is chosen. */
    void offer(Tag radio, Source offered) {
        radio.on("change", event -> startOn(offered));
        if (radio.isChecked()) {
            startOn(offered);
        }
    }

    /** Reads a source that has new diameters, perhaps in another unit, and so drops the old settings. */
    void startOn(Source chosen) {
        source = chosen;
        lambda.forget();
        minimum.forget();
        changed();
    }

    void changed() {
        parts.get("results").with("aria-busy", "true");
        reading.start(PAUSE);
    }

    private static Message grouped(int count) {
        return Message.numeral(Count.of(count).grouped());
    }

    private void read() {
        unreadable = Message.EMPTY;
        diameters = new Diameters();
        try {
            diameters = source == null ? diameters : source.read();
        } catch (BadInputException e) {
            unreadable = ValidationException.reasonOf(e);
        }
        suggestions = new Suggestions(diameters);
        show();
        parts.get("results").with("aria-busy", "false");
    }

    private void show() {
        boolean any = diameters.count() > 0;
        Message remark = unreadable;
        Language language = Localiser.languageOf(parts.get("results"));
        Fit fit = null;
        if (any) {
            try {
                double step = lambda.value(suggestions::lambda, Fit.LAMBDAS.sliderMin(), Fit.LAMBDAS.sliderMax());
                double least = minimum.value(
                        () -> suggestions.minimum(step), diameters.thinnest() / 1.25, diameters.thickest());
                fit = Fit.of(diameters, step, least);
                remark = fit.caution();
                parts.get("exponent").text(fit.summary());
                parts.get("counts").text(MeasureMessages.counts(grouped(fit.n()), grouped(diameters.count())));
                parts.get("by-minimum").markup(Plots.byMinimum(diameters, fit, language));
                parts.get("by-lambda").markup(Plots.byLambda(diameters, fit, language));
            } catch (BadInputException e) {
                remark = ValidationException.reasonOf(e);
            }
            plot = Plots.tail(diameters, fit, language);
            parts.get("plot").markup(plot);
        }
        parts.get("remark").text(remark);
        parts.get("results")
                .with("data-state", fit != null ? "fitted" : any ? "unfitted" : remark.isEmpty() ? "empty" : "error");
    }
}
