package org.arboretum.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.junit.jupiter.api.Test;

class MessageTest {
    /** Has other plurals, another order of blanks and a decimal comma. */
    private static final Language MADE_UP = new Language() {
        @Override
        public String pattern(String key, String english) {
            return key.equals("vee.description")
                    ? "{ratio} / {angle} / {depth, plural, other {# many} few {# few at {angle}} one {once}}"
                    : key.equals("common.list.or") ? "{first} ou {last}" : english;
        }

        @Override
        public String pluralCategory(double count) {
            return count == 1 ? "one" : count < 5 ? "few" : "many";
        }

        @Override
        public String numeral(String digits) {
            return digits.replace('.', ',');
        }
    };

    @Test
    void blanksAreFilledAndPluralsChosen() {
        assertThat(WindowMessages.describeTips(1, 2.5).english())
                .isEqualTo("It ends in 1 tip, and its branches thin with exponent 2.5.");
        assertThat(WindowMessages.describeTips(0, 2).english()).startsWith("It ends in 0 tips,");
        assertThat(PhotoMessages.blocks(Message.number(1)).english()).isEqualTo("1 block");
        assertThat(PhotoMessages.blocks(Message.number(1.5)).english()).isEqualTo("1.5 blocks");
    }

    @Test
    void aLanguageMayReorderTheBlanksAndHasItsOwnPluralsAndNumerals() {
        assertThat(VeeMessages.description(1, 46.5, 0.75).in(MADE_UP)).isEqualTo("0,75 / 46,5 / once");
        assertThat(VeeMessages.description(3, 46.5, 0.75).in(MADE_UP)).isEqualTo("0,75 / 46,5 / 3 few at 46,5");
        assertThat(VeeMessages.description(9, 46.5, 0.75).in(MADE_UP)).isEqualTo("0,75 / 46,5 / 9 many");
    }

    @Test
    void aMessageInsideAnotherIsTranslatedToo() {
        Message names = Message.anyName(List.of("a", "b", "c"));

        assertThat(ValueMessages.useOneOf(names).english()).isEqualTo("Use a, b or c.");
        assertThat(ValueMessages.useOneOf(names).in(MADE_UP)).isEqualTo("Use a, b ou c.");
    }

    @Test
    void aUsersTextIsNeverReadAsAPattern() {
        assertThat(ValueMessages.unknownOption("{given}", "#1.5 {").in(MADE_UP)).isEqualTo("Unknown {given} #1.5 {.");
    }

    @Test
    void emptySentencesLeaveNoSpace() {
        Message both = Message.sentences(Message.EMPTY, Message.verbatim("A."), Message.EMPTY, Message.verbatim("B."));

        assertThat(both.english()).isEqualTo("A. B.");
        assertThat(Message.sentences().isEmpty()).isTrue();
    }

    @Test
    void aRefusalKeepsItsMessage() {
        BadInputException refusal = new ValidationException(ValueMessages.tooLong("e", 2.5, 2));

        assertThat(refusal).hasMessage("e is 2.5 characters long. The limit is 2.");
        assertThat(ValidationException.reasonOf(refusal).in(MADE_UP)).startsWith("e is 2,5 characters");
    }

    @Test
    void aTemplateNamesAMessageByItsKeyAndMustFillExactlyItsBlanks() {
        Map<String, Message> values = Map.of("y", Message.number(2), "x", Message.number(1));

        assertThat(MessageCatalogue.message("common.point", values).english()).isEqualTo("(1, 2)");
        assertThatThrownBy(() -> MessageCatalogue.message("common.degrees", values))
                .hasMessageContaining("has the blanks [angle]");
        assertThatThrownBy(() -> MessageCatalogue.message("common.nothing", values))
                .hasMessageContaining("no message common.nothing");
    }
}
