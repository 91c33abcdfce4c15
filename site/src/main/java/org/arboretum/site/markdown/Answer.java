package org.arboretum.site.markdown;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.message.Language;
import org.arboretum.message.SiteMessages;
import org.arboretum.text.Words;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;

/** A block quote that starts with [!ANSWER]. It stays folded until the reader opens it, and needs no script. */
final class Answer extends CustomBlock {
    private static final String MARK = "[!ANSWER]";
    private static final Pattern ANY_MARK = Pattern.compile("\\[!\\p{L}+]");

    /** Puts an answer in the place of this quote, if the quote is marked as one. Another mark is warned of. */
    static void replace(BlockQuote quote, Consumer<String> warn) {
        if (!(quote.getFirstChild() instanceof Paragraph paragraph && paragraph.getFirstChild() instanceof Text text)) {
            return;
        }
        Matcher mark = ANY_MARK.matcher(text.getLiteral());
        if (!mark.lookingAt()) {
            return;
        }
        if (!mark.group().equalsIgnoreCase(MARK)) {
            warn.accept(Words.quote(mark.group()) + " is shown as typed, and its text is not folded away. Only " + MARK
                    + " hides a text, in every language.");
            return;
        }
        text.setLiteral(text.getLiteral().substring(MARK.length()).stripLeading());
        if (text.getLiteral().isEmpty() && text.getNext() == null) {
            paragraph.unlink();
        }
        Answer answer = new Answer();
        while (quote.getFirstChild() != null) {
            answer.appendChild(quote.getFirstChild());
        }
        quote.insertBefore(answer);
        quote.unlink();
    }

    record Renderer(HtmlNodeRendererContext context, Language language) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Answer.class);
        }

        @Override
        public void render(Node answer) {
            context.getWriter().tag("details", Map.of("class", "answer"));
            context.getWriter().tag("summary");
            context.getWriter().text(SiteMessages.answer().in(language));
            context.getWriter().tag("/summary");
            for (Node child = answer.getFirstChild(); child != null; child = child.getNext()) {
                context.render(child);
            }
            context.getWriter().tag("/details");
        }
    }
}
