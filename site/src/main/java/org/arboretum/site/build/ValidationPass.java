package org.arboretum.site.build;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.arboretum.catalogue.InvalidOption;
import org.arboretum.catalogue.LinkOption;
import org.arboretum.diagram.Diagram;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.Specimen;
import org.arboretum.site.io.Workers;
import org.arboretum.site.pages.GrownTrees;
import org.arboretum.site.pages.LeftOut;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Spelling;
import org.arboretum.text.Words;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/** Grows every tree once, without drawing it, to find what only growing can show. */
final class ValidationPass {
    private final GrownTrees grown;
    private final Problems mistakes;
    private final Problems fileErrors;
    private final Set<Tree> damaged = ConcurrentHashMap.newKeySet();

    private ValidationPass(GrownTrees grown, Problems mistakes, Problems fileErrors) {
        this.grown = grown;
        this.mistakes = mistakes;
        this.fileErrors = fileErrors;
    }

    /**
     * Gives what must be left out, since its files cannot be used.
     *
     * @param unvalidated picks the galleries that need it
     * @param mistakes gets the errors that stop a build
     * @param fileErrors gets those that cost only their own trees
     */
    static LeftOut run(
            Content content,
            Predicate<Gallery> unvalidated,
            GrownTrees grown,
            int threads,
            Problems mistakes,
            Problems fileErrors)
            throws IOException {
        ValidationPass pass = new ValidationPass(grown, mistakes, fileErrors);
        List<Specimen> specimens = content.specimensAndCovers(unvalidated);
        Workers.inOrder(specimens.size(), threads, index -> pass.grow(specimens.get(index)), specimen -> {});
        Set<String> illustrations = new HashSet<>();
        for (Content.Illustration each : content.illustrations()) {
            if (fileErrors.attempt(each.origin(), () -> grown.assets().picture(each.file())) == null) {
                illustrations.add(each.file());
            }
        }
        return new LeftOut(pass.damaged, illustrations);
    }

    private Specimen grow(Specimen specimen) {
        Problems problems = specimen.files().isEmpty() ? mistakes : fileErrors;
        Model model = problems.attempt(specimen.origin(), () -> {
            grown.description(specimen.tree());
            return grown.model(specimen.tree());
        });
        if (model == null) {
            damaged.add(specimen.tree());
            return specimen;
        }
        model.warnings().forEach(warning -> mistakes.warn(specimen.origin(), warning.english()));
        if (!specimen.diagram().isEmpty()) {
            requireDiagram(specimen, model);
        }
        for (InvalidOption unknown : specimen.link().unknownNames(model)) {
            Origin origin = specimen.written().origin(unknown.option());
            // Content that names an unknown diagram in a link has always been built, and must go on being built.
            if (unknown.option() == LinkOption.SHOW) {
                mistakes.warn(origin, unknown.warning());
            } else {
                mistakes.error(origin, unknown.reason());
            }
        }
        return specimen;
    }

    private void requireDiagram(Specimen specimen, Model model) {
        List<String> offered = model.diagrams().stream().map(Diagram::name).toList();
        if (!offered.contains(specimen.diagram())) {
            mistakes.error(
                    specimen.origin(),
                    offered.isEmpty()
                            ? "This tree has no diagram. Remove " + Words.quote(specimen.diagram()) + "."
                            : Spelling.unknown("diagram", specimen.diagram(), offered));
        }
    }
}
