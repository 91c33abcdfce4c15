package org.arboretum.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.arboretum.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwinFileTest {
    /** Users keep files like this one, so every later release must read it. */
    private static final String FORMAT_1 = """
            arboretum-twin 1
            size 400 300
            levels 6
            unfinished 0
            mark 200 100 2
            straight 175 200 225 200
            pin 200 300 0
            mark 140 20 1
            manual 154 72 186 48
            mark 280 40 1
            doubtful 231 58 249 82
            photo AAAA
            end
            """;

    @Test
    void theFirstFormatIsReadAndWrittenBack() {
        TwinFile file = TwinFile.read(FORMAT_1);
        assertThat(Twin.of(file.marks()).tree(file.levels()).text()).contains("e=4&b=1.33&angle=90&v=1&depth=6&");
        assertThat(TwinFile.head(file.width(), file.height(), file.levels(), file.marks())
                        + TwinFile.tail(file.photo()))
                .isEqualTo(FORMAT_1);
    }

    @Test
    void whatAnEditorDoesToTextChangesNothing() {
        for (String saved : List.of(
                "\ufeff" + FORMAT_1,
                FORMAT_1.replace("\n", " \r\n\r\n"),
                FORMAT_1.replace('\n', '\r'),
                FORMAT_1.trim())) {
            assertThat(TwinFile.read(saved)).isEqualTo(TwinFile.read(FORMAT_1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arboretum-twin 1 | diameter 1       | neither a photo nor a file
            twin 1           | twin 2           | format 2, by a newer
            size 400         | size 40000       | line 2 is damaged
            mark 140 20      | mark 140,5 20    | line 8 is damaged
            manual           | guessed          | line 9 is damaged
            186 48           | 154 72           | line 9 is damaged
            mark 200 100 2   | mark 200 100 3   | do not form a tree
            mark 280 40 1    | mark 280 40 9    | do not form a tree
            mark 280 40 1    | mark 200 100 1   | do not form a tree
            unfinished 0     | unfinished 1     | do not form a tree
            """)
    void aBadFileIsRefusedWithItsCause(String good, String bad, String cause) {
        assertThatThrownBy(() -> TwinFile.read(FORMAT_1.replace(good, bad))).hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsCutAnywhereIsRefused() {
        for (int length = TwinFile.SIGNATURE.length(); length < FORMAT_1.length() - 1; length++) {
            String cut = FORMAT_1.substring(0, length);
            assertThatThrownBy(() -> TwinFile.read(cut), cut).hasMessageContaining("end is missing");
        }
    }

    @Test
    void randomDamageIsRefusedOrStillGrows() throws IOException {
        double read = Fuzzer.text(List.of(FORMAT_1), Fuzzer.letters("0123456789 \n-.e/m"), 3000, text -> {
            Twin twin = Twin.of(TwinFile.read(text).marks());
            assertThat(twin.placement().scale()).isFinite();
            assertThat(twin.cautions()).isNotEmpty();
            return true;
        });
        assertThat(read).isBetween(0.034, 0.66);
    }
}
