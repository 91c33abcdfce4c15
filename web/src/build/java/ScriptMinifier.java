import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CustomPassExecutionTime;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import com.google.javascript.rhino.Node;
import com.google.javascript.rhino.Token;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Takes a seventh off the gzipped size of the TeaVM scripts that its arguments name, in place. Closure Compiler saves
 * most of that. The rest comes from letting classes share the names of their fields: TeaVM gives each field a name of
 * its own, which gzip cannot foresee, and no minifier can know that the browser never reads them.
 */
public final class ScriptMinifier {
    /** TeaVM starts no name with "_". */
    private static final String SHARED_NAMES = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    /** A field keeps a name that one of the browser's own properties may have too. */
    private static final Pattern KEPT = Pattern.compile("[a-z]+|[xy][012]|m[1-4][1-4]|E|PI|LN2|NaN|URL|UTC|.{4,}");

    /** Both are by the name of a class. The root's superclass is "". */
    private final Map<String, String> superclasses = new HashMap<>();

    private final Map<String, List<String>> fields = new HashMap<>();

    private ScriptMinifier() {}

    public static void main(String[] scripts) {
        Stream.of(scripts).parallel().map(Path::of).forEach(script -> {
            try {
                Files.writeString(script, minify(script.toString(), Files.readString(script)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static String minify(String name, String code) {
        CompilerOptions options = new CompilerOptions();
        CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
        WarningLevel.QUIET.setOptionsForWarningLevel(options);
        // An old browser must be able to parse the script, to be told that it is too old.
        options.setLanguageOut(CompilerOptions.LanguageMode.ECMASCRIPT_2015);
        options.setRewritePolyfills(false);
        // A file that holds the script needs only "</script" and "<!--" escaped, and they still are.
        options.setTrustedStrings(true);
        options.setLineLengthThreshold(Integer.MAX_VALUE);
        // Inlining makes huge functions with many names, where small ones all use the same few.
        options.setInlineFunctions(CompilerOptions.Reach.NONE);
        options.addCustomPass(CustomPassExecutionTime.BEFORE_CHECKS, (externs, root) -> {
            new ScriptMinifier().shareFieldNames(root);
            NodeUtil.visitPreOrder(root, ScriptMinifier::declareWithVar);
        });
        Compiler compiler = new Compiler();
        if (!compiler.compile(List.of(), List.of(SourceFile.fromCode(name, code)), options).success) {
            throw new IllegalStateException("Cannot minify " + name);
        }
        return compiler.toSource();
    }

    /** At the top of a function the two mean the same, but Closure merges only variables that var declares. */
    private static void declareWithVar(Node node) {
        if (node.isLet() && node.getGrandparent().isFunction()) {
            node.setToken(Token.VAR);
        }
    }

    private void shareFieldNames(Node root) {
        NodeUtil.visitPreOrder(root, this::noteClass);
        Map<String, String> shared = new HashMap<>();
        fields.forEach((owner, names) -> {
            int place = inheritedFields(owner);
            for (String field : names) {
                if (place < SHARED_NAMES.length() && !KEPT.matcher(field).matches()) {
                    shared.put(field, "_" + SHARED_NAMES.charAt(place));
                }
                place++;
            }
        });
        NodeUtil.visitPreOrder(root, node -> {
            if (node.isGetProp() && shared.containsKey(node.getString())) {
                node.setString(shared.get(node.getString()));
            }
        });
    }

    /** A class is {@code function B(){A.call(this);this.x=0;}}, or {@code B=declare(A)} if it adds no field. */
    private void noteClass(Node node) {
        if (node.isName() && node.hasOneChild() && node.getFirstChild().isCall()) {
            Node parent = node.getFirstChild().getSecondChild();
            superclasses.put(node.getString(), parent != null && parent.isName() ? parent.getString() : "");
        } else if (node.isFunction()
                && node.getParent().isBlock()
                && !node.getSecondChild().hasChildren()) {
            noteConstructor(node.getFirstChild().getString(), node.getLastChild());
        }
    }

    private void noteConstructor(String name, Node body) {
        String superclass = "";
        List<String> own = new ArrayList<>();
        for (Node statement = body.getFirstChild(); statement != null; statement = statement.getNext()) {
            Node step = statement.getFirstChild();
            if (statement.isLet() && step.hasOneChild() && step.getFirstChild().isThis()) {
                continue;
            }
            Node property = statement.isExprResult() ? step.getFirstChild() : null;
            if (property == null || !property.isGetProp()) {
                return;
            } else if (step.isAssign()) {
                own.add(property.getString());
            } else if (step.isCall()
                    && property.getString().equals("call")
                    && property.getFirstChild().isName()) {
                superclass = property.getFirstChild().getString();
            } else {
                return;
            }
        }
        superclasses.put(name, superclass);
        // Only Object has no superclass, and its one field has a long name.
        fields.put(name, superclass.isEmpty() ? List.of() : own);
    }

    /** It fails on a class of another form, whose fields a subclass might overwrite. */
    private int inheritedFields(String name) {
        String superclass = superclasses.get(name);
        if (superclass == null) {
            throw new IllegalStateException("TeaVM wrote the class " + name + " in an unknown form.");
        }
        return superclass.isEmpty()
                ? 0
                : inheritedFields(superclass)
                        + fields.getOrDefault(superclass, List.of()).size();
    }
}
