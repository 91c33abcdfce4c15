package org.arboretum.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Archive;
import org.arboretum.site.testing.Workspace;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a gallery publishes beside its own page: the teacher's guide, and the pages of retired trees. */
class GuideTest {
    private static final String LESSON = Workspace.SAPLINGS + """
            sections:
              - title: Forks
                controls: [b, angle, flip]
                questions:
                  - {predict: Which way?, choices: [Left, Right]}
                  - {ask: How thick?, number: 1/4, within: 2%, unit: cm, explain: A quarter.}
                  - {ask: Which?, choices: [One, <b>Two</b>], right: <b>Two</b>}
                  - {ask: Reach it., goal: {apexAngle: 90, flip: "off"}, within: 0.5}
                explain: That is why.
            guide: {aims: "Only for teachers: [forks](#forks).", timing: Ten minutes.}
            """;

    private Workspace work;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        work = Workspace.in(directory);
    }

    @Test
    void aGuideListsTheQuestionsOwnAnswersAndOnlyTeachersAreLedToIt() throws IOException {
        work.write("site.yaml", "url: https://example.com/").write("g.yaml", LESSON);
        work.build().succeeded();

        Document guide = work.page("guides/g.html");
        assertThat(guide.select("main h2").eachText()).containsExactly("Aims", "Timing", "Answers");
        assertThat(guide.select(".keyed > p.eyebrow").eachText())
                .containsExactly("Predict", "Question 1", "Question 2", "Question 3", "Explanation");
        assertThat(guide.select(".right").eachText())
                .containsExactly(
                        "There is no right answer.",
                        "Answer 0.25 cm (within 2%)",
                        "Answer <b>Two</b>",
                        "Answer “Apex angle of the fork” is 90 (within 0.5) and “Flip” is off");
        assertThat(guide.select(".why").eachText()).containsExactly("A quarter.", "That is why.");
        for (String path : work.pages()) {
            assertThat(work.page(path).select("a[href*=guides/]").isEmpty())
                    .as(path)
                    .isNotEqualTo(path.equals("teachers.html"));
        }
        assertThat(work.site().resolve("sitemap.xml")).content().doesNotContain("guides/");
        assertThat(Archive.of(work.site().resolve("packages/g.zip")).text("index.html"))
                .contains("Which way?")
                .doesNotContain("Only for teachers", "guides/");
        work.assertWellMade();

        work.write("g.yaml", LESSON.replace("1/4", "7")).build().succeeded();
        assertThat(work.page("guides/g.html").text()).contains("7 cm (within 2%)");
    }

    @Test
    void mistakesInAGuideAndAnExplanationWithNoQuestionsAreRefused() throws IOException {
        work.write("g.yaml", "guide: {aim: Learn.}\nsections: [{explain: Why.}]")
                .write("h.yaml", "guide: Read this.");

        assertThat(work.check().err())
                .contains(
                        "g.yaml:1:", "Did you mean \"aims\"?", "g.yaml:2: explain waits", "h.yaml:1: A guide must be");
    }

    @Test
    void aRetiredTreeKeepsItsAddressAndLeavesTheGallery() throws IOException {
        String oak = "{title: Oak, b: 2, view: '-3,0,3,6'}";
        work.write("g.yaml", Workspace.SAPLINGS + "sections: [{trees: [" + oak + ", {title: Elm}]}]");
        work.build().succeeded();
        List<String> published = work.treePages();

        work.write("g.yaml", Workspace.SAPLINGS + "sections: [{trees: [{title: Elm}]}]\nretired: [" + oak + "]");
        work.build().succeeded();

        assertThat(work.treePages()).hasSize(2).isEqualTo(published);
        assertThat(work.page("galleries/g/index.html").text()).doesNotContain("Oak");
        assertThat(work.page("trees.html").text()).doesNotContain("Oak");
        work.assertWellMade();
    }
}
