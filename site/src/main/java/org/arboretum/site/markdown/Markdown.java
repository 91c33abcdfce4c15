package org.arboretum.site.markdown;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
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
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/** Reads Markdown with tables and formulas. HTML in it stays text, and no link can run a script. */
public final class Markdown {
    private static final int LONGEST = 100_000;
    private static final int DEEPEST = 40;
    private static final Pattern OUTSIDE = Pattern.compile("(?i)(https?://|mailto:).*");
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .customInlineContentParserFactory(new Formula.Syntax())
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    /** Knows the site's own addresses. */
    public interface Targets {
        /** The address, from the site's root, of what a link names; null if it names nothing. */
        @Nullable
        String page(String target, Origin origin);

        /** The same for a picture. */
        @Nullable
        String picture(String target, Origin origin);
    }

    private final Origin start;
    private final Targets targets;
    private final Problems problems;

    private Markdown(Origin start, Targets targets, Problems problems) {
        this.start = start;
        this.targets = targets;
        this.problems = problems;
    }

    /** Reads a text whose first line stands at {@code start}. */
    public static Prose read(String text, Origin start, Targets targets, Language language, Problems problems) {
        Prose prose = problems.attempt(start, () -> new Markdown(start, targets, problems).render(text, language));
        return prose == null ? Prose.NONE : prose;
    }

    private Prose render(String text, Language language) {
        if (text.length() > LONGEST) {
            throw new BadInputException(
                    "This text is longer than the limit of " + LONGEST + " characters. Split it into sections.");
        }
        Node document = PARSER.parse(text);
        suggestedFix(document, 0);
        return new Prose(HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(context -> Markdown::letKeyboardScrollTables)
                .nodeRendererFactory(FormulaRenderer::new)
                .nodeRendererFactory(context -> new Answer.Renderer(context, language))
                .build()
                .render(document));
    }

    private static void letKeyboardScrollTables(Node node, String tag, Map<String, String> attributes) {
        if (node instanceof TableBlock) {
            attributes.put("tabindex", "0");
        }
    }

    private void suggestedFix(Node node, int depth) {
        if (depth > DEEPEST) {
            throw new BadInputException("This text is nested deeper than the limit of " + DEEPEST + ". Flatten it.");
        }
        for (Node child : children(node)) {
            suggestedFix(child, depth + 1);
        }
        if (node instanceof Heading heading) {
            // The page's own title is its only first-level heading.
            heading.setLevel(Math.max(2, heading.getLevel()));
        } else if (node instanceof Link link
                && !OUTSIDE.matcher(link.getDestination()).matches()) {
            if (!link.getDestination().startsWith("#")) {
                aim(link, targets.page(link.getDestination(), originOf(link)), link::setDestination);
            }
        } else if (node instanceof BlockQuote quote) {
            Answer.replace(quote);
        } else if (node instanceof Image image) {
            aim(image, targets.picture(image.getDestination(), originOf(image)), image::setDestination);
        }
    }

    /** Points a link or a picture at an address, or leaves only its words where it has none. */
    private static void aim(Node node, @Nullable String address, Consumer<String> destination) {
        if (address != null) {
            destination.accept(Prose.ROOT + address);
        } else {
            children(node).forEach(node::insertBefore);
            node.unlink();
        }
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private Origin originOf(Node node) {
        int line = node.getSourceSpans().isEmpty()
                ? 0
                : node.getSourceSpans().get(0).getLineIndex();
        return new Origin(start.file(), start.line() + line);
    }

    private final class FormulaRenderer implements NodeRenderer {
        private final HtmlNodeRendererContext context;

        FormulaRenderer(HtmlNodeRendererContext context) {
            this.context = context;
        }

        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class);
        }

        @Override
        public void render(Node node) {
            Formula formula = (Formula) node;
            String math = problems.attempt(originOf(node), () -> Tex.toMathMl(formula.tex, formula.display));
            context.getWriter().raw(math == null ? "" : math);
        }
    }
}
