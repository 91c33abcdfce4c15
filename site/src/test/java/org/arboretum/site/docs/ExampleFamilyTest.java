package org.arboretum.site.docs;

import static org.arboretum.testing.Pixels.ink;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodHandles;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.tools.ToolProvider;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.BoundsSink;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.message.Message;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the steps of docs/contributing/new-family.md for adding a family, in a folder of its own. */
class ExampleFamilyTest {
    private static final Path GENERATOR = Path.of("..", "generator");

    @TempDir
    Path folder;

    @Test
    void theExampleCompilesAndDrawsWhatItSays() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {compile().toUri().toURL()}, getClass().getClassLoader())) {
            Family comb = (Family) loader.loadClass("org.arboretum.family.comb.CombFamily")
                    .getConstructor()
                    .newInstance();
            Model model = Tree.of(comb, Map.of("tiers", "4")).grow(Assets.NONE);
            Bitmap picture = Drawing.of(new Scene(model, Viewport.showing(new Box(-2.5, 0, 2.5, 5), 100, 100), 0));

            double area = ink(picture) / 400;
            // Boughs 4, 3, 2 and 1 long and 0.5 thick, and the 2.5 of the trunk that they leave bare.
            assertThat(area).isEqualTo(10 * 0.5 + 2.5 * 0.5);
            assertThat(new BoundsSink().measure(model, 1e-9)).isEqualTo(model.bounds());
            assertThat(model.description().english()).isEqualTo("A trunk with 4 level boughs.");
        }
    }

    private Path compile() throws Exception {
        ManualPage page = ManualPage.read("docs/contributing/new-family.md");
        Path messages = Files.createDirectory(folder.resolve("messages"));
        Files.writeString(messages.resolve("comb.properties"), page.example("properties"));
        Files.writeString(folder.resolve("CombFamily.java"), page.example("java"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String compiler =
                GENERATOR.resolve("src/build/java/MessageCompiler.java").toString();
        assertThat(new ProcessBuilder(java, compiler, messages.toString(), folder.toString())
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();

        // The catalogue's classes must share a loader with Message, so this one is defined beside it.
        Path classes = folder.resolve("classes");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                folder.resolve("CombFamily.java").toString(),
                                folder.resolve("org/arboretum/message/CombMessages.java")
                                        .toString()))
                .isZero();
        MethodHandles.privateLookupIn(Message.class, MethodHandles.lookup())
                .defineClass(Files.readAllBytes(classes.resolve("org/arboretum/message/CombMessages.class")));
        return classes;
    }
}
