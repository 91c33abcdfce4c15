package org.arboretum.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BidiTest {
    private static final Language HEBREW = new Language() {
        @Override
        public boolean rightToLeft() {
            return true;
        }

        @Override
        public String pattern(String key, String english) {
            return key.equals("common.list.and") ? "{first} וגם {last}" : english;
        }
    };

    @Test
    void aSignAUnitAndANameAreIsolatedAmongHebrewWords() {
        assertThat(both(Message.number(-2), CommonMessages.degrees(Message.number(-5)))
                        .in(HEBREW))
                .isEqualTo("\u2068-2\u2069 וגם \u2068-5°\u2069");
        assertThat(both(Message.verbatim("oak (1).png"), Message.number(0.5)).in(HEBREW))
                .isEqualTo("\u2068oak (1).png\u2069 וגם 0.5");
    }

    @Test
    void aFieldsValueAndEnglishHoldNoIsolates() {
        assertThat(CommonMessages.degrees(Message.number(-5)).in(HEBREW)).isEqualTo("-5°");
        assertThat(both(Message.number(-2), Message.verbatim("אלון")).english()).isEqualTo("-2 and אלון");
    }

    @Test
    void inADrawingItIsTheHebrewThatIsIsolated() {
        assertThat(Bidi.inDrawing("זווית (α)", HEBREW)).isEqualTo("\u2067זווית (α)\u2069");
        assertThat(Bidi.inDrawing("e = -2", HEBREW)).isEqualTo("e = -2");
    }

    private static Message both(Message first, Message last) {
        return Message.allOf(List.of(first, last));
    }
}
