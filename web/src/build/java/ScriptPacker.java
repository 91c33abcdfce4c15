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
        byte[] module = Files.readAllBytes(compiled.resolve("service.wasm"));
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update(core.getBytes(StandardCharsets.UTF_8));
        String build = HexFormat.of().formatHex(digest.digest(module), 0, 6);
        ScriptPacker packer =
                new ScriptPacker(Path.of(arguments[0]), Files.createDirectories(Path.of(arguments[2])), build);
        packer.pack("arboretum.js", core, "");
        packer.pack("arboretum-worker.js", "", "");
        packer.pack("playground.js", Files.readString(compiled.resolve("playground.js")), "");
        packer.pack("questions.js", Files.readString(compiled.resolve("questions.js")), "");
        packer.pack(
                "arboretum-wasm.js",
                Files.readString(compiled.resolve("wasm-gc-runtime.js")),
                Base64.getEncoder().encodeToString(module));
    }

    private void pack(String name, String code, String module) throws IOException {
        String script = wrapper(name)
                .replace("@HANDOVER@", wrapper("handover.js"))
                .replace("@OLD_BROWSER@", wrapper("old-browser.js"))
                .replace("@UNLOADED@", message("unloaded").replace("'", "\\'"))
                .replace("@WASM_TEST@", wrapper("wasm-test.js"))
                .replace("@BUILD@", build)
                .replace("@MODULE@", module)
                .replace("@CODE@", code);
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
