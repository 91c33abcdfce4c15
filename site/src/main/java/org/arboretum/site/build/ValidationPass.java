package org.arboretum.site.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.diagram.Diagram;
import org.arboretum.link.InvalidOption;
import org.arboretum.link.LinkOption;
import org.arboretum.param.TextKind;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.io.Workers;
import org.arboretum.site.markdown.WrittenFormula;
import org.arboretum.site.pages.GrownTrees;
import org.arboretum.site.pages.Omissions;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/** Grows every tree once without drawing it, and typesets every formula, to find what only that can show. */
final class ValidationPass {
    private final GrownTrees grown;
    private final Problems mistakes;
    private final Problems fileErrors;
    private final FormulaCheck formulaCheck;
    private final Set<Tree> damaged = ConcurrentHashMap.newKeySet();
    private final Set<String> damagedIllustrations = ConcurrentHashMap.newKeySet();
    private final List<Runnable> jobs = new ArrayList<>();
    private final List<Runnable> formulaJobs = new ArrayList<>();

    /**
     * @param mistakes gets the errors that stop a build
     * @param fileErrors gets those that cost only their own trees
     */
    ValidationPass(GrownTrees grown, Problems mistakes, Problems fileErrors) {
        this.grown = grown;
        this.mistakes = mistakes;
        this.fileErrors = fileErrors;
        formulaCheck = new FormulaCheck(mistakes);
    }

    void add(Gallery gallery, BiConsumer<Origin, String> warn) {
        gallery.specimensAndCover().forEach(specimen -> jobs.add(() -> validate(specimen, warn)));
        jobs.addAll(new QuestionCheck(grown, mistakes, warn).jobsFor(gallery));
    }

    /** @param formulas all those of one file */
    void addFormulas(List<WrittenFormula> formulas, BiConsumer<Origin, String> warn) {
        formulaJobs.add(() -> formulaCheck.run(formulas, warn));
    }

    /** Adds what belongs to no one gallery: the site's cover and formulas, and the pictures in its texts. */
    void addShared(Content content, BiConsumer<Origin, String> warn) {
        addFormulas(content.formulasOf("site"), warn);
        Stream.ofNullable(content.settings().cover()).forEach(cover -> jobs.add(() -> validate(cover, warn)));
        content.illustrations().forEach(illustration -> jobs.add(() -> validate(illustration, warn)));
    }

    /** Gives what must be left out, since its files cannot be used. */
    Omissions run(int threads) throws IOException {
        // The engine serves one thread, so its work is one job.
        jobs.add(0, () -> formulaJobs.forEach(Runnable::run));
        Workers.inOrder(
                jobs.size(),
                threads,
                index -> {
                    jobs.get(index).run();
                    return index;
                },
                done -> {});
        return new Omissions(damaged, damagedIllustrations);
    }

    private void validate(Content.Illustration illustration, BiConsumer<Origin, String> warn) {
        Assets assets = grown.assets().warningTo(warning -> warn.accept(illustration.origin(), warning));
        try {
            assets.picture(illustration.file());
        } catch (BadInputException e) {
            damagedIllustrations.add(illustration.file());
            if (illustration.shown()) {
                fileErrors.error(illustration.origin(), Failures.reason(e));
            } else {
                warn.accept(illustration.origin(), "A link is broken. " + Failures.reason(e));
            }
        }
    }

    private void validate(Specimen specimen, BiConsumer<Origin, String> warn) {
        Problems problems = specimen.files().isEmpty() ? mistakes : fileErrors;
        Consumer<String> here = warning -> warn.accept(specimen.origin(), warning);
        Model model = problems.attempt(specimen.origin(), () -> grow(specimen, here));
        if (model == null) {
            damaged.add(specimen.tree());
            return;
        }
        if (!specimen.diagram().isEmpty()) {
            requireDiagram(specimen, model);
        }
        for (InvalidOption unknown : specimen.link().unknownNames(model)) {
            Origin origin = specimen.written().origin(unknown.option());
            // Content whose link names an unknown diagram has always been built, and must go on being built.
            if (unknown.option() == LinkOption.SHOW) {
                warn.accept(origin, unknown.warning().english());
            } else {
                mistakes.error(origin, unknown.reason().english());
            }
        }
    }

    private Model grow(Specimen specimen, Consumer<String> warn) {
        grown.description(specimen.tree());
        Model model = grown.model(specimen.tree());
        model.warnings().forEach(warning -> warn.accept(warning.english()));
        if (specimen.link().playback().isHeld()) {
            grown.model(grown.pictured(specimen).tree()).warnings().forEach(warning -> warn.accept(warning.english()));
        }
        specimen.files().forEach((name, use) -> {
            if (use == TextKind.FileUse.PICTURE) {
                grown.assets().warningTo(warn).picture(name);
            }
        });
        return model;
    }

    private void requireDiagram(Specimen specimen, Model model) {
        List<String> offered = model.diagrams().stream().map(Diagram::name).toList();
        if (Diagram.countsBoxes(specimen.diagram())) {
            mistakes.error(
                    specimen.origin(),
                    "Boxes are counted on a live tree. Give this section controls:, such as [zoom].");
        } else if (!offered.contains(specimen.diagram())) {
            mistakes.error(
                    specimen.origin(),
                    offered.isEmpty()
                            ? "This tree has no diagram. Remove " + Words.quote(specimen.diagram()) + "."
                            : Misspelling.describe("diagram", specimen.diagram(), offered));
        }
    }
}
