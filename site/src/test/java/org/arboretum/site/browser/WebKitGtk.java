package org.arboretum.site.browser;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** WebKitGTK, which shares Safari's engine, on a virtual screen of its own. */
final class WebKitGtk implements DrivenBrowser {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Deque<Process> processes = new ArrayDeque<>();
    private final Path home;
    private final String display;
    private String address;

    WebKitGtk(Path home) throws IOException, InterruptedException {
        this.home = home;
        try {
            processes.push(DrivenBrowser.start(
                    home, Map.of(), "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x900x24"));
            display = ":" + DrivenBrowser.awaitNumber(home.resolve("Xvfb.log"), processes.peek());
            int port = freePort();
            processes.push(DrivenBrowser.start(
                    home,
                    Map.of("DISPLAY", display, "LIBGL_ALWAYS_SOFTWARE", "1", "WEBKIT_DISABLE_COMPOSITING_MODE", "1"),
                    "WebKitWebDriver",
                    "--port=" + port));
            address = "http://127.0.0.1:" + port + "/session";
            address += "/" + openSession().getAsJsonObject().get("sessionId").getAsString();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public JsonElement send(Command command, Map<String, ?> parameters) throws IOException, InterruptedException {
        return post("/" + command.path, parameters);
    }

    /** The driver's own command can hang on the playground, so ImageMagick reads the screen. */
    @Override
    public void screenshot(Path file) throws IOException, InterruptedException {
        Process camera = DrivenBrowser.start(
                home, Map.of("DISPLAY", display), "import", "-silent", "-window", "root", "PNG24:" + file);
        if (camera.waitFor() != 0) {
            throw new IOException(Files.readString(home.resolve("import.log")));
        }
    }

    @Override
    public void close() {
        // Xvfb leaves its socket behind unless it is asked gently.
        while (processes.size() > 1) {
            DrivenBrowser.stop(processes.pop());
        }
        processes.forEach(Process::destroy);
    }

    private JsonElement openSession() throws IOException, InterruptedException {
        Map<String, ?> wanted = Map.of("timeouts", Map.of("script", PATIENCE.toMillis()));
        Instant end = Instant.now().plus(PATIENCE);
        while (true) {
            try {
                return post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
            } catch (ConnectException notYetListening) {
                if (Instant.now().isAfter(end) || !processes.peek().isAlive()) {
                    throw notYetListening;
                }
                Thread.sleep(50);
            }
        }
    }

    private JsonElement post(String path, Map<String, ?> parameters) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(PATIENCE)
                .POST(HttpRequest.BodyPublishers.ofString(JSON.toJson(parameters)))
                .build();
        HttpResponse<String> answer = client.send(request, HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 200) {
            throw new IOException(path + ": " + answer.body());
        }
        return JsonParser.parseString(answer.body()).getAsJsonObject().get("value");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
