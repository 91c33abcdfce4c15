package org.arboretum.site.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher and the completion, with a script in Java's place that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherScriptIT {
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    @TempDir
    Path home;

    private Shell shell;
    private Path launcher;
    private String jar;

    @BeforeEach
    void install() throws IOException {
        shell = new Shell(home);
        launcher = Files.copy(
                Packaged.LAUNCHER, Files.createDirectory(home.resolve("app")).resolve("arboretum"));
        jar = Files.createFile(launcher.resolveSibling("arboretum.jar"))
                .toRealPath()
                .toString();
        shell.link("arboretum", launcher);
        shell.script("bin/java", "printf '%s\\n' \"$@\"");
    }

    private List<String> given(String line) throws Exception {
        return shell.run(line).succeeded().out().lines().toList();
    }

    @Test
    void argumentsArriveUntouchedAndOptionsGoBeforeTheJar() throws Exception {
        List<String> given = given("ARBORETUM_OPTS='-Xmx4g  *' arboretum 'a?b=1&c=2' '' ' x ' '*' '$HOME'");

        assertThat(given).endsWith("-Xmx4g", "*", "-jar", jar, "a?b=1&c=2", "", " x ", "*", "$HOME");
    }

    @Test
    void javaTakesOverTheProcessSoSignalsInputAndStatusAreItsOwn() throws Exception {
        shell.script("bin/java", "echo $$; cat; exit 7");

        Cli result = shell.run("echo typed > in; echo $$; exec arboretum < in");
        String process = result.out().lines().findFirst().orElseThrow();
        assertThat(result).isEqualTo(new Cli(7, process + "\n" + process + "\ntyped\n", ""));
    }

    @Test
    void aCrashRemovesTheArchiveThatMayHaveCausedIt() throws Exception {
        shell.set("XDG_CACHE_HOME", home.resolve("it's; $odd"));
        String named = given("arboretum").stream()
                .filter(option -> option.startsWith("-Darboretum.archive="))
                .findFirst()
                .orElseThrow();
        Path archive = Path.of(named.substring(named.indexOf('=') + 1));
        Files.createDirectories(archive.getParent());
        Files.createFile(archive);
        shell.script("bin/java", "for word; do case $word in -XX:OnError=*) /bin/sh -c \"${word#*=}\";; esac; done");

        shell.run("arboretum").succeeded();
        assertThat(archive).doesNotExist();
    }

    @Test
    void aChainOfRelativeLinksIsFollowedAndACopyIsExplained() throws Exception {
        shell.run("mkdir -p 'a b/c' && ln -s ../../bin/arboretum 'a b/c/one' && ln -s 'a b/c' d && ln -s d/one two")
                .succeeded();

        assertThat(given("CDPATH=/ sh two")).endsWith(jar);
        Cli copy = shell.run("cp bin/arboretum copy && ./copy");
        assertThat(copy.status()).isOne();
        assertThat(copy.err()).contains("arboretum.jar is missing");
    }

    @Test
    void javaHomeComesBeforeThePathUnlessItIsWrong() throws Exception {
        shell.script("my jdk/bin/java", "echo from home");

        assertThat(given("JAVA_HOME=\"$HOME/my jdk\" arboretum")).containsExactly("from home");
        Cli wrong = shell.run("JAVA_HOME=/nowhere arboretum").succeeded();
        assertThat(wrong.out()).contains("-jar");
        assertThat(wrong.err()).startsWith("warning: JAVA_HOME is /nowhere").hasLineCount(1);
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Cli result = shell.set("PATH", home).run("'" + launcher + "' --help");

        assertThat(result.status()).isOne();
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("error: Arboretum needs Java 17").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "render vee seed=99999 -o 4000.png, true",
        "render vee --size 2000x1500 -o a.png, true",
        "info vee, true",
        "render vee --size 800x12000 -o a.png, false",
        "render vee --size=3000 -o a.png, false",
        "render plant --animate wind -o a.gif, false",
        "render spatial -o a.STL, false",
        "build, false"
    })
    void onlyShortWorkGoesWithoutTheOptimisingCompiler(String arguments, boolean quick) throws Exception {
        assertThat(given("arboretum " + arguments).contains(QUICK_COMPILER)).isEqualTo(quick);
    }

    @ParameterizedTest
    @CsvSource({
        "ren, render",
        "render --ani, --animate",
        "render bra, branching",
        "render -o a.png cantor pal, palette=",
        "info branching e=5 palette=aut, autumn",
        "package --gal, --gallery"
    })
    void bashCompletesCommandsFlagsFamiliesNamesAndValues(String typed, String offered) throws Exception {
        Files.writeString(home.resolve("press-tab"), """
                source "$1"
                COMP_LINE="arboretum $2" COMP_POINT=${#COMP_LINE} COMP_WORDS=($COMP_LINE)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                registered=$(complete -p arboretum)
                registered=${registered#*-F }
                "${registered%% *}"
                printf '%s\\n' "${COMPREPLY[@]}"
                """);

        assertThat(given("bash press-tab '" + Packaged.LAUNCHER.resolveSibling("completion.sh") + "' '" + typed + "'"))
                .containsExactly(offered);
    }
}
