package org.arboretum.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLDecoder;
import java.net.URLEncoder;
import org.arboretum.FractalTree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PercentCodingTest {
    @ParameterizedTest
    @ValueSource(strings = {"my oak #2?.png", "100% & more = +1", "Äste/木/дерево", "🌳\"<'>\n"})
    void escapesAgreeWithTheJdks(String text) {
        assertThat(URLDecoder.decode(PercentCoding.encode(text), UTF_8)).isEqualTo(text);
        assertThat(PercentCoding.encode(text)).matches("[\\w%.~,:/-]*");
        assertThat(PercentCoding.decode(URLEncoder.encode(text, UTF_8).replace("+", "%20")))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%", "%4", "%zz", "%C3", "%C3%28", "%80", "%F7%BF%BF%BF"})
    void aDamagedEscapeIsNamed(String text) {
        assertThatThrownBy(() -> FractalTree.parse("photo?image=" + text))
                .hasMessageContaining("\"image\" has a damaged %");
    }
}
