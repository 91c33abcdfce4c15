import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Compiles the browser's code with TeaVM, into the folder that its argument names.
 *
 * <p>TeaVM orders some classes by identity hash codes, which differ from one run of Maven to the next. So it runs here,
 * in a JVM that gives every object the same one, and not as a plugin that would share Maven's JVM with javac.
 */
public final class ScriptCompiler {
    private static final String PACKAGE = "org.arboretum.web.";
    private static final String WASM_LOADER = "/org/teavm/backend/wasm/wasm-gc-runtime.min.js";

    private final Path folder;

    private ScriptCompiler(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException, TeaVMToolException {
        if (new Object().hashCode() != new Object().hashCode()) {
            System.err.println("warning: This JVM ignores -XX:hashCode=2, so the scripts may differ between builds.");
        }
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        ScriptCompiler compiler = new ScriptCompiler(folder);
        compiler.compile("Script", "arboretum.js", "SmallEdition");
        compiler.compile("Script", "arboretum-full.js");
        compiler.compile("PlaygroundScript", "playground.js");
        compiler.compile("MeasureScript", "measure.js");
        compiler.compile("QuestionsScript", "questions.js");
        compiler.compile("WasmService", "service.wasm");
        try (InputStream loader = TeaVMTool.class.getResourceAsStream(WASM_LOADER)) {
            Files.write(folder.resolve("wasm-gc-runtime.js"), loader.readAllBytes());
        }
    }

    private void compile(String mainClass, String file, String... transformers) throws TeaVMToolException {
        TeaVMTool tool = new TeaVMTool();
        tool.setClassPath(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .filter(File::exists)
                .toList());
        tool.setMainClass(PACKAGE + mainClass);
        tool.getTransformers().add(PACKAGE + "ShortKeys");
        Stream.of(transformers).forEach(name -> tool.getTransformers().add(PACKAGE + name));
        tool.setTargetDirectory(folder.toFile());
        tool.setTargetFileName(file);
        tool.setTargetType(file.endsWith(".wasm") ? TeaVMTargetType.WEBASSEMBLY_GC : TeaVMTargetType.JAVASCRIPT);
        tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
        tool.setObfuscated(true);
        tool.setStrict(false);
        // The default, UMD, calls an anonymous define(), which breaks pages that use RequireJS.
        tool.setJsModuleType(JSModuleType.NONE);
        tool.generate();
        TeaVMProblemRenderer.describeProblems(
                tool.getDependencyInfo().getCallGraph(), tool.getProblemProvider(), new ConsoleTeaVMToolLog(false));
        if (!tool.getProblemProvider().getSevereProblems().isEmpty()) {
            throw new IllegalStateException("TeaVM cannot compile " + file + ".");
        }
    }
}
