package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Packaged;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar in a process of its own, far from the checkout. */
class PublishingIT {
    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

    @TempDir
    private Path directory;

    @Test
    void aKilledBuildLeavesNoHalfFileAndHoldsNoLockAndTheNextMendsTheSite() throws IOException, InterruptedException {
        Workspace work = Workspace.in(directory);
        Packaged.run(directory, QUICK_START, "init", "content").succeeded();
        // With its drawing interpreted, the build is slow enough to be caught in the act.
        List<String> slowly =
                List.of("-XX:TieredStopAtLevel=1", "-XX:CompileCommand=exclude,org.arboretum.raster.*::*");
        Process slow = new ProcessBuilder(Packaged.command(slowly, "build", work.content(), "-o", work.site())).start();
        try (BufferedReader progress = slow.errorReader()) {
            assertThat(progress.readLine()).startsWith("Building: ");
            assertThat(work.build().refusal()).contains("Another build is writing");
        } finally {
            slow.destroyForcibly().waitFor();
        }
        Map<String, String> left = work.published();
        left.keySet().removeIf(name -> name.contains(AtomicFile.UNFINISHED_PREFIX));
        assertThat(left).isNotEmpty().doesNotContainKey("index.html");

        Packaged.run(directory, QUICK_START, "build", "content", "-o", "site").succeeded();
        assertThat(work.files()).containsAllEntriesOf(left);
        assertThat(work.files().keySet()).noneMatch(name -> name.contains(AtomicFile.UNFINISHED_PREFIX));
        work.assertWellMade();
    }

    @Test
    void serveReloadsTheBrowserAndShowsAnErrorOverTheLastGoodPage() throws IOException, InterruptedException {
        Workspace work = Workspace.in(directory).write("a.yaml", "title: First\ntext: Hello");
        Process server = new ProcessBuilder(Packaged.command(QUICK_START, "serve", work.content(), "--port", 0))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader out = server.inputReader();
                BrowserContext window = Chromium.window(800, 600)) {
            Page page = window.newPage();
            page.navigate(out.readLine().replaceFirst(".*(http\\S+).*", "$1") + "galleries/a/");
            work.write("a.yaml", "title: Second\ntext: Hello");
            page.waitForSelector("h1:text('Second')");
            work.write("a.yaml", "titel: Third\ntext: Hello");
            assertThat(page.waitForSelector("#arboretum-problems").textContent())
                    .contains("a.yaml:1:");
            assertThat(page.textContent("h1")).isEqualTo("Second");
        } finally {
            server.destroy();
            server.waitFor();
        }
    }
}
