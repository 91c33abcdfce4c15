package org.arboretum.site.browser;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arboretum.site.testing.Fonts;
import picocli.CommandLine.Command;

/** Headless Firefox, driven through Marionette, its own protocol, so that no geckodriver is needed. */
final class Firefox implements DrivenBrowser {
    /**
     * Port 0 lets it choose a free one. With no name service, it cannot call its maker. Its pages
     * may read the folder of the tests' fonts, or every letter would be a box.
     */
    private static final String PREFERENCES = """
            user_pref("marionette.port", 0);
            user_pref("network.dns.disabled", true);
            user_pref("network.proxy.type", 0);
            user_pref("network.trr.mode", 5);
            user_pref("security.sandbox.content.read_path_whitelist", %s);
            user_pref("dom.ipc.processPrelaunch.enabled", false);
            """;

    private final Process process;
    private final Socket socket;
    private int lastId;

    Firefox(Path home) throws IOException, InterruptedException {
        Path profile = Files.createDirectory(home.resolve("profile"));
        Files.writeString(
                profile.resolve("user.js"),
                PREFERENCES.formatted(JSON.toJson(Fonts.unpack().getParent() + "/")));
        String program = Objects.requireNonNullElse(System.getenv("FIREFOX"), "firefox-esr");
        process = DrivenBrowser.start(
                home, Map.of(), program, "--headless", "--marionette", "--no-remote", "--profile", profile.toString());
        try {
            socket = new Socket(
                    "127.0.0.1", DrivenBrowser.awaitNumber(profile.resolve("MarionetteActivePort"), process));
            socket.setSoTimeout((int) PATIENCE.toMillis());
            receive();
            call("NewSession", Map.of("timeouts", Map.of("script", PATIENCE.toMillis())));
        } catch (IOException e) {
            DrivenBrowser.stop(process);
            throw e;
        }
    }

    @Override
    public JsonElement send(Command command, Map<String, ?> parameters) throws IOException {
        return call(command.marionetteName, parameters);
    }

    @Override
    public void screenshot(Path file) throws IOException {
        String png = call("TakeScreenshot", Map.of("full", false)).getAsString();
        Files.write(file, Base64.getDecoder().decode(png));
    }

    @Override
    public void close() throws IOException {
        try (socket) {
            DrivenBrowser.stop(process);
        }
    }

    /** A command is [0, id, name, parameters], and its answer is [1, id, error, result]. */
    private JsonElement call(String name, Map<String, ?> parameters) throws IOException {
        byte[] body = JSON.toJson(List.of(0, ++lastId, "WebDriver:" + name, parameters))
                .getBytes(StandardCharsets.UTF_8);
        socket.getOutputStream().write((body.length + ":").getBytes(StandardCharsets.UTF_8));
        socket.getOutputStream().write(body);
        JsonArray answer = receive().getAsJsonArray();
        if (!answer.get(2).isJsonNull()) {
            throw new IOException(name + ": " + answer.get(2));
        }
        JsonElement result = answer.get(3);
        return result instanceof JsonObject object && object.has("value") ? object.get("value") : result;
    }

    /** Each message is its length in bytes, a colon, and JSON. */
    private JsonElement receive() throws IOException {
        InputStream input = socket.getInputStream();
        int length = 0;
        for (int digit = input.read(); digit != ':'; digit = input.read()) {
            if (digit < 0) {
                throw new IOException("Firefox has closed the connection");
            }
            length = 10 * length + digit - '0';
        }
        return JsonParser.parseString(new String(input.readNBytes(length), StandardCharsets.UTF_8));
    }
}
