package org.arboretum.site.browser;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.arboretum.site.testing.Fonts;
import org.junit.jupiter.api.Assumptions;

/** A browser that Playwright cannot drive, spoken to in the commands of WebDriver. */
interface DrivenBrowser extends AutoCloseable {
    Gson JSON = new Gson();
    Duration PATIENCE = Duration.ofMinutes(2);

    /** A command's path in WebDriver, and its name in Firefox's Marionette, which takes the same parameters. */
    enum Command {
        NAVIGATE("url", "Navigate"),
        EXECUTE("execute/sync", "ExecuteScript"),
        ACT("actions", "PerformActions"),
        ENTER_FRAME("frame", "SwitchToFrame"),
        RESIZE("window/rect", "SetWindowRect");

        final String path;
        final String marionetteName;

        Command(String path, String marionetteName) {
            this.path = path;
            this.marionetteName = marionetteName;
        }
    }

    /** Gives the command's value, and throws if the browser reports an error. */
    JsonElement send(Command command, Map<String, ?> parameters) throws IOException, InterruptedException;

    /** Saves what the window shows as a PNG. */
    void screenshot(Path file) throws IOException, InterruptedException;

    @Override
    void close() throws IOException;

    /** Starts a program with its own home folder and the tests' fonts. The test is skipped if it is not installed. */
    static Process start(Path home, Map<String, String> environment, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        home.resolve(Path.of(command[0]).getFileName() + ".log").toFile());
        builder.environment().putAll(environment);
        builder.environment().put("HOME", home.toString());
        builder.environment().put("FONTCONFIG_FILE", Fonts.unpack().toString());
        try {
            return builder.start();
        } catch (IOException e) {
            return Assumptions.abort(command[0] + " is not installed");
        }
    }

    /** Ends the program and all that it started. */
    static void stop(Process process) {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    /** The number that a program writes into this file once it is ready. */
    static int awaitNumber(Path file, Process writer) throws IOException, InterruptedException {
        Instant end = Instant.now().plus(PATIENCE);
        while (writer.isAlive() && Instant.now().isBefore(end)) {
            Optional<String> number = Files.exists(file)
                    ? Files.readString(file)
                            .lines()
                            .filter(line -> line.matches("\\d+"))
                            .findFirst()
                    : Optional.empty();
            if (number.isPresent()) {
                return Integer.parseInt(number.get());
            }
            Thread.sleep(50);
        }
        throw new IOException("The program did not start: " + (Files.exists(file) ? Files.readString(file) : file));
    }
}
