package org.arboretum.site.content;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.site.markdown.Markdown;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.site.yaml.YamlFile;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** What the readers of one content folder share: the folder, the problems so far, and what Markdown points at. */
final class ReadContext {
    static final int LONGEST_TITLE = 300;
    static final int LONGEST_CAPTION = 1_000;
    static final int MOST_TREES = 10_000;
    static final List<String> SPECIMEN_KEYS = List.of("title", "caption", "text", "diagram");

    final ContentFolder folder;
    final Language language;
    final Problems problems;
    final TextTargets targets;
    final IgnoredValues ignored = new IgnoredValues();
    private long trees;

    ReadContext(ContentFolder folder, Language language, Problems problems) {
        this.language = language;
        this.folder = folder;
        this.problems = problems;
        targets = new TextTargets(folder, problems);
    }

    /** The file's top mapping, or null if it cannot be read or is in a format still to come. */
    @Nullable
    Fields open(String file, String what, List<String> keys) {
        String text = problems.attempt(new Origin(file, 0), () -> folder.text(file, YamlFile.MOST_BYTES, problems));
        Node root =
                text == null ? null : YamlFile.parse(file, Normalizer.normalize(text, Normalizer.Form.NFC), problems);
        if (root == null) {
            return null;
        }
        Fields fields = new Fields(root, "A " + what + " file", problems);
        String format = fields.text("format");
        if (!format.isEmpty() && Decimals.parse(format) != Content.FORMAT) {
            problems.error(
                    fields.origin("format"),
                    "This Arboretum reads format " + Content.FORMAT + ", not " + Words.quote(format)
                            + ". Use a newer Arboretum, or write format: " + Content.FORMAT + ".");
            return null;
        }
        fields.allowOnly(what, keys);
        return fields;
    }

    /** Counts trees before they are made, and says whether they are within the limit. */
    boolean reserveTrees(long count, Origin origin) {
        boolean wasWithin = trees <= MOST_TREES;
        trees += count;
        if (wasWithin && trees > MOST_TREES) {
            problems.error(
                    origin,
                    "This brings the site to " + trees + " trees. The limit is " + MOST_TREES
                            + ": use fewer values, or make two sites.");
        }
        return trees <= MOST_TREES;
    }

    /** The tree that a page shows, or null once its mistakes have been reported. */
    @Nullable
    Link finish(TreeValues values, Origin origin, boolean live) {
        Link link = values.finish(origin, folder, problems);
        if (live) {
            ignored.excuse(values);
        } else if (link != null) {
            ignored.note(values, link.tree());
        }
        return link;
    }

    /** One entry of a list, or a cover. */
    @Nullable
    Specimen specimen(Node node, TreeValues base, String diagram, boolean live) {
        TreeValues values = base.with(node, SPECIMEN_KEYS, problems);
        Link link = finish(values, node.origin(), live);
        Fields fields = new Fields(
                node instanceof Node.Mapping ? node : new Node.Mapping(node.origin(), Map.of()), "A tree", problems);
        String title = fields.line("title", LONGEST_TITLE);
        String caption = fields.line("caption", LONGEST_CAPTION);
        Prose text = prose(fields, "text");
        return link == null
                ? null
                : new Specimen(
                        node.origin(),
                        link,
                        values.options(),
                        title,
                        caption,
                        text,
                        fields.read("diagram", Words::lower, diagram));
    }

    @Nullable
    Specimen cover(Fields fields, TreeValues base) {
        Node cover = fields.node("cover");
        return cover == null ? null : specimen(cover, base, "", false);
    }

    Prose prose(Fields fields, String key) {
        String text = fields.text(key);
        if (text.isEmpty()) {
            return Prose.NONE;
        }
        // A block of text ends in a line break, and starts on the line after its key.
        boolean block =
                fields.node(key) instanceof Node.Scalar scalar && scalar.text().contains("\n");
        Origin origin = fields.origin(key);
        return Markdown.read(
                text, new Origin(origin.file(), origin.line() + (block ? 1 : 0)), targets, language, problems);
    }
}
