package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Packaged;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextCostIT {
    private static final String ENGINE = "org.mozilla.javascript";
    private static final List<String> LOG_CLASSES = List.of("-XX:TieredStopAtLevel=1", "-verbose:class");

    @Test
    void onlyABuildWithFormulasToTypesetLoadsTheEngine(@TempDir Path folder) throws Exception {
        Workspace work = Workspace.in(folder).write("a.yaml", "text: $x^2$");
        assertThat(loadsEngine(folder, "build", work.content(), "-o", work.site()))
                .isTrue();
        assertThat(loadsEngine(folder, "build", work.content(), "-o", work.site()))
                .isFalse();
        assertThat(loadsEngine(folder, "render", "vee", "-o", folder.resolve("vee.svg")))
                .isFalse();
    }

    @Test
    void twelveLargeGalleriesOfDenseEmphasisAreRefusedWithinASmallHeap(@TempDir Path folder) throws Exception {
        Workspace work = Workspace.in(folder);
        String gallery = "sections:\n" + ("- text: 'é" + "*a*b".repeat(24_000) + "'\n").repeat(20);
        for (int i = 0; i < 12; i++) {
            work.write(i + ".yaml", gallery);
        }
        Cli check = Packaged.run(folder, List.of("-Xmx256m"), "check", work.content());
        assertThat(check.status()).as(check.err()).isEqualTo(2);
        assertThat(check.err().lines().filter(line -> line.startsWith("error")))
                .singleElement()
                .asString()
                .contains("limit of Java's memory", "-Xmx");
    }

    private static boolean loadsEngine(Path folder, Object... arguments) throws Exception {
        return Packaged.run(folder, LOG_CLASSES, arguments).succeeded().out().contains(ENGINE);
    }
}
