package org.arboretum.web.measure;

import org.arboretum.BadInputException;
import org.arboretum.fit.Diameters;
import org.arboretum.fit.Plots;
import org.arboretum.fit.PowerLawChecks;
import org.arboretum.fit.PowerLawFit;
import org.arboretum.fit.Suggestions;
import org.arboretum.message.Language;
import org.arboretum.message.MeasureMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Count;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.jspecify.annotations.Nullable;

/** The fit of the chosen source: its two settings, the exponent and the plots. */
final class FitResults {
    /** In milliseconds: typing or dragging must pause this long before a source is read again. */
    private static final int PAUSE = 120;

    private final PageElements elements;
    private final Tag counts;
    private final FitSetting lambda;
    private final FitSetting minimum;
    private final Timer reading = new Timer(this::awaitSource);
    private @Nullable DiameterSource source;
    private Diameters diameters = new Diameters();
    private Suggestions suggestions = new Suggestions(diameters);
    private Message unreadable = Message.EMPTY;
    private String plot = "";
    private boolean awake;

    FitResults(PageElements elements) {
        this.elements = elements;
        // In a theme made from the first release, the hint has words of its own around this element.
        Tag hint = elements.get("counts").closest(".hint");
        counts = hint != null ? hint : elements.get("counts");
        lambda = new FitSetting(elements, "lambda", PowerLawFit.LAMBDAS, this::show);
        minimum = new FitSetting(elements, "minimum", PowerLawFit.MINIMA, this::show);
        elements.onClick(
                "save-plot", () -> Blobs.download(Blobs.ofText(Plots.asFile(plot), "image/svg+xml"), "exponent.svg"));
    }

    /** Uses the source whenever its radio button is chosen. */
    void offer(Tag radio, DiameterSource offered) {
        radio.on("change", event -> startOn(offered));
        if (radio.isChecked()) {
            startOn(offered);
        }
    }

    /** Reads a source that has new diameters, perhaps in another unit, and so drops the old settings. */
    void startOn(DiameterSource chosen) {
        source = chosen;
        lambda.forget();
        minimum.forget();
        changed();
    }

    /** Nothing is measured until the fit is first shown, since a tree takes a phone a while. */
    void wake() {
        if (!awake) {
            awake = true;
            changed();
        }
    }

    void changed() {
        if (!awake) {
            return;
        }
        elements.get("results").with("aria-busy", "true");
        reading.start(PAUSE);
    }

    private static Message grouped(double count) {
        boolean whole = count == Math.rint(count) && count < Integer.MAX_VALUE;
        return Message.numeral(whole ? Count.of((int) count).grouped() : Decimals.significant(count, 6));
    }

    private void awaitSource() {
        DiameterSource awaited = source;
        if (awaited == null) {
            read();
        } else {
            awaited.whenReady(() -> {
                if (awaited.equals(source) && !reading.running()) {
                    read();
                }
            });
        }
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
        elements.get("results").with("aria-busy", "false");
    }

    private void show() {
        boolean any = diameters.count() > 0;
        Message remark = unreadable;
        Language language = Localiser.languageOf(elements.get("results"));
        PowerLawFit fit = null;
        if (any) {
            try {
                double step = lambda.value(
                        suggestions::lambda, PowerLawFit.LAMBDAS.sliderMin(), PowerLawFit.LAMBDAS.sliderMax());
                double least = minimum.value(
                        () -> suggestions.minimum(step), diameters.thinnest() / 1.25, diameters.thickest());
                fit = PowerLawFit.of(diameters, step, least);
                PowerLawChecks checks = new PowerLawChecks(diameters, fit);
                remark = Message.sentences(checks.warnings(source == null ? Double.NaN : source.truth()));
                elements.optional("origin", "p").text(source == null ? Message.EMPTY : source.origin());
                elements.optional("error-meaning", "p").text(checks.meaningOfError());
                elements.get("exponent").text(fit.summary());
                counts.text(MeasureMessages.counts(grouped(fit.n()), grouped(diameters.branches())));
                elements.get("by-minimum").markup(Plots.byMinimum(diameters, fit, language));
                elements.get("by-lambda").markup(Plots.byLambda(diameters, fit, language));
            } catch (BadInputException e) {
                remark = ValidationException.reasonOf(e);
            }
            plot = Plots.tail(diameters, fit, language);
            elements.get("plot").markup(plot);
        }
        elements.get("remark").text(remark);
        elements.get("results")
                .with("data-state", fit != null ? "fitted" : any ? "unfitted" : remark.isEmpty() ? "empty" : "error");
    }
}
