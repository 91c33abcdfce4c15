import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Properties;
import java.util.stream.Collectors;

/** Sets TeaVM's output into the wrappers of src/main/js. Its arguments are the folders of wrappers, input and output. */
public final class ScriptPacker {
    private static final String MESSAGES = "../../../../generator/src/main/messages/element.properties";

    private static final String MEASURE_PAGES = "@MEASURE_PAGES@";

    private final Path wrappers;
    private final Path output;
    private final String build;

    private ScriptPacker(Path wrappers, Path output, String build) {
        this.wrappers = wrappers;
        this.output = output;
        this.build = build;
    }

    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path compiled = Path.of(arguments[1]);
        String core = Files.readString(compiled.resolve("arboretum.js"));
        String full = Files.readString(compiled.resolve("arboretum-full.js"));
        byte[] module = Files.readAllBytes(compiled.resolve("service.wasm"));
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update((core + full).getBytes(StandardCharsets.UTF_8));
        String build = HexFormat.of().formatHex(digest.digest(module), 0, 6);
        ScriptPacker packer =
                new ScriptPacker(Path.of(arguments[0]), Files.createDirectories(Path.of(arguments[2])), build);
        packer.write("arboretum.js", packer.fill("arboretum.js", core));
        packer.write("arboretum-full.js", packer.fill("arboretum.js", full));
        packer.write("arboretum-worker.js", packer.fill("arboretum-worker.js", ""));
        packer.write(
                "playground.js",
                packer.fill("playground.js", Files.readString(compiled.resolve("playground.js")))
                        .replace(MEASURE_PAGES, packer.wrapper("measure-pages.js")));
        packer.write(
                "measure.js",
                packer.fill("playground.js", Files.readString(compiled.resolve("measure.js")))
                        .replace(MEASURE_PAGES, ""));
        packer.write("questions.js", packer.fill("questions.js", Files.readString(compiled.resolve("questions.js"))));
        packer.write(
                "arboretum-wasm.js",
                packer.fill("arboretum-wasm.js", Files.readString(compiled.resolve("wasm-gc-runtime.js")))
                        .replace("@MODULE@", Base64.getEncoder().encodeToString(module)));
    }

    private String fill(String wrapper, String code) throws IOException {
        return wrapper(wrapper)
                .replace("@HANDOVER@", wrapper("handover.js"))
                .replace("@LANGUAGES@", wrapper("languages.js"))
                .replace("@OLD_BROWSER@", wrapper("old-browser.js"))
                .replace("@UNLOADED@", message("unloaded").replace("'", "\\'"))
                .replace("@WASM_TEST@", wrapper("wasm-test.js"))
                .replace("@BUILD@", build)
                .replace("@CODE@", code);
    }

    private void write(String name, String script) throws IOException {
        Files.writeString(output.resolve(name), ascii(script));
    }

    private String wrapper(String name) throws IOException {
        return Files.readAllLines(wrappers.resolve(name)).stream()
                .map(String::strip)
                .filter(line -> !line.startsWith("//"))
                .collect(Collectors.joining("\n"));
    }

    private String message(String key) throws IOException {
        Properties messages = new Properties();
        try (Reader file = Files.newBufferedReader(wrappers.resolve(MESSAGES))) {
            messages.load(file);
        }
        return messages.getProperty(key);
    }

    /** A host page may have any encoding, and lends it to its scripts. */
    private static String ascii(String script) {
        StringBuilder escaped = new StringBuilder();
        for (char letter : script.toCharArray()) {
            if (letter < 128) {
                escaped.append(letter);
            } else {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(letter));
            }
        }
        return escaped.toString();
    }
}
