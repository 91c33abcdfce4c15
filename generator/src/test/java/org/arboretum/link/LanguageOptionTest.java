package org.arboretum.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageOptionTest {
    @ParameterizedTest
    @CsvSource({"es, es", "es_mx, es-mx", "zh-Hant-TW, zh-Hant-TW", "es-419, es-419", "fil, fil"})
    void aLanguageStaysInTheLinkThroughAJumpToAnotherFamily(String written, String kept) {
        Link link = Link.parse("vee?lang=" + written + "&depth=3");

        assertThat(link.startingFrom(Link.parse("plant").tree()).text()).endsWith("&lang=" + kept);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spanish", "e", "es-", "-es", "es--MX", "12", "../es", "es MX", "es-abcdefghi", "é<b>"})
    void aMalformedTagIsNamedAndTheTreeIsKept(String tag) {
        RecoveredLink read = RecoveredLink.of("vee?depth=3&lang=" + tag, null);

        assertThat(read.problem().english()).startsWith("In lang: \"" + tag + "\"");
        assertThat(read.link()).isEqualTo(Link.parse("vee?depth=3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lang=de", "oak?lang=de&e=1", "vee?angle=900&lang=de", "vee?lang=de&show=&view=1"})
    void theLanguageOutlivesWhateverElseIsMissingOrWrong(String text) {
        assertThat(RecoveredLink.of(text, null).link().language()).isEqualTo("de");
    }

    @Test
    void randomTextIsTakenExactlyIfItHasTheFormOfATag() {
        Random random = new Random(22);
        String keys = "abcxZ1--_/<é";
        for (int round = 0; round < 5000; round++) {
            StringBuilder tag = new StringBuilder();
            random.ints(1 + random.nextInt(9), 0, keys.length()).forEach(key -> tag.append(keys.charAt(key)));

            assertThat(ParsedLink.of("vee?lang=" + tag).invalid().isEmpty())
                    .as(tag.toString())
                    .isEqualTo(tag.toString().matches("[a-zA-Z]{2,3}([-_][a-zA-Z0-9]{1,8})*"));
        }
    }
}
