package org.arboretum.site.content;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.arboretum.link.Link;
import org.arboretum.site.language.LanguageTags;
import org.arboretum.site.language.Languages;
import org.arboretum.site.language.Translation;
import org.arboretum.site.markdown.Markdown;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.markdown.WrittenFormula;
import org.arboretum.site.scores.ScoreFiles;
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

    final ScoreFiles scoreFiles = new ScoreFiles();
    final ContentFolder folder;
    final Languages languages;
    final Problems problems;
    final TextTargets targets;
    final IgnoredValues ignored = new IgnoredValues();
    final Map<String, PageAnchors> anchors = new HashMap<>();

    /** English, until site.yaml has been read. */
    Translation siteLanguage;

    /** That of the file being read. */
    Translation language;

    private final TextLimits limits;
    private final Map<String, List<WrittenFormula>> formulas = new TreeMap<>();
    private PageAnchors page = PageAnchors.ofHome();
    private long trees;

    ReadContext(ContentFolder folder, Languages languages, Problems problems) {
        this.languages = languages;
        siteLanguage = languages.of(LanguageTags.ENGLISH);
        language = siteLanguage;
        this.folder = folder;
        this.problems = problems;
        limits = new TextLimits(problems);
        targets = new TextTargets(folder, problems, limits);
        anchors.put(page.page, page);
    }

    /** Says on which page the texts that follow stand. Until this is called, it is the home page. */
    void turnTo(PageAnchors next) {
        page = next;
        anchors.put(next.page, next);
    }

    /** The language that a file names, or else the site's. The texts that follow are read in it. */
    Translation speakAs(Fields file) {
        language = file.read("language", languages::of, siteLanguage);
        if (file.node("language") != null && languages.lacks(language.tag())) {
            problems.warn(
                    file.origin("language"),
                    "Arboretum has no words in " + language.tag()
                            + ", so its labels and numbers stay in English. It has "
                            + String.join(", ", languages.tags()) + ". Add yours with: arboretum translate --language "
                            + language.tag());
        }
        return language;
    }

    /** By file. A site that has too many is refused before any is typeset. */
    Map<String, List<WrittenFormula>> formulas() {
        return limits.arePassed() ? Map.of() : formulas;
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
        String title = title(fields, "title");
        String caption = sentence(fields, "caption");
        Prose text = proseBeside(fields, "text");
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

    /** A title, which is plain text. It is kept whole, since addresses are made of it. */
    String title(Fields fields, String key) {
        String title = fields.line(key, LONGEST_TITLE);
        if (!Markdown.withoutComments(title).equals(title)) {
            problems.warn(fields.origin(key), key + " is plain text, so readers see its <!-- -->. Use a # comment.");
        }
        return warnOfFormula(fields, key, title);
    }

    /** A caption or a summary, which is plain text less its comments. */
    String sentence(Fields fields, String key) {
        return warnOfFormula(
                fields,
                key,
                Markdown.withoutComments(fields.line(key, LONGEST_CAPTION)).strip());
    }

    private String warnOfFormula(Fields fields, String key, String text) {
        if (text.length() <= LONGEST_CAPTION && Markdown.hasFormula(text)) {
            problems.warn(
                    fields.origin(key),
                    key
                            + " is plain text, so its formula is shown as typed. Type the signs themselves, as in x² or π.");
        }
        return text;
    }

    Prose prose(Fields fields, String key) {
        return prose(fields, key, targets.on(page.page, page.headings));
    }

    /** For a text that belongs to the present page, but stands on one of its own. */
    Prose proseBeside(Fields fields, String key) {
        return prose(fields, key, targets.under(page.page));
    }

    private Prose prose(Fields fields, String key, Markdown.Targets links) {
        String text = fields.text(key);
        if (text.isEmpty() || !limits.admitText(text, fields.origin(key))) {
            return Prose.NONE;
        }
        // A block of text ends in a line break, and starts on the line after its key.
        boolean block =
                fields.node(key) instanceof Node.Scalar scalar && scalar.text().contains("\n");
        Origin origin = fields.origin(key);
        Prose prose = Markdown.read(
                text, new Origin(origin.file(), origin.line() + (block ? 1 : 0)), links, language, problems);
        if (!limits.admitProse(prose, origin)) {
            return Prose.NONE;
        }
        if (!prose.formulas().isEmpty()) {
            formulas.computeIfAbsent(origin.file(), file -> new ArrayList<>()).addAll(prose.formulas());
        }
        return prose;
    }
}
