package org.arboretum.site.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.arboretum.site.testing.Packaged;

/** Serves the built gallery under a sub-path, and under another host name the course pages that embed it. */
final class CourseServer implements AutoCloseable {
    /** No character set is named, as on many real servers. */
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final HttpServer server;
    private final List<String> served = new CopyOnWriteArrayList<>();
    private final Map<String, byte[]> pages = new ConcurrentHashMap<>();

    private final Map<String, String> policies = new ConcurrentHashMap<>();

    CourseServer() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/course/", exchange -> send(exchange, pages.get(pathOf(exchange))));
        serve("/maths/trees/", Packaged.GALLERY);

        server.start();
    }

    /** The gallery's address, ending in a slash. */
    String site() {
        return origin("127.0.0.1") + "/maths/trees/";
    }

    /** The same gallery under the policy {@code default-src 'self'}. */
    String strictSite() {
        return siteUnder("default-src 'self'");
    }

    /** The same gallery under a content security policy. */
    String siteUnder(String policy) {
        return under(policy, Packaged.GALLERY);
    }

    /** The address of any built site, under a content security policy. */
    String under(String policy, Path site) {
        String prefix = "/policy" + policies.size() + "/";
        policies.put(prefix, policy);
        serve(prefix, site);
        return origin("127.0.0.1") + prefix;
    }

    /** The names of the scripts that have been asked for since the last call, by pages or by workers. */
    Set<String> takeScriptsServed() {
        Set<String> names = Set.copyOf(served);
        served.clear();
        return names;
    }

    String script() {
        return "<script defer src='" + site() + "arboretum.js'></script>";
    }

    /** Publishes a page on another site than the gallery's, and gives its address. */
    String page(String body) {
        String path = "/course/" + pages.size() + ".html";
        pages.put(path, ("<!DOCTYPE html><title>Course</title><body>" + body).getBytes(UTF_8));
        return origin("localhost") + path;
    }

    void serve(String prefix, Path folder) {
        server.createContext(prefix, exchange -> {
            Path file = folder.resolve(pathOf(exchange).substring(prefix.length()));
            send(exchange, Files.isRegularFile(file) ? Files.readAllBytes(file) : null);
        });
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private String origin(String host) {
        return "http://" + host + ":" + server.getAddress().getPort();
    }

    private static String pathOf(HttpExchange exchange) {
        return exchange.getRequestURI().getPath();
    }

    private void send(HttpExchange exchange, byte[] body) throws IOException {
        try (exchange) {
            String path = pathOf(exchange);
            String ending = path.substring(path.lastIndexOf('.') + 1);
            if (ending.equals("js")) {
                served.add(path.substring(path.lastIndexOf('/') + 1));
            }
            exchange.getResponseHeaders().set("Content-Type", TYPES.getOrDefault(ending, "image/" + ending));
            String policy = policies.get(exchange.getHttpContext().getPath());
            if (policy != null) {
                exchange.getResponseHeaders().set("Content-Security-Policy", policy);
            }
            exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
            if (body != null) {
                exchange.getResponseBody().write(body);
            }
        }
    }
}
