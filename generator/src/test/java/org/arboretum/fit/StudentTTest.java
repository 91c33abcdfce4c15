package org.arboretum.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentTTest {
    @ParameterizedTest
    @CsvSource({
        "1, 12.706, 6.314",
        "2, 4.303, 2.920",
        "3, 3.182, 2.353",
        "6, 2.447, 1.943",
        "29, 2.045, 1.699",
        "120, 1.980, 1.658",
        "1000000, 1.960, 1.645"
    })
    void criticalValuesAreThoseOfThePrintedTables(int degrees, double at95, double at90) {
        assertThat(StudentT.critical95(degrees)).isCloseTo(at95, within(5e-4));
        assertThat(StudentT.critical(0.9, degrees)).isCloseTo(at90, within(5e-4));
    }
}
