package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No published style sheet or script needs more than Safari 15.4. The rules are in safari-floor.js. */
class SafariFloorIT {
    @Test
    void theSiteAndItsScriptsNeedNothingNewer() throws Exception {
        List<String> report = check(Packaged.GALLERY);

        assertThat(Integer.parseInt(report.get(0).split(" ")[0])).as("files").isGreaterThan(15);
        assertThat(report.subList(1, report.size())).isEmpty();
    }

    @Test
    void theCheckFindsWhatIsNewerAndPassesWhatHasAFallback(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("new.css"), """
                a { --ink: light-dark(red, blue); color: color-mix(in srgb, red, blue); overflow: clip; width: 9cqw }
                b { user-select: none; i { color: red } }
                @media (width >= 860px) { :popover-open { color: red } }
                @container (max-width: 10em) { a { color: red } }""");
        Files.writeString(folder.resolve("new.js"), """
                function style(root) { root.adoptedStyleSheets = [new CSSStyleSheet()]; }
                var sorted = [2, 1].toSorted(), groups = Object.groupBy(sorted, String), after = /(?<=a)b/;
                var styles = ':host{display:grid;grid-temp' + 'late-columns:subgrid}';
                requestIdleCallback(() => new CompressionStream('gzip'));""");
        Files.writeString(folder.resolve("old.css"), """
                a:has(b) { height: 100dvh; overflow: hidden; overflow: clip; -webkit-user-select: none; user-select: none }
                @supports (color: light-dark(red, red)) { a { color: light-dark(red, blue) } }""");
        Files.writeString(folder.resolve("old.js"), """
                function style(root) { if (root.adoptedStyleSheets) root.adoptedStyleSheets = []; }
                document.querySelector('dialog')?.showModal(structuredClone([1].at(-1)));""");

        assertThat(check(folder))
                .containsExactlyInAnyOrder(
                        "4 files",
                        "new.css: light-dark()",
                        "new.css: color-mix()",
                        "new.css: overflow: clip",
                        "new.css: unit cqw",
                        "new.css: user-select",
                        "new.css: nesting",
                        "new.css: @media range syntax",
                        "new.css: :popover-open",
                        "new.css: @container",
                        "new.js: adoptedStyleSheets",
                        "new.js: CSSStyleSheet",
                        "new.js: toSorted",
                        "new.js: groupBy",
                        "new.js: lookbehind",
                        "new.js: grid-template-columns: subgrid",
                        "new.js: requestIdleCallback",
                        "new.js: CompressionStream");
    }

    private static List<String> check(Path folder) throws Exception {
        Process node = new ProcessBuilder(
                        "node",
                        Path.of(SafariFloorIT.class
                                        .getResource("safari-floor.js")
                                        .toURI())
                                .toString(),
                        folder.toString(),
                        Npm.fetch("@mdn/browser-compat-data", "8.1.9").toString(),
                        Npm.fetch("acorn", "8.19.0").toString(),
                        Npm.fetch("css-tree", "3.2.1").toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(node.waitFor()).as(output).isZero();
        return output.lines().toList();
    }
}
