package org.arboretum.site.markdown;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** A formula in the parsed text, with the punctuation that must stay on its line. */
final class FormulaNode extends CustomNode {
    private static final Pattern CLOSING = Pattern.compile("[.,;:!?)\\]’”»。，、]{1,4}");

    private final WrittenFormula formula;
    private final String before;
    private final String after;

    private FormulaNode(WrittenFormula formula, String before, String after) {
        this.formula = formula;
        this.before = before;
        this.after = after;
    }

    /** Puts formulas in the place of this text's masks, and nothing in the place of its comments. */
    static void unmask(Text text, MaskedText masked) {
        String literal = text.getLiteral();
        Matcher mask = MaskedText.MASK.matcher(literal);
        int at = 0;
        while (mask.find()) {
            WrittenFormula formula = masked.formula(mask);
            boolean inLine = formula != null && !formula.formula().display();
            boolean opened = inLine && mask.start() > at && "([‘“«".indexOf(literal.charAt(mask.start() - 1)) >= 0;
            int start = mask.start() - (opened ? 1 : 0);
            Matcher closing = CLOSING.matcher(literal).region(mask.end(), literal.length());
            int end = inLine && closing.lookingAt() ? closing.end() : mask.end();
            if (start > at) {
                text.insertBefore(new Text(literal.substring(at, start)));
            }
            if (formula != null) {
                text.insertBefore(new FormulaNode(
                        formula, literal.substring(start, mask.start()), literal.substring(mask.end(), end)));
            }
            at = end;
        }
        text.setLiteral(literal.substring(at));
    }

    /** @param shown gets each formula, in the order of the markup */
    record Renderer(HtmlWriter html, List<WrittenFormula> shown) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(FormulaNode.class);
        }

        @Override
        public void render(Node node) {
            FormulaNode formula = (FormulaNode) node;
            // Browsers break a line on either side of a formula, even before a comma.
            boolean tied = !formula.before.isEmpty() || !formula.after.isEmpty();
            if (tied) {
                html.tag("span", Map.of("class", "formula-tied"));
            }
            html.text(formula.before);
            html.raw(Prose.FORMULA);
            html.text(formula.after);
            if (tied) {
                html.tag("/span");
            }
            shown.add(formula.formula);
        }
    }
}
