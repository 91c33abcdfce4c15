package org.arboretum.fit.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.message.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnlabelledSummaryTest {
    private static final String FORKS =
            "parent,left,right~31.2,24.1,21.0~24.5,19.3,14.6~50.8,40.2,30.9~18.4,13.9,11.7~40.1,33.6,22.3";

    /** The statistics are those of Python's module of that name. A tilde stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a sample's deviation     | ~33,26.22,20.1~12.805,10.654,7.468                              | 2
            a population's deviation | ~33,26.2,20.1~11.5,9.5,6.7                                      | 2
            the standard error       | ~33,26.22,20.1~5.73,4.76,3.34                                   | 2
            the median               | ~33,26.2,20.1~31.2,24.1,21.0                                    | 2
            the variances            | ~33,26.2,20.1~164,113.5,55.8~131.2,90.8,44.6                    | 3
            the range and the count  | ~33,26.2,20.1~32.4,26.3,19.2~5,5,5                              | 3
            the deviation first      | ~12.8,10.7,7.5~33,26.2,20.1                                     | 2
            a whole summary          | ~165,131.1,100.5~33,26.2,20.1~18.4,13.9,11.7~50.8,40.2,30.9     | 4
            a fork measured twice    | ~50.8,40.2,30.9                                                 | 0
            a deviation alone        | ~12.8,10.7,7.5                                                  | 0
            a fork after the mean    | ~33,26.2,20.1~12.8,10.7,8.5                                     | 0
            """)
    void lastRowsOfStatisticsAreLeftOutAndEachIsNamed(String name, String ending, int leftOut) {
        String text = (FORKS + ending).replace('~', '\n');
        ForkTable table = ForkTable.read(text, DecimalMark.AUTO, "", new TableAdvice.Menus(false));

        int lines = (int) text.lines().count();
        assertThat(table.forks()).as(name).hasSize(lines - 1 - leftOut);
        String notes = Message.sentences(table.notes()).english();
        for (int line = 2; line <= lines; line++) {
            assertThat(notes.contains("Left out line " + line + ",")).as(notes).isEqualTo(line > lines - leftOut);
        }
    }
}
