package org.arboretum.site.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.arboretum.site.io.Installation;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** Answers a browser on this computer with the site's files, and with nothing else. */
final class SiteHandler implements HttpHandler {
    /** Another site can point a name of its own at this computer. Its requests then carry that name. */
    private static final Pattern LOCAL_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    /** Every name that a build writes has this form, which leaves no way up, and no way to hidden files. */
    private static final Pattern SITE_PATH = Pattern.compile("(?:/\\w[\\w.-]{0,254}){0,8}/?");

    private static final String HTML = "text/html; charset=utf-8";
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final Map<String, String> TYPES = Map.of(
            "html", HTML,
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml",
            "webp", "image/webp",
            "woff2", "font/woff2",
            "txt", TEXT);

    private final Path site;
    private final Supplier<Status> status;

    SiteHandler(Path site, Supplier<Status> status) {
        this.site = site;
        this.status = status;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String host = exchange.getRequestHeaders().getFirst("Host");
            String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
            if (host == null || !LOCAL_HOST.matcher(host).matches()) {
                send(exchange, 403, TEXT, bytes("This preview answers only to localhost.\n"));
            } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, 405, TEXT, bytes("This preview only gives out files.\n"));
            } else if (path.equals(Status.ADDRESS)) {
                send(exchange, 200, TEXT, bytes(status.get().version()));
            } else {
                sendFile(exchange, path);
            }
        }
    }

    private void sendFile(HttpExchange exchange, String path) throws IOException {
        // Taken before the file, so that a page read during a build is reloaded after it.
        Status now = status.get();
        String name = path.endsWith("/") ? path + "index.html" : path;
        Path file = !path.isEmpty() && SITE_PATH.matcher(path).matches() ? site.resolve(name.substring(1)) : null;
        if (file != null && Files.isDirectory(file)) {
            exchange.getResponseHeaders().set("Location", path + "/");
            send(exchange, 302, TEXT, bytes(path + "/\n"));
            return;
        }
        byte[] found = file == null ? null : read(file);
        byte[] body = found != null ? found : Installation.requiredResource("org/arboretum/site/serve/missing.html");
        String ending = Words.lower(name.substring(name.lastIndexOf('.') + 1));
        String type = found == null ? HTML : typeOf(ending);
        if (type.equals(HTML)) {
            boolean framed = "iframe".equals(exchange.getRequestHeaders().getFirst("Sec-Fetch-Dest"));
            body = bytes(now.addTo(new String(body, StandardCharsets.UTF_8), !framed));
        }
        send(exchange, found == null ? 404 : 200, type, body);
    }

    private static String typeOf(String ending) {
        String known = URLConnection.guessContentTypeFromName("file." + ending);
        return TYPES.getOrDefault(ending, known == null ? "application/octet-stream" : known);
    }

    private byte @Nullable [] read(Path file) {
        try {
            return file.toRealPath().startsWith(site) ? Files.readAllBytes(file) : null;
        } catch (IOException e) {
            return null;
        }
    }

    private static void send(HttpExchange exchange, int code, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        boolean empty = exchange.getRequestMethod().equals("HEAD") || body.length == 0;
        exchange.sendResponseHeaders(code, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
