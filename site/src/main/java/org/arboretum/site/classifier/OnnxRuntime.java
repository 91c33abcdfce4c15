package org.arboretum.site.classifier;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Warnings;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds ONNX Runtime, which is too large to ship, and starts a JVM that has it. The runtime reports to its makers
 * from the moment it loads unless an environment variable forbids that, and only a new process can be given one.
 */
public final class OnnxRuntime {
    private static final String ARTIFACT = "com.microsoft.onnxruntime:onnxruntime:1.29.0";
    private static final String NO_TELEMETRY = "ORT_DISABLE_TELEMETRY";
    private static final String PROOF = "ai/onnxruntime/OrtEnvironment.class";
    private static final int SECONDS_TO_SAVE = 30;

    private OnnxRuntime() {}

    /** Whether this JVM may load the runtime. */
    public static boolean isReady() {
        return isOnClassPath() && "1".equals(System.getenv(NO_TELEMETRY));
    }

    /**
     * Runs a main class in a JVM that is ready, on this one's standard streams, and gives its exit status.
     *
     * @param named the runtime's jar, or null to look beside our own
     */
    public static int restart(Class<?> main, List<String> arguments, @Nullable Path named)
            throws IOException, InterruptedException {
        String classPath = System.getProperty("java.class.path");
        if (!isOnClassPath()) {
            classPath += File.pathSeparator + (named != null ? checked(named) : findIn(home()));
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-X") || option.startsWith("-D"))
                .forEach(command::add);
        command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp", classPath, main.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put(NO_TELEMETRY, "1");
        Process child = builder.inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
        return child.waitFor();
    }

    /** In a JVM that is ready: a runtime on the user's own class path comes before the one that they name. */
    public static void warnIfUnused(Path named, Warnings warnings) {
        if (!Words.split(System.getProperty("java.class.path"), File.pathSeparatorChar)
                .contains(named.toString())) {
            warnings.ignored("--runtime", "ONNX Runtime is on the class path already.", () -> checked(named));
        }
    }

    /** The runtime's jar in this folder: of several, the last by name. */
    static Path findIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return checked(files.filter(file -> file.getFileName().toString().matches("onnxruntime.*\\.jar"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow(() -> new BadInputException("score needs ONNX Runtime (54 MB), which is not in "
                            + folder + ". Get it with: mvn dependency:copy -Dartifact=" + ARTIFACT
                            + " -DoutputDirectory=\"" + folder + "\" (or name its jar with --runtime).")));
        }
    }

    private static Path checked(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            if (zip.getEntry(PROOF) != null) {
                return jar;
            }
            throw new BadInputException(
                    jar + " is not ONNX Runtime. It is the jar of " + ARTIFACT + " that is needed.");
        } catch (IOException e) {
            throw new BadInputException(jar + " cannot be opened as ONNX Runtime's jar: " + Failures.reason(e));
        }
    }

    private static boolean isOnClassPath() {
        return ClassLoader.getSystemResource(PROOF) != null;
    }

    private static Path home() throws IOException {
        try {
            URL jar = OnnxRuntime.class.getProtectionDomain().getCodeSource().getLocation();
            return Path.of(jar.toURI()).resolveSibling("");
        } catch (URISyntaxException e) {
            throw new IOException("Arboretum's own folder cannot be found", e);
        }
    }

    /** Gives the child time to save its scores. Windows can only kill it, but has sent it the same Ctrl-C. */
    private static void stop(Process child) {
        try {
            if (child.supportsNormalTermination()) {
                child.destroy();
            }
            if (!child.waitFor(SECONDS_TO_SAVE, TimeUnit.SECONDS)) {
                child.destroyForcibly();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
