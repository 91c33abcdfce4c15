package org.arboretum.web;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The syntax trees of some folders of Java, with the compiler's type for each expression. */
final class CompiledSources {
    private final Trees trees;
    private final List<CompilationUnitTree> units = new ArrayList<>();

    CompiledSources(Path... folders) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            // Unfolded, each literal keeps its own place in the source.
            List<String> options = List.of(
                    "-proc:none", "-XDallowStringFolding=false", "-classpath", System.getProperty("java.class.path"));
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(javaIn(folders)));
            trees = Trees.instance(task);
            task.parse().forEach(units::add);
            task.analyze();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (diagnostics.getDiagnostics().stream().anyMatch(found -> found.getKind() == Diagnostic.Kind.ERROR)) {
            throw new IllegalStateException("The sources do not compile: " + diagnostics.getDiagnostics());
        }
    }

    /** Each node that passes the test, as "File.java:line: source". */
    List<String> find(Predicate<TreePath> test) {
        List<String> found = new ArrayList<>();
        TreeScanner<Void, TreePath> scanner = new TreeScanner<>() {
            @Override
            public Void scan(@Nullable Tree node, TreePath parent) {
                TreePath path = node == null ? parent : new TreePath(parent, node);
                if (node != null && test.test(path)) {
                    found.add(describe(path));
                }
                return super.scan(node, path);
            }
        };
        units.forEach(unit -> scanner.scan(unit.getTypeDecls(), new TreePath(unit)));
        return found;
    }

    /** The full name of an expression's type. */
    String typeOf(TreePath expression) {
        return String.valueOf(trees.getTypeMirror(expression));
    }

    static String fileOf(TreePath path) {
        return Path.of(path.getCompilationUnit().getSourceFile().toUri())
                .getFileName()
                .toString();
    }

    private String describe(TreePath path) {
        CompilationUnitTree unit = path.getCompilationUnit();
        long start = trees.getSourcePositions().getStartPosition(unit, path.getLeaf());
        return fileOf(path) + ":" + unit.getLineMap().getLineNumber(start) + ": " + path.getLeaf();
    }

    private static List<Path> javaIn(Path... folders) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("module-info.java"))
                        .forEach(sources::add);
            }
        }
        return sources;
    }
}
