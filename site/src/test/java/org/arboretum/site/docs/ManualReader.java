package org.arboretum.site.docs;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.cli.Main;
import org.arboretum.site.cli.Usage;
import org.arboretum.site.testing.Cli;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Follows pages as a reader would, in one folder: saves the files that they give, and runs their commands. */
final class ManualReader {
    /** The commands that draw hundreds of pictures. They read all their trees, and draw only a few. */
    static final List<String> SHORTENED = List.of(
            "arboretum dataset examples/realism-study.yaml -o study",
            "arboretum dataset examples/realism-ranking.yaml -o ranking");

    /** The commands whose warning is part of their answer, with some of its words. */
    static final Map<String, String> WARNED = Map.of(
            "arboretum compare gallery-content/scores/ruta-table-1.csv gallery-content/scores/segmenter-ranking.csv",
            "rows have no partner",
            "arboretum fit class.csv --forks --plot class.svg",
            "the interval is rough");

    /** These read the gallery, which may have gained a file since. Any other line runs only once. */
    private static final List<String> RUN_EVERY_TIME = List.of("check", "build", "package");

    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
    private static final Pattern ADDRESS = Pattern.compile("http://\\S+(?= )");

    private final Path folder;
    private final Set<String> done = new HashSet<>();

    ManualReader(Path folder) {
        this.folder = folder;
    }

    /** Gives what went wrong. */
    List<String> follow(ManualPage page) throws IOException, InterruptedException {
        List<String> faults = new ArrayList<>();
        for (ManualPage.Block block : page.blocks().toList()) {
            if (!block.file().isEmpty()) {
                Path file = folder.resolve(block.file());
                Files.createDirectories(file.getParent());
                Files.writeString(file, block.text());
            }
            for (String line : block.commands()) {
                String fault = faultOf(line);
                if (!fault.isEmpty()) {
                    faults.add(page.name() + ": " + line + "\n" + fault);
                }
            }
        }
        return faults;
    }

    private String faultOf(String line) throws IOException, InterruptedException {
        List<String> typed = WORD.matcher(SHORTENED.contains(line) ? line + " --shard=1/1000" : line)
                .results()
                .skip(1)
                .map(word -> word.group().replaceAll("([\"'])(.*?)\\1", "$2"))
                .toList();
        if (!done.add(line) && !RUN_EVERY_TIME.contains(typed.get(0))) {
            return "";
        }
        try {
            List<String> words = typed.get(typed.size() - 1).matches("--help|--version") ? typed : inFolder(typed);
            return switch (words.get(0)) {
                case "serve" -> serve(words);
                // The model is the reader's own, so only the words and the pictures can be checked.
                case "score" -> Files.exists(Path.of(words.get(1))) ? "" : "No earlier command made the pictures.";
                default -> run(words, WARNED.get(line));
            };
        } catch (ParameterException | BadInputException e) {
            return e.getMessage();
        }
    }

    /** A JVM cannot change its working folder, so every file that a command names is given its whole path. */
    private List<String> inFolder(List<String> words) {
        ParseResult parsed = Usage.parse(words);
        if (parsed.commandSpec().positionalParameters().stream()
                .anyMatch(place -> place.paramLabel().equals("CONTENT")
                        && place.stringValues().isEmpty())) {
            throw new BadInputException("An example must name its content folder.");
        }
        List<String> paths = parsed.matchedArgs().stream()
                .filter(argument -> List.of(argument.auxiliaryTypes()).contains(Path.class))
                .map(ArgSpec::originalStringValues)
                .flatMap(List::stream)
                .toList();
        Stream<String> arguments = words.stream().skip(1).map(word -> {
            String value = word.substring(word.indexOf('=') + 1);
            boolean isFile = paths.contains(value) || value.matches("[\\w/-]+\\.(jpg|png|svg|yaml)");
            return isFile ? word.substring(0, word.indexOf('=') + 1) + folder.resolve(value) : word;
        });
        return Stream.concat(Stream.of(words.get(0)), arguments).toList();
    }

    private static String run(List<String> words, String expectedWarning) {
        Cli run = Cli.run(words.toArray());
        boolean asExpected = expectedWarning == null
                ? !run.err().contains("warning:")
                : run.err().contains(expectedWarning);
        return run.status() == 0 && asExpected ? "" : "Status " + run.status() + ". " + run.err();
    }

    /** Starts the preview, fetches its home page, and stops it. */
    private static String serve(List<String> words) throws IOException, InterruptedException {
        StringWriter said = new StringWriter();
        Thread server =
                new Thread(() -> Main.run(new PrintWriter(said), new PrintWriter(said), words.toArray(String[]::new)));
        server.start();
        while (server.isAlive() && !ADDRESS.matcher(said.toString()).find()) {
            server.join(20);
        }
        String start = said.toString();
        Matcher address = ADDRESS.matcher(start);
        if (!address.find()) {
            return "It did not start. " + start;
        }
        try (InputStream page = URI.create(address.group()).toURL().openStream()) {
            boolean isSite = new String(page.readAllBytes(), StandardCharsets.UTF_8).contains("play.html");
            return isSite && !start.contains("warning:") && !start.contains("error:") ? "" : start;
        } finally {
            server.interrupt();
            server.join();
        }
    }
}
