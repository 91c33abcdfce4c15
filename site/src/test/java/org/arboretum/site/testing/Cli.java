package org.arboretum.site.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.arboretum.site.cli.Main;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What one command gave, run inside the test's own JVM. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(status, out.toString(), err.toString());
    }

    public Cli succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    public List<String> warnings() {
        return err.lines().filter(line -> line.startsWith("warning: ")).toList();
    }

    /** Asserts success, and gives the result. */
    public JsonNode json() {
        return JsonMapper.shared().readTree(succeeded().out);
    }

    /** Asserts exit 2 with no result and one line of explanation, and gives that line. */
    public String refusal() {
        assertThat(status).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err.lines()).hasSize(1);
        return err.strip();
    }
}
