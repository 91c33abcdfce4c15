package org.arboretum.web;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.arboretum.message.Message;

/** Finds the ways in which words could reach a visitor without passing through the catalogue. */
final class WordingRules {
    /** Two words in a row, or a word with a space to glue it to something. */
    private static final Pattern PHRASE = Pattern.compile(
            "\\b[A-Za-z][a-z]*[,.:]? [a-z]{2,}\\b|^ [a-z]{2,}[ .]|\\b[A-Z][a-z]+[:,]? |\\b[A-Z][a-z]+[.…?!]$");

    private static final Pattern WORD = Pattern.compile("[A-Za-z][a-z]{2,}");
    private static final Pattern MARKUP = Pattern.compile("<[^>]*>?|[\\w:-]+=\"[^\"]*\"?");

    /** The start of our command, its flags, or a list of fonts. */
    private static final Pattern CODE = Pattern.compile("^arboretum [a-z]+ \"$| -[a-z]+ |sans-serif");

    /** Calls that take an element's classes, a selector, or a list of names. */
    private static final Pattern TAKES_NAMES =
            Pattern.compile("Tag\\.of|Words\\.split|input|field|(?s:.*)\\.(child|matches|closest|querySelector)");

    private static final Pattern PROGRAMMER_ERROR = Pattern.compile("Illegal(Argument|State)Exception");
    private static final Set<String> WORDED_ATTRIBUTES =
            Set.of("aria-label", "aria-description", "aria-valuetext", "title", "label", "placeholder", "alt");

    private final CompiledSources sources;

    WordingRules(CompiledSources sources) {
        this.sources = sources;
    }

    /** The library's own package speaks English to programmers, and is left out. */
    List<String> literalWords() {
        return sources.find(path -> path.getLeaf() instanceof LiteralTree literal
                && literal.getValue() instanceof String text
                && !String.valueOf(path.getCompilationUnit().getPackageName()).equals("org.arboretum")
                && readsAsWords(text, path)
                && !isForMachines(path));
    }

    /** Messages that Java would turn into English through toString. */
    List<String> gluedMessages() {
        return sources.find(path -> {
            Tree.Kind parent = path.getParentPath().getLeaf().getKind();
            boolean glued = parent == Tree.Kind.PLUS
                    || parent == Tree.Kind.PLUS_ASSIGNMENT
                    || calledWith(path).matches("(?s).*\\.(append|valueOf|format|formatted)");
            return glued && sources.typeOf(path).contains(Message.class.getName());
        });
    }

    /** Attributes that hold words, set from a String where Tag has a method that takes a message. */
    List<String> wordedAttributes() {
        return sources.find(path -> path.getLeaf() instanceof LiteralTree literal
                && WORDED_ATTRIBUTES.contains(String.valueOf(literal.getValue()))
                && calledWith(path).matches("(?s).*\\b(with|setAttribute)")
                && sources.typeOf(path.getParentPath()).matches(".*\\.Tag|void")
                && !CompiledSources.fileOf(path).equals("Tag.java"));
    }

    private static boolean readsAsWords(String text, TreePath path) {
        Pattern words = calledWith(path).equals("Message.verbatim") ? WORD : PHRASE;
        return !CODE.matcher(text).find()
                && words.matcher(MARKUP.matcher(text).replaceAll("|")).find();
    }

    private static boolean isForMachines(TreePath literal) {
        for (Tree outer : literal) {
            if (outer instanceof AnnotationTree
                    || (outer instanceof NewClassTree made
                            && PROGRAMMER_ERROR
                                    .matcher(made.getIdentifier().toString())
                                    .matches())) {
                return true;
            }
        }
        return TAKES_NAMES.matcher(calledWith(literal)).matches() || isClassAttribute(literal);
    }

    private static boolean isClassAttribute(TreePath literal) {
        return user(literal) instanceof MethodInvocationTree call
                && call.getArguments().get(0).toString().equals("\"class\"");
    }

    /** The method that takes this expression, as the source spells it, or empty if none does. */
    private static String calledWith(TreePath expression) {
        return user(expression) instanceof MethodInvocationTree call
                        && !call.getMethodSelect().equals(expression.getLeaf())
                ? call.getMethodSelect().toString()
                : "";
    }

    /** The nearest enclosing node that does more than join strings or choose between them. */
    private static Tree user(TreePath expression) {
        TreePath outer = expression.getParentPath();
        while (Set.of(Tree.Kind.PLUS, Tree.Kind.CONDITIONAL_EXPRESSION, Tree.Kind.PARENTHESIZED)
                .contains(outer.getLeaf().getKind())) {
            outer = outer.getParentPath();
        }
        return outer.getLeaf();
    }
}
