package org.arboretum.site.serve;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.arboretum.BadInputException;
import org.arboretum.site.build.BuildResult;
import org.arboretum.site.build.SiteBuild;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.TemporaryFolder;
import org.arboretum.site.io.Workers;
import org.jspecify.annotations.Nullable;

/** A site that is built into a temporary folder, served on the loopback address, and kept up with its content. */
public final class Preview implements AutoCloseable {
    private static final byte[] LOOPBACK = {127, 0, 0, 1};
    private static final int FIRST_PORT = 8000;
    private static final int PORTS_TRIED = 20;
    private static final int HIGHEST_PORT = 65_535;
    private static final int PAUSE_MILLIS = 150;

    private final Path content;
    private final TemporaryFolder site;
    private final PrintWriter err;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile Status status = new Status("0", "The site is being built.", List.of());
    private @Nullable FolderState built;
    private boolean hasSite;

    private Preview(Path content, HttpServer server, PrintWriter err) throws IOException {
        this.content = content;
        this.server = server;
        this.err = err;
        site = new TemporaryFolder("preview");
        server.createContext("/", new SiteHandler(site.path(), () -> status));
        server.setExecutor(threads);
        server.start();
    }

    /** Starts to listen, on the first free port from 8000 if none is given. Nothing is built until it is refreshed. */
    public static Preview open(Path content, @Nullable Integer port, PrintWriter err) throws IOException {
        return new Preview(new ContentFolder(content).root(), listen(port), err);
    }

    public URI address() {
        return URI.create("http://" + server.getAddress().getAddress().getHostAddress() + ":"
                + server.getAddress().getPort() + "/");
    }

    /** Refreshes the site whenever the content has changed and then lain still for a moment, until it is closed. */
    public void watch() throws IOException, InterruptedException {
        FolderState last = FolderState.of(content);
        while (!closed.get()) {
            Thread.sleep(PAUSE_MILLIS);
            FolderState now = FolderState.of(content);
            if (now.equals(last)) {
                refresh();
            }
            last = now;
        }
    }

    /** Builds again, if the content is not as the last build found it. */
    public void refresh() throws IOException {
        FolderState now = FolderState.of(content);
        if (now.equals(built) || closed.get()) {
            return;
        }
        built = now;
        BuildResult result = build();
        if (closed.get()) {
            return;
        }
        result.problems().forEach(err::println);
        err.println(result.summary().replace(" in " + site.path(), ""));
        err.flush();
        String headline = switch (result.verdict()) {
            case OK -> result.problems().isEmpty() ? "" : "The site is up to date, with warnings.";
            case PARTIAL -> "Some files cannot be used, so the site is shown without them.";
            case FAILED -> "The content has errors." + (hasSite ? " This is the last good site." : "");
        };
        hasSite |= result.verdict() != BuildResult.Verdict.FAILED;
        status = new Status(Long.toHexString(System.nanoTime()), headline, result.problems());
    }

    /** Whatever stops one build, the next change may mend. */
    private BuildResult build() {
        try {
            return SiteBuild.build(content, site.path(), Workers.allCores(), err);
        } catch (IOException | RuntimeException e) {
            return new BuildResult(
                    BuildResult.Verdict.FAILED, List.of("error: " + Failures.reason(e)), "The build stopped.");
        }
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            server.stop(0);
            threads.shutdownNow();
            try {
                site.close();
            } catch (IOException e) {
                err.println("warning: " + site.path() + " could not be removed: " + Failures.reason(e));
            }
        }
    }

    private static HttpServer listen(@Nullable Integer port) throws IOException {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw new BadInputException("--port must be from 0 to " + HIGHEST_PORT + ", not " + port + ".");
        }
        int first = port == null ? FIRST_PORT : port;
        for (int tried = first; ; tried++) {
            try {
                return HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), tried), 0);
            } catch (BindException e) {
                if (port != null || tried == first + PORTS_TRIED) {
                    throw new BadInputException("Port " + first + " cannot be used: " + Failures.reason(e)
                            + ". Choose another with --port, or any with --port 0.");
                }
            }
        }
    }
}
