package org.arboretum.site.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.link.Families;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Test;

/** The tables of docs/reference/parameters.md come from the families' declarations. */
class ParameterTablesTest {
    private static final Path PAGE = Path.of("..", "docs", "reference", "parameters.md");
    private static final Path FRESH = Path.of("target", "parameters.md");
    private static final String MARK = "<!-- The rest is written from the families' declarations. -->\n";

    @Test
    void thePageMatchesTheDeclarations() throws IOException {
        String page = Files.readString(PAGE);
        StringBuilder fresh = new StringBuilder(page.substring(0, page.indexOf(MARK)) + MARK);
        for (Family family : Families.ALL) {
            fresh.append("\n## `%s`\n\n%s\n\n".formatted(family.name(), family.summary()));
            fresh.append("| Name | Description | Allowed values | Default |\n|---|---|---|---|\n");
            family.parameters().forEach(parameter -> fresh.append(row(parameter)));
        }
        Files.writeString(FRESH, fresh);

        assertThat(page)
                .withFailMessage("A declaration changed. Run: cp site/target/parameters.md docs/reference/")
                .isEqualTo(fresh.toString());
    }

    private static String row(Parameter parameter) {
        String usual = parameter.defaultValue().isEmpty() ? "" : "`" + parameter.defaultValue() + "`";
        return "| `%s` | %s | %s | %s |\n"
                .formatted(parameter.name(), parameter.help(), parameter.kind().allowed(), usual);
    }
}
