package org.arboretum.web.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.fit.Diameters;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.link.ParsedLink;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Family;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.RenderService;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.state.Inquiry;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.JSBody;

/** The diameters of one of our own trees, which stays live so that the fit follows its sliders. */
final class TreeSource implements DiameterSource {
    private static final int MOST_SLIDERS = 4;

    private final PageElements elements;
    private final FitResults results;
    private final Tag shown;
    private final Tag presets;
    private final WorkerPool pool;
    private String text = "";
    private Inquiry measuring = new Inquiry(reason -> {});
    private double[] widths = new double[0];
    private double exponent = Double.NaN;
    private Message sampling = Message.EMPTY;
    private Message failure = Message.EMPTY;

    /** @param practice takes a picture of the tree, to be measured by hand */
    TreeSource(PageElements elements, FitResults results, WorkerPool pool, Blobs.Receiver practice) {
        this.elements = elements;
        this.pool = pool;
        this.results = results;
        shown = elements.optional("tree", "fractal-tree").with("id", "tree").on("change", event -> {
            text = textOf(event.getTarget());
            results.changed();
        });
        presets = elements.get("presets")
                .on("change", event -> open(event.getTarget().getValue()));
        elements.get("link").on("change", event -> open(event.getTarget().getValue()));
        elements.onClick("practise", () -> picture(shown, practice));
        for (Family family : Families.ALL) {
            if (family.hasDiameters()) {
                Tag group = presets.optionGroup(family.title());
                for (Preset preset : family.presets()) {
                    group.option(Link.treeOf(family, preset).text(), preset.title());
                }
            }
        }
    }

    @Override
    public void whenReady(Runnable then) {
        if (text.isEmpty()) {
            open("");
            return;
        }
        measuring.cancel();
        failure = Message.EMPTY;
        measuring = new Inquiry(reason -> {
            failure = reason;
            then.run();
        });
        measuring.proceed(() -> {
            TreeInput input = new TreeInput(ParsedLink.of(text).link().tree(), Map.of());
            measuring.ask(pool, RenderService.diametersRequest(input), Priority.INTERACTIVE, answer -> {
                double[] numbers = answer.numbers();
                widths = Arrays.copyOf(numbers, numbers.length - 1);
                exponent = numbers[numbers.length - 1];
                sampling = answer.message();
                then.run();
            });
        });
    }

    @Override
    public Diameters read() {
        if (!failure.isEmpty()) {
            throw new ValidationException(failure);
        }
        return Diameters.ofTree(widths);
    }

    @Override
    public double truth() {
        return exponent;
    }

    @Override
    public Message origin() {
        return Message.sentences(
                Double.isNaN(exponent)
                        ? FitMessages.checkNoTruth()
                        : FitMessages.truth(Decimals.roundToDigits(exponent, 4)),
                sampling);
    }

    /** No link means the first preset. */
    void open(String link) {
        text = link.trim().isEmpty() ? firstPreset() : link;
        presets.setValue(text);
        try {
            Tree tree = ParsedLink.of(text).link().tree();
            shown.with("tree", tree.text() + "&controls=" + sliders(tree));
        } catch (BadInputException e) {
            // The element explains it, and so will the results.
            shown.with("tree", text);
        }
        if (!elements.has("tree")) {
            // A visitor who came for the forks should not pay for a tree.
            elements.get("tree-place").append(shown);
        }
        results.startOn(this);
    }

    private String firstPreset() {
        Tag first = presets.querySelector("option");
        return first == null ? "" : first.getValue();
    }

    private static String sliders(Tree tree) {
        List<String> names = new ArrayList<>();
        for (Parameter parameter : tree.family().parameters()) {
            if (parameter.role() == Parameter.Role.SHAPE
                    && parameter.kind() instanceof Range
                    && names.size() < MOST_SLIDERS) {
                names.add(parameter.name());
            }
        }
        return String.join(",", names);
    }

    @JSBody(params = "element", script = "return element.tree;")
    private static native String textOf(Tag element);

    @JSBody(
            params = {"element", "receiver"},
            script = "element['export']('png', 1600).then(receiver);")
    private static native void picture(Tag element, Blobs.Receiver receiver);
}
