package org.arboretum.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordingTest {
    private static final WordingRules PRODUCT =
            new WordingRules(new CompiledSources(Path.of("src/main/java"), Path.of("../generator/src/main/java")));

    @Test
    void noWordsForAVisitorStandOutsideTheCatalogue() {
        assertThat(PRODUCT.literalWords()).isEmpty();
    }

    @Test
    void noMessageIsJoinedToAString() {
        assertThat(PRODUCT.gluedMessages()).isEmpty();
    }

    @Test
    void attributesThatHoldWordsAreSetFromMessages() {
        assertThat(PRODUCT.wordedAttributes()).isEmpty();
    }

    @Test
    void theRulesTellWordsFromNames(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("Sample.java"), """
                import org.arboretum.message.Message;
                import org.arboretum.web.dom.Tag;
                class Sample {
                    void show(Tag tag, Message label, int page, String name) {
                        tag.setValue("Zoom out");
                        tag.setValue(page + " of " + page);
                        tag.text(Message.verbatim("Save"));
                        tag.markup("<p class=\\"wide row\\">Nothing here</p>");
                        tag.setValue(label + name);
                        new StringBuilder().append(label);
                        tag.with("title", name);
                        tag.child("div wide row").with("class", "round primary").with("d", "M4 4v5h5");
                        throw new IllegalStateException("The theme has no " + name);
                    }
                }
                """);
        WordingRules rules = new WordingRules(new CompiledSources(folder));
        assertThat(rules.literalWords()).map(found -> found.split(":", -1)[1]).containsExactly("5", "6", "7", "8");
        assertThat(rules.gluedMessages()).containsExactly("Sample.java:9: label", "Sample.java:10: label");
        assertThat(rules.wordedAttributes()).containsExactly("Sample.java:11: \"title\"");
    }
}
