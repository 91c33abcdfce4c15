package org.arboretum.site.markdown;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.message.Language;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** Reads Markdown with tables and formulas. Comments are dropped, other HTML stays text, and no link can run a script. */
public final class Markdown {
    private static final int LONGEST = 100_000;
    private static final int DEEPEST = 40;

    /** A reference repeats its address and title wherever it is used. */
    private static final int MOST_LINK_CHARACTERS = 10 * LONGEST;

    private static final Pattern OUTSIDE = Pattern.compile("(?i)(https?://|mailto:).*");
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

    /** Spans for what lies within a line would take quadratic time, so lines are counted from their block's first. */
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .enabledBlockTypes(Set.of(
                    BlockQuote.class,
                    Heading.class,
                    FencedCodeBlock.class,
                    ThematicBreak.class,
                    ListBlock.class,
                    IndentedCodeBlock.class))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();

    /** Knows the site's own addresses. */
    public interface Targets {
        /** Where a link leads; null if it is to be left out. */
        @Nullable
        Destination link(String target, Origin origin);

        /** The address of a picture, from the site's root; null if it names none. */
        @Nullable
        String picture(String target, Origin origin);

        /** A new id for a heading of the page. Each of a text's headings gets its own before any link is looked up. */
        String headingId(String title);
    }

    /**
     * Where a link leads.
     *
     * @param address from the site's root, or from a # for a place on the same page
     * @param savedAs the name under which a browser should save the file, or empty if it should show it
     */
    public record Destination(String address, String savedAs) {}

    private record Placed(Node node, Origin origin) {}

    private final MaskedText masked;
    private final Targets targets;
    private final Problems problems;
    private final List<Placed> linksAndPictures = new ArrayList<>();
    private final IdentityHashMap<Node, Map<String, String>> attributes = new IdentityHashMap<>();
    private int line;
    private long linkCharacters;

    private Markdown(MaskedText masked, Targets targets, Problems problems) {
        this.problems = problems;
        this.masked = masked;
        this.targets = targets;
    }

    /** Reads a text whose first line stands at {@code start}. */
    public static Prose read(String text, Origin start, Targets targets, Language language, Problems problems) {
        Prose prose = problems.attempt(start, () -> {
            if (text.length() > LONGEST) {
                throw new BadInputException(
                        "This text is longer than the limit of " + LONGEST + " characters. Split it into sections.");
            }
            return new Markdown(Masking.of(text, start, problems), targets, problems).render(language);
        });
        return prose == null ? Prose.NONE : prose;
    }

    /** The text less every whole comment. */
    public static String withoutComments(String text) {
        StringBuilder kept = new StringBuilder();
        int at = 0;
        for (int open = text.indexOf("<!--"); open >= 0; open = text.indexOf("<!--", at)) {
            int close = text.indexOf("-->", open + 2);
            if (close < 0) {
                break;
            }
            kept.append(text, at, open);
            at = close + "-->".length();
        }
        return kept.append(text, at, text.length()).toString();
    }

    /** Whether this text, read as Markdown, would have a formula that no one could take for anything else. */
    public static boolean hasFormula(String text) {
        FormulaSyntax syntax = new FormulaSyntax(text);
        for (int at = 0; at < text.length(); at++) {
            FormulaSyntax.Found found = "$\\".indexOf(text.charAt(at)) < 0 ? null : syntax.at(at);
            if (found != null
                    && (found.certain()
                            || FormulaSyntax.TEX.matcher(found.formula().tex()).find())) {
                return true;
            }
        }
        return false;
    }

    private Prose render(Language language) {
        String text = masked.text();
        ParserLimits.require(text);
        Node document = PARSER.parse(text);
        adapt(document, 0, false);
        linksAndPictures.forEach(this::aim);
        List<WrittenFormula> formulas = new ArrayList<>();
        String markup = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(
                        context -> (node, tag, own) -> own.putAll(attributes.getOrDefault(node, Map.of())))
                .nodeRendererFactory(context -> new FormulaNode.Renderer(context.getWriter(), formulas))
                .nodeRendererFactory(context -> new Answer.Renderer(context, language))
                .build()
                .render(document);
        if (language.numeral("0.5").contains(",")) {
            formulas.replaceAll(WrittenFormula::withDecimalCommas);
        }
        return new Prose(markup, List.copyOf(formulas));
    }

