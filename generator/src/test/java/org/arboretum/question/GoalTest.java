package org.arboretum.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.link.Limit;
import org.arboretum.link.Link;
import org.arboretum.link.Playback;
import org.arboretum.link.Selection;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Figure;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalTest {
    /** Takes words such as "angle=90~0.5", where the tolerance follows the tilde. */
    private static Goal goal(String words) {
        List<Target> targets = new ArrayList<>();
        for (String word : words.split(" ", -1)) {
            String[] parts = (word + "~").split("[=~]", -1);
            targets.add(new Target(parts[0], parts[1], Tolerance.parse(parts[2])));
        }
        return new Goal(targets);
    }

    private static Reachability search(String goal, String link, String controls) {
        Tree tree = Link.parse(link).tree();
        GoalSearch search =
                new GoalSearch(goal(goal), tree, Link.parse(link).playback(), Selection.parse(controls, tree.family()));
        for (Tree next = search.next(); next != null; next = search.next()) {
            search.accept(next.grow(Assets.NONE).figures());
        }
        return search.result();
    }

    /** A V tree's dimension is log 2 / log(1 / ratio): 1.49999 at 0.62996, and 1.4979 at 0.62955. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            angle=90~0.5           | branching?angle=90.5           | RIGHT
            angle=90~0.5           | branching?angle=90.6           | WRONG
            b=1.33333333333333     | branching?b=1.3333             | RIGHT
            b=1.33333333333333     | branching?b=1.33               | WRONG
            b=1.3333~0.000001      | branching?b=1.33334            | WRONG
            dimension=1.5          | vee?ratio=0.62996              | RIGHT
            dimension=1.5          | vee?ratio=0.62955              | WRONG
            apexangle=60           | branching?angle=120            | RIGHT
            branches=65535         | branching?depth=15             | RIGHT
            branches=65536         | branching?depth=15             | WRONG
            scales=0.8,0.6         | branching?b=4/3&v=1            | RIGHT
            scales=0.8,0.5~0.05    | branching?b=4/3&v=1            | WRONG
            leonardoRule=true      | branching?v=1                  | RIGHT
            leonardoRule=true      | branching?v=1.01               | WRONG
            flip=off angle=90      | branching?flip=off&angle=90    | RIGHT
            flip=off angle=90      | branching?flip=random&angle=90 | WRONG
            dimension=2~1000       | vee?ratio=1                    | WRONG
            p1=0.5                 | plant                          | OPEN
            """)
    void aTreeIsJudgedByWhatThePageShowsOfIt(String goal, String link, Mark mark) {
        Tree tree = Link.parse(link).tree();
        Map<String, String> figures = Reading.byKey(tree.grow(Assets.NONE).figures());

        assertThat(Goal.parse(goal(goal).text())
                        .judge(TreeText.of(tree.text()), figures)
                        .mark())
                .isEqualTo(mark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            angle=90~0.5                 | branching?angle=60            | b,angle:30..120:1
            angle=91~1                   | branching?angle=60            | angle:30..90:5
            b=37.5                       | branching                     | b
            apexangle=33.3               | branching                     | angle
            branches=1023                | branching?depth=3             | e,b,depth
            dimension=1.234              | vee                           | ratio
            dimension=1.5~0.001          | branching                     | v,b
            dimension=2 angle=180        | vee                           | ratio,angle
            scales=0.8,0.6               | branching?v=0.9               | b,v
            leonardoRule=true            | branching?v=0.83              | v
            flip=off palette=ocean       | branching                     | flip,palette
            angle=90                     | branching?angle=61            | presets
            dimension=1.7~0.001          | cantor                        | all
            """)
    void aWayIsFoundWhereThereIsOne(String goal, String link, String controls) {
        assertThat(search(goal, link, controls).finding()).isEqualTo(Reachability.Finding.REACHABLE);
    }

    /** With steps of 0.1, the ratio gives dimensions of 1.357 and 1.943, and none between. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            angle=90              | branching           | b                   | None of the controls changes angle
            angle=90              | branching           | none                | None of the controls changes angle
            angle=100~5           | branching           | angle:30..90        | The nearest value that they reach is 90.
            angle=92~1            | branching?angle=60  | angle:30..120:5     | The nearest value that they reach is 90.
            angle=90              | branching?angle=60  | angle:30..90:7      | The nearest value that they reach is 86.
            dimension=1.5         | branching?v=1       | b,angle,seed        | None of the controls changes dimension
            dimension=1.5~0.1     | vee?ratio=0.5       | ratio:0.3..0.8:0.1  | The nearest value that they reach is 1.357.
            branches=1000         | branching           | depth,angle         | The nearest value that they reach is 1023.
            angle=90 apexangle=80 | branching           | angle,b             | cannot meet every part
            dimenson=2            | branching           | v                   | Did you mean "dimension"?
            scales=0.8            | branching           | b                   | so it can never be "0.8"
            """)
    void aGoalOutOfReachIsRefusedWithItsReason(String goal, String link, String controls, String reason) {
        Reachability result = search(goal, link, controls);

        assertThat(result.finding()).isEqualTo(Reachability.Finding.UNREACHABLE);
        assertThat(result.reason().english()).contains(reason);
    }

    @Test
    void aGoalThatNeedsNoMoveIsToldApart() {
        assertThat(search("dimension=2", "branching?v=1", "v").finding()).isEqualTo(Reachability.Finding.MET_AT_START);
        assertThat(search("angle=90", "branching?angle=120", "angle:30..90").finding())
                .isEqualTo(Reachability.Finding.MET_AT_START);
    }

    /** A V tree has dimension 1 at the ratio 0.5, and the angle 60 unless it is swept. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            angle=90    | vee?play=angle:0..180@0     | play         | REACHABLE
            angle=60    | vee?play=angle:0..180       | palette      | REACHABLE
            angle=80    | vee?play=angle:180..0:50    | palette      | REACHABLE
            angle=100   | vee?play=angle:180..0:50    | palette      | UNREACHABLE
            angle=90    | vee?play=angle:0..180@0     | palette      | UNREACHABLE
            angle=90    | vee?play=angle:0..180@90    | angle        | MET_AT_START
            angle=90    | vee?play=angle:0..180       | angle:20..90 | MET_AT_START
            dimension=1 | vee?play=ratio:0.3..0.7     | palette      | REACHABLE
            dimension=1 | vee?play=ratio:0.55..0.7    | palette      | UNREACHABLE
            branches=7  | branching?depth=9&play=growth | palette    | DOUBTFUL
            """)
    void aPlayerIsAControlToo(String goal, String link, String controls, Reachability.Finding finding) {
        assertThat(search(goal, link, controls).finding()).isEqualTo(finding);
    }

    @Test
    void seedsThatWereNotAllTriedAndASearchCutShortLeaveOnlyDoubt() {
        assertThat(search("nodes=100000", "plant?steps=4", "seed").finding()).isEqualTo(Reachability.Finding.DOUBTFUL);

        Tree tree = Link.parse("vee").tree();
        GoalSearch search =
                new GoalSearch(goal("dimension=1.234"), tree, Playback.NONE, Selection.parse("ratio", tree.family()));
        search.accept(search.next().grow(Assets.NONE).figures());
        assertThat(search.result().finding()).isEqualTo(Reachability.Finding.DOUBTFUL);
    }

    @Test
    void aFigureThatJumpsAboutIsNeverCalledOutOfReach() {
        Tree reachable = Link.parse("garden?plants=8&breadth=1.8").tree();
        String nodes = Reading.byKey(reachable.grow(Assets.NONE).figures()).get("nodes");

        assertThat(search("nodes=" + nodes, "garden?plants=8", "breadth").finding())
                .isNotEqualTo(Reachability.Finding.UNREACHABLE);
    }

    /** Each tree is said to have a million nodes, which take about a second to grow. */
    @Test
    void aSearchAmongLargeTreesEndsInDoubtAfterAFewOfThem() {
        Tree tree = Link.parse("plant").tree();
        GoalSearch search = new GoalSearch(goal("nodes=7"), tree, Playback.NONE, Selection.parse("all", tree.family()));
        int grown = 0;
        for (; search.next() != null; grown++) {
            search.accept(List.of(Figure.number("nodes", Message.EMPTY, 1e6)));
        }

        assertThat(grown).isBetween(1, 10);
        assertThat(search.result().finding()).isEqualTo(Reachability.Finding.DOUBTFUL);
    }

    /** The goal is read off a tree that the controls can make, so a refusal would be false. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            branching        | b:1..4,v:0.5..1.2,angle:10..170 | turns
            branching        | b:1..4:0.5,v:0.5..1.2:0.1       | dimension
            vee              | ratio:0.3..0.8,exponent:1..4    | diameterRatio
            cantor?splits=3  | c:0.6..0.7,p:1.8..2             | angle
            plant?steps=4    | steps:1..6,children:2..4        | nodes
            """)
    void noGoalThatSomeSettingMeetsIsCalledUnreachable(String link, String controls, String figure) {
        Tree start = Link.parse(link).tree();
        Selection selection = Selection.parse(controls, start.family());
        for (int round = 0; round < 12; round++) {
            Tree tree = selection.confine(start, start);
            for (String name : selection.names()) {
                Limit limit = selection.limit(name);
                double value = limit.min()
                        + (limit.max() - limit.min()) * PathHash.uniform(PathHash.root(round), name.length());
                String typed =
                        Decimals.fixed(limit.nearest(value), limit.range().whole() ? 0 : 2);
                tree = selection.confine(start.family().adjust(tree, limit.parameter(), typed), tree);
            }
            String wanted = Reading.of(
                            figure,
                            TreeText.of(tree.text()),
                            Reading.byKey(tree.grow(Assets.NONE).figures()))
                    .shown();

            assertThat(search(figure + "=" + wanted, link, controls).finding())
                    .as(tree.text())
                    .isNotEqualTo(Reachability.Finding.UNREACHABLE);
        }
    }

    @Test
    void aTreeIsSavedAsItsChanges() {
        TreeText start = TreeText.of("vee?angle=60&ratio=0.5&view=0,0,1,1");
        TreeText changed = TreeText.of("vee?angle=90&ratio=0.5&show=tips");

        assertThat(changed.changesFrom(start)).isEqualTo("angle=90&show=tips&view");
        assertThat(start.with("angle=90&show=tips&view").text()).isEqualTo("vee?angle=90&ratio=0.5&show=tips");
    }
}
