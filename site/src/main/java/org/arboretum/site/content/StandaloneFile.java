package org.arboretum.site.content;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.arboretum.link.Link;
import org.arboretum.link.ParsedLink;
import org.arboretum.param.Parameter;
import org.arboretum.site.io.InputFile;
import org.arboretum.site.language.Languages;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** One YAML file that a command reads without the site around it. The files that it names lie in its folder. */
public final class StandaloneFile {
    private final String name;
    private final ReadContext context;

    public StandaloneFile(Path file, Problems problems) throws IOException {
        InputFile.of(file).requirePlain();
        Path real = file.toRealPath();
        name = real.getFileName().toString();
        context = new ReadContext(new ContentFolder(real.resolveSibling("")), Languages.shipped(), problems);
    }

    public FileAssets assets() {
        return new FileAssets(context.folder::locate);
    }

    /** The file's top mapping, or null if it cannot be read. */
    public @Nullable Fields fields(String what, List<String> keys) {
        return context.open(name, what, keys);
    }

    /** The tree that these {@code tree:} values make, each laid over the last; null once mistakes are reported. */
    public @Nullable Tree tree(List<Node> layers, Origin origin) {
        TreeValues values = overlay(layers);
        Link link = values.finish(origin, context.folder, context.problems);
        if (link == null) {
            return null;
        }
        return treeAlone(link, values.options());
    }

    /** Notes which of these layers' values have an effect on the trees that were made of them. */
    public void noteUse(List<Node> layers, Predicate<Parameter> used) {
        context.ignored.note(overlay(layers), used);
    }

    /** Warns of the values that were noted, and never with an effect. */
    public void warnOfIgnoredValues() {
        context.ignored.reportTo(context.problems);
    }

    /** The trees that the file lists as a gallery. Its scores are not read, since they may be yet to come. */
    public List<Tree> galleryTrees() {
        Gallery gallery = GalleryReader.read(name, context, false);
        warnOfIgnoredValues();
        return gallery == null
                ? List.of()
                : gallery.specimens().stream()
                        .map(specimen -> treeAlone(specimen.link(), specimen.written()))
                        .toList();
    }

    private TreeValues overlay(List<Node> layers) {
        TreeValues values = TreeValues.NONE;
        for (Node layer : layers) {
            values = values.with(layer, List.of(), context.problems);
        }
        return values;
    }

    /** The commands that read such a file draw each tree whole, and act on none of its link's options. */
    private Tree treeAlone(Link link, WrittenOptions options) {
        options.texts()
                .forEach((option, text) -> ParsedLink.of(link.tree(), Map.of(option, text))
                        .warnings()
                        .forEach(warning -> context.problems.warn(options.origin(option), warning.english())));
        return link.tree();
    }
}