    /** @param wordsOnly whether the node lies in a picture's description, which is an attribute */
    private void adapt(Node node, int depth, boolean wordsOnly) {
        if (depth > DEEPEST) {
            throw new BadInputException("This text is nested deeper than the limit of " + DEEPEST + ". Flatten it.");
        }
        if (!node.getSourceSpans().isEmpty()) {
            line = node.getSourceSpans().get(0).getLineIndex();
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            line++;
        }
        int firstLine = line;
        if (node instanceof Link || node instanceof Image) {
            linksAndPictures.add(new Placed(node, masked.originOf(line)));
        } else if (node instanceof Heading heading) {
            // The page's own title is its only first-level heading.
            heading.setLevel(Math.max(2, heading.getLevel()));
            attributes.put(node, Map.of("id", targets.headingId(masked.unmaskWords(wordsOf(heading)))));
        } else if (node instanceof TableBlock) {
            // The keyboard can then scroll it.
            attributes.put(node, Map.of("tabindex", "0"));
        }
        for (Node child : children(node)) {
            adapt(child, depth + 1, wordsOnly || node instanceof Image);
        }
        unmask(node, wordsOnly);
        if (node instanceof BlockQuote quote) {
            Answer.replace(quote, warning -> problems.warn(masked.originOf(firstLine), warning));
        } else if (node instanceof Paragraph
                && children(node).stream()
                        .allMatch(child ->
                                child instanceof Text text && text.getLiteral().isBlank())) {
            node.unlink();
        }
    }

    private void unmask(Node node, boolean wordsOnly) {
        if (node instanceof Text text) {
            if (wordsOnly) {
                text.setLiteral(masked.unmaskWords(text.getLiteral()));
            } else {
                FormulaNode.unmask(text, masked);
            }
        } else if (node instanceof HtmlInline html) {
            Text text = new Text(withoutComments(html.getLiteral()));
            html.insertBefore(text);
            html.unlink();
            unmask(text, wordsOnly);
        } else if (node instanceof Code code) {
            code.setLiteral(masked.unmaskCode(code.getLiteral()));
        } else if (node instanceof IndentedCodeBlock code) {
            code.setLiteral(masked.unmaskCode(code.getLiteral()));
        } else if (node instanceof FencedCodeBlock code) {
            code.setLiteral(masked.unmaskCode(code.getLiteral()));
        }
    }

    private void aim(Placed placed) {
        if (placed.node instanceof Link link) {
            String target = counted(link.getDestination());
            link.setTitle(link.getTitle() == null ? null : counted(link.getTitle()));
            link.setDestination(target);
            if (!OUTSIDE.matcher(target).matches()) {
                aimWithinSite(link, targets.link(target, placed.origin));
            }
        } else if (placed.node instanceof Image image) {
            image.setTitle(image.getTitle() == null ? null : counted(image.getTitle()));
            String address = targets.picture(counted(image.getDestination()), placed.origin);
            if (address == null) {
                leaveWords(image);
            } else {
                image.setDestination(Prose.ROOT + address);
            }
        }
    }

    private void aimWithinSite(Link link, @Nullable Destination destination) {
        if (destination == null) {
            leaveWords(link);
            return;
        }
        link.setDestination((destination.address.startsWith("#") ? "" : Prose.ROOT) + destination.address);
        if (!destination.savedAs.isEmpty()) {
            attributes.put(link, Map.of("download", destination.savedAs));
        }
    }

    private String counted(String partOfLink) {
        String words = masked.unmaskWords(partOfLink);
        linkCharacters += words.length();
        if (linkCharacters > MOST_LINK_CHARACTERS) {
            throw new BadInputException("The addresses of this text's links pass the limit of " + MOST_LINK_CHARACTERS
                    + " characters. Shorten them.");
        }
        return words;
    }

    private static void leaveWords(Node node) {
        children(node).forEach(node::insertBefore);
        node.unlink();
    }

    /** Without recursion, since the depth has yet to be checked. */
    private static String wordsOf(Heading heading) {
        StringBuilder words = new StringBuilder();
        Node node = heading.getFirstChild();
        while (node != null) {
            words.append(
                    node instanceof Text text
                            ? text.getLiteral()
                            : node instanceof Code code ? code.getLiteral() : node instanceof SoftLineBreak ? " " : "");
            Node next = node.getFirstChild();
            for (Node up = node; next == null && !(up instanceof Heading); up = up.getParent()) {
                next = up.getNext();
            }
            node = next;
        }
        return words.toString();
    }

    private static List<Node> children(Node parent) {
        return parent.getFirstChild() == null
                ? List.of()
                : Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                        .toList();
    }
}
