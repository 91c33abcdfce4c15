package org.arboretum.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build runs the compiler from its source, so this test has to compile it first. */
class MessageCompilerTest {
    private static URLClassLoader compilerClasses;

    @TempDir
    Path folder;

    @BeforeAll
    static void compileTheCompiler(@TempDir Path classes) throws IOException {
        javac(classes, Path.of("src/build/java/MessageCompiler.java"));
        compilerClasses = new URLClassLoader(new URL[] {classes.toUri().toURL()});
    }

    @AfterAll
    static void close() throws IOException {
        compilerClasses.close();
    }

    private static void javac(Path classes, Path source) {
        Stream<String> options =
                Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", System.getProperty("java.class.path"));
        String[] arguments = Stream.concat(options, Stream.of("-d", classes.toString(), source.toString()))
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }

    /** Writes one file of the catalogue, compiles the catalogue, and gives the folder of the generated sources. */
    private Path generate(String section, String text) throws IOException, ReflectiveOperationException {
        Files.writeString(folder.resolve(section + ".properties"), text);
        Method main = compilerClasses.loadClass("MessageCompiler").getMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object)
                new String[] {folder.toString(), folder.resolve("out").toString()});
        return folder.resolve("out/org/arboretum/message");
    }

    @Test
    void eachMessageBecomesAMethodThatTakesItsBlanksInOrder() throws Exception {
        Path sources = generate("oak", """
                # A comment.
                leaf.count = {name} has {leaves, plural, one {# leaf} other {# leaves of {size, number}}}: {note, message}
                season[spring] = Say "{name}" \\\\ é\\nagain.
                season[late-summer] = Hot.
                """);
        javac(folder, sources.resolve("OakMessages.java"));

        // The class must join this package, whose private factory it calls.
        Class<?> oak = MethodHandles.lookup()
                .defineClass(Files.readAllBytes(folder.resolve("org/arboretum/message/OakMessages.class")));
        Method leafCount = oak.getMethod("leafCount", String.class, int.class, double.class, Message.class);
        Method season = oak.getMethod("season", String.class, String.class);

        assertThat(List.of(
                        leafCount.invoke(null, "It", 1, 2.5, Message.verbatim("few")),
                        leafCount.invoke(null, "It", 3, 2.5, Message.verbatim("more")),
                        season.invoke(null, "spring", "oak"),
                        season.invoke(null, "late-summer", "oak")))
                .map(message -> ((Message) message).english())
                .containsExactly(
                        "It has 1 leaf: few", "It has 3 leaves of 2.5: more", "Say \"oak\" \\ é\nagain.", "Hot.");
        assertThatThrownBy(() -> season.invoke(null, "winter", "oak"))
                .hasRootCauseMessage("The catalogue has no oak.season[winter]");
        assertThat(sources.resolve("EnglishPatterns.java")).content().contains("\"oak.season[late-summer]\", \"Hot.\"");
    }

    @Test
    void onlyTheClassesOfChangedFilesAreWrittenAgain() throws Exception {
        generate("ash", "title = Ash");
        generate("elm", "title = Elm");
        Path sources = generate("oak", "title = Oak");
        Files.setLastModifiedTime(sources.resolve("AshMessages.java"), FileTime.fromMillis(0));
        Files.delete(folder.resolve("elm.properties"));

        generate("oak", "title = Old oak");

        assertThat(Files.getLastModifiedTime(sources.resolve("AshMessages.java"))
                        .toMillis())
                .isZero();
        assertThat(sources.resolve("ElmMessages.java")).doesNotExist();
        assertThat(sources.resolve("OakMessages.java")).content().contains("Old oak");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a = One~a = Two                       | a stands twice
            Tall-tree = One                       | oak.Tall-tree is not a key
            a = One~a[b] = Two                    | oak.a stands both with and without a variant
            a =                                   | oak.a is empty
            a = One}                              | oak.a has a } too many
            a = {name                             | oak.a has a malformed blank at {name
            a = {0}                               | oak.a has a malformed blank at {0}
            a = {day, date}                       | oak.a has a malformed blank at {day, date}
            a = {n, plural, other {#}}            | oak.a needs one {...} other {...}
            a = {n, plural, one {#}}              | oak.a needs one {...} other {...}
            a = {n, plural, one {#} other {#}     | oak.a has a plural that is not closed
            a = {n, plural, one {#} other {#      | oak.a has a plural that is not closed
            """)
    void aMalformedCatalogueIsRefusedByItsKey(String text, String reason) {
        assertThatThrownBy(() -> generate("oak", text.replace('~', '\n')))
                .cause()
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(reason);
    }
}
