package org.arboretum.fit.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.fit.ForkPlots;
import org.arboretum.fit.ForkSurvey;
import org.arboretum.fit.MeasuredFork;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ForkTableTest {
    /** Each holds the forks (31.5; 24, 21) and (24; 19, 14.5). A tilde stands for the end of a line. */
    static List<String> spellings() {
        return List.of(
                "parent,left,right~31.5,24,21~24,19,14.5",
                "\ufeffParent;Left;Right\r\n31,5;24;21\r\n24;19;14,5\r\n",
                "31.5 24 21~24  19  14.5",
                "31,5 24 21~24 19 14,5",
                "31,5, 24, 21~24, 19, 14,5",
                "31.5,24,21~24,19,14.5",
                "31,5;24,0;21,0~24,0;19,0;14,5",
                "(31.5; 24, 21)~(24; 19, 14.5)",
                "31.5 cm 24 cm 21 cm~24cm 19cm 14.5cm",
                "parent child 1 child 2~31.5 24 21~24 19 14.5",
                "parent\tleft\tright~31.5 24 21~24,19,14.5",
                "parent,left,right~\"31,5\",24,21~24,19,\"14,5\"",
                "Left girth (cm)\tRight girth (cm)\tParent girth (cm)~24\t21\t31.5~19\t14.5\t24",
                "Fork,Student,Trunk / cm,Branch A / cm,Branch B / cm,v~1,A,31.5,24,21,1.02~2,B,24,19,14.5,0.99",
                "branch,parent,left,right,parent²,left²+right²~1,31.5,24,21,992,1017~2,24,19,14.5,576,571",
                "no,parent,d1,d2~1,31.5,24,21~2,24,19,14.5",
                "id,parent,child1,child2,child3~1,31.5,24,21,~2,24,19,14.5,NA",
                "parent,branch,branch~31.5,24,21~24,19,14.5",
                "parent,children~31.5,24,21~24,19 + 14.5",
                "parent;left;middle;right~31,5;24;;21~24;19;-;14,5",
                "Stamm;Ast 1;Ast 2~31,5;24;21~24;19;14,5",
                "幹,枝一,枝二~31.5,24,21~24,19,14.5",
                "Ast;Ast;Stamm~24;21;31,5~19;14,5;24",
                "Parent girth Left girth Right girth~31.5 24 21~24 19 14.5",
                "\"parent\" \"left\" \"right\"~\"1\" 31.5 24 21~\"2\" 24 19 14.5",
                "parent\tleft\tright~31.5,24,21\t\t~24\t19\t14.5",
                "stem,parent,dbh~1,0,31.5~2,1,24~3,1,21~4,2,19~5,2,14.5",
                "id parent girth~1 0 31.5~2 1 24~3 1 21~4 2 19~5 2 14.5",
                "parent,left,right,b,Temp (C),predicted right~31.5,24,21,1.14,12,20.4~24,19,14.5,1.31,12,14.7",
                "parent,child 1,child 2,distance above ground (m)~31.5,24,21,1.8~24,19,14.5,2.1",
                "parent girth,left girth,right girth,left diameter,right diameter~31.5,24,21,8,7~24,19,14.5,6,5",
                "fork,parent,left,right~1,31.5,24,21~2,24,19,14.5~Avg.,28,22,18~SD,5,4,5~Max,31.5,24,21",
                "student,parent,left,right~Max,31.5,24,21~Min,24,19,14.5~Class average,28,22,18",
                "parent\tleft\tright~31.5\t24\t21~Team 2 (3 May)~24\t19\t14.5",
                "id,parent,dbh,diameter~1,0,40,31.5~2,1,40,24~3,1,40,21~4,2,40,19~5,2,40,14.5",
                "d0,d1,d2~31.5,24,21~24,19,14.5",
                "1,31.5,24,21~2,24,19,14.5",
                "oak 31.5 24 21 1.02~elm 24 19 14.5 0.99",
                "| parent | left | right |~|---|---|---|~| 31.5 | 24 | 21 |~| 24 | 19 | 14.5 |",
                "parent,left,right~cm,mm,mm~31.5,240,210~24,190,145",
                "parent,left,right~0.315 m,24 cm,210 mm~24,19,14.5",
                "parent diameter,left radius,right radius~31.5,12,10.5~24,9.5,7.25",
                "parent girth,left girth,right girth,parent d,left d,right d~31.5,24,21,10,8,7~24,19,14.5,8,6,5",
                "Class 9, 3 May~parent,left,right~31.5,24,21~Mean,31.5,24,21~~Group 2~parent,left,right~24,19,14.5",
                "Trunk and limbs of an oak~parent,left,right~31.5,24,21~right;parent;left~14,5;24;19",
                "Year,2024~note\tparent\tleft\tright~\"two~lines\"\t31.5\t24\t21~Measured on 3 May 2024~\t24\t19\t14.5",
                "31.5,24,21~24;19;14,5",
                "id,parent,diameter~1,0,31.5~2,1,24~3,1,21~4,2,19~5,2,14.5",
                " ID, parentID, radius, segmentID, parentSegmentID~0,-1,40,0,-1~1,0,31.5,0,-1~2,1,24,1,0~3,1,21,2,0"
                        + "~4,2,19,3,1~5,2,14.5,4,1",
                "girth (cm);parent_id;branch_id~21;T;b~31,5;;t~24;T;a~19;a;c~14,5;a;d",
                "name,parent,size~trunk,,31.5~left,trunk,24~right,trunk,21~a,left,19~b,left,14.5",
                "id,parent,diameter~1,NA,31.5~2,1.0,24~3,1.0,21~4,2.0,19~5,2.0,14.5",
                "tree,branch,parent,dbh~a,1,0,31.5~b,1,0,24~a,2,1,24~b,2,1,19~a,3,1,21~b,3,1,14.5",
                "id,parent,d~1,,31.5~2,1,24~3,1,21~id,parent,d~1,,24~2,1,19~3,1,14.5",
                "id,parent,d~1,,31.5~2,1,24~3,1,21~1,,24~2,1,19~3,1,14.5",
                "id,parent,d~1,,31.5~2,1,24~3,1,21~parent;id;d~2;4;19~2;5;14,5",
                "id,parent,d~1,,31.5~2,1,24~3,1,21~parent,left,right~24,19,14.5");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameForks(String text) {
        assertThat(new ForkSurvey(read(text).forks()).v())
                .containsExactly(new double[] {1017 / 992.25, 571.25 / 576}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "parent,a,b,c~7,6,3,2|1|all read as children: a, b and c.",
                "parent,left,right,third (if any)~7,6,3,2|1|all read as children",
                "parent,left,right,third shoot~7,6,3,2~5,4,3,|2|all read as children",
                "parent,child 1 cm,child 2 cm,child 3 mm~7 cm,6,3,20|1|converted",
                "parent,left,right,left error~5,4,3,0.5|1|This column was not read as widths: left error.",
                "7 6 3 2~5 4 3|2|With no header, the first width",
                "parent;left;right~7;6;3;2~5;4;3|2|were read as further children. See line 2.",
                "id,parent,d~1,,7~2,1,6~3,1,3~4,1,2|1|its parent’s in “parent”",
                "parent,left,right,twig~5,4,3,1|1|This column was not read as widths: twig.",
                "parent,left,right~5,4,3~,4,3~5,4,~5,NA,3~0,4,3~5,-4,3~NA,NA,NA|1|See lines 3, 4, 5, 6, 7 and 8.",
                "5 4 3~5 4|1|Left out 1 fork with a width that is missing or not above 0. See line 2.",
                "parent,left,right~5,4,3~big,small,tiny~# 5,4,3|1|Skipped 2 lines of titles, units or notes. See lines 3 and 4.",
                "parent,left,right~5,4,3~Mean,4,3|1|Left out 1 row of totals or averages. See line 3.",
                "parent,left,right~5 cm,40 mm,3 cm|1|converted to match the parent’s. See line 2.",
                "id,parent,d~1,0,5~2,1,4~3,1,3~4,9,2|1|1 branch names a parent that is not in the table",
                "id,parent,d~1,1,5~2,1,4~3,1,3|1|1 branch is its own parent",
                "id,parent,d~1,0,6~2,1,5~3,2,4~4,2,3~5,4,2|1|2 rows belong to no fork, like a piece of branch between two forks. See lines 2 and 6.",
                "id,parent,d~1,0,5~2,1,4~3,1,3~4,2,3~5,2,2~6,2,|1|Left out 1 fork with a width that is missing or not above 0. See line 3."
            })
    void whatIsLeftOutOrAssumedIsSaid(String text, int count, String note) {
        ForkTable table = read(text);
        assertThat(table.forks())
                .hasSize(count)
                .allSatisfy(measured -> assertThat(measured.fork().v()).isCloseTo(1, within(1e-12)));
        assertThat(Message.sentences(table.notes()).english()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "parent,left,right~about 45,30,20~5,4,3|Line 2: \"about 45\" is not a number",
                "parent,left,right~5,4,3~5,4,broken|Line 3: \"broken\" is not a number",
                "≈45 30 20~5 4 3|Line 1: \"≈45\" is not a number",
                "5 4 3~45 3O 20|Line 2: \"3O\" is not a number",
                "45 3O 20|Line 1: \"3O\" is not a number",
                "parent,left,right~31,5,24,21|Line 2: there are more numbers than the header has names",
                "parent;left;right~1,250;980;700|Line 2: \"1,250\" can be read as a decimal or as thousands",
                "parent,left,right~5 cm,40 mm,3|Line 2: the widths of this fork are of different units",
                "parent,left,parent,right~5,4,5,3|Line 1: several columns are named as the parent",
                "parent,5,9,8~left,4,7,6~right,3,5,5|Line 1: the parents have a row of their own",
                "1,0,5~2,1,4~3,1,3|id, parent, diameter",
                "id,parent,length,mass~1,0,5,5|Line 1: it is not clear which column holds the widths",
                "id,parent,d~1,0,5~2,1,4~2,1,3|Line 4: the id \"2\" is already in use",
                "id,parent,d~1,0,5~2,4,4~3,2,3~4,3,2|Line 3: the branch \"2\" descends from itself",
                "id,parent,d~1,0,≈45~2,1,4~3,1,3|Line 2: \"≈45\" is not a number"
            })
    void whatCannotBeReadIsRefusedWithItsLine(String text, String reason) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void forksKeepTheirLinesAndGroups() {
        ForkSurvey survey =
                new ForkSurvey(read("Site,Tree,parent,left,right~park,Oak,5,4,3~~park,elm,9,7,5~park,oak,8,6,5")
                        .forks());
        assertThat(survey.groups()).containsExactly("tree=oak", "tree=elm");
        assertThat(survey.only("tree=oak").forks()).map(MeasuredFork::line).containsExactly(2, 5);
    }

    @Test
    void aLongChainOfCylindersNeedsNoDeepRecursion() {
        StringBuilder text = new StringBuilder("id,parent,radius~a,1,4~b,1,3");
        for (int id = 1; id <= 20_000; id++) {
            text.append('~')
                    .append(id)
                    .append(',')
                    .append(id < 20_000 ? id + 1 : 0)
                    .append(",5");
        }
        assertThat(read(text.toString()).forks()).hasSize(1);
    }

    @Test
    void damagedTablesGiveAFitOrARefusal() throws IOException {
        List<String> letters = Fuzzer.letters("0123456789,,;;..\t\n\n\"\" '-e#|NAm()\u00a0\ud83c");
        double fitted = Fuzzer.text(spellings(), letters, 2500, text -> {
            ForkSurvey survey = new ForkSurvey(read(text).forks());
            assertThat(ForkPlots.spread(survey, Language.ENGLISH)
                            + Message.sentences(survey.doubts()).english()
                            + ForkPlots.interval(survey.fit(), Language.ENGLISH))
                    .doesNotContain("NaN", "Infinity");
            return true;
        });
        assertThat(fitted).isBetween(0.12, 0.88);
    }

    private static ForkTable read(String text) {
        return ForkTable.read(text.replace('~', '\n'), DecimalMark.AUTO, "", new TableAdvice.Menus(false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "~27.3333333,20.6666667,17.3333333|3",
                "~~27.3,20.7,17.3|3",
                "~82,62,52|3",
                "~Moyenne,28,21,17|3",
                "~Mittelwert,28,21,17|3",
                "~27,21,17|4",
                "~27.3,20.7,17.6|4",
                "~27.3,20.7,17.3~20,15,12|5"
            })
    void aLastRowOfAveragesIsLeftOutUnlessChanceExplainsIt(String ending, int forks) {
        // The columns add up to 82, 62 and 52.
        ForkTable table = read("parent,left,right~31,24,21~24,19,14~27,19,17" + ending);
        assertThat(table.forks()).hasSize(forks);
        assertThat(Message.sentences(table.notes()).english().contains("averages"))
                .isEqualTo(forks == 3);
    }
}
