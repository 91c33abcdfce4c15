package org.arboretum.site.browser;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.arboretum.link.Link;
import org.arboretum.tree.Assets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Solves every question of the curated lessons. Each answer is worked out here, and none is read from a lesson. */
class LessonsIT {
    private final Visit visit = new Visit(1000, 760);
    private final Page page = visit.page;
    private final Student student = new Student(page);

    @AfterEach
    void close() {
        visit.close();
    }

    @Test
    void pythagoras() {
        open("pythagoras");
        double trunk = 5 * 5;
        student.predict("stay the same");
        student.reach(tree -> dragCorner(tree, -150, 0));
        assertThat(areas(student.tree())).containsExactlyInAnyOrder("25", "12.5", "12.5");
        student.type(trunk, 0);
        student.reach(tree -> set(tree, "b", sqrt((trunk - 5) / 5)));
        student.type(sqrt(13 * 13 - 12 * 12), 0);

        student.predict("Part of a circle");
        student.reach(tree -> dragCorner(tree, 220, 200));
        // With an imbalance of 10, the triangle's left angle is atan(1/10).
        double angle = Math.atan(0.1);
        double left = 5 * Math.cos(angle);
        student.type(Math.hypot(left * Math.cos(angle) - 2.5, left * Math.sin(angle)), 1);

        student.predict(thirdSquare(120) > 2 ? "more" : "less");
        for (int i = 0; i < 3; i++) {
            assertThat(areas(student.trees(i)))
                    .containsExactlyInAnyOrder(Student.typed(thirdSquare(60 + 30 * i), 0), "1", "1");
        }
        student.type(thirdSquare(120) - 2, 0);
        student.choose(Math.acos((6 * 6 + 7 * 7 - 9 * 9) / (2.0 * 6 * 7)) < Math.PI / 2 ? "Less" : "More");

        student.predict("stays the same");
        student.type(
                DoubleStream.of(4 * 0.8, 4 * 0.6, 3 * 0.8, 3 * 0.6)
                        .map(side -> side * side)
                        .sum(),
                0);
        student.reach(tree -> set(tree, "depth", log(1024) / log(2)));
        student.type(
                IntStream.rangeClosed(0, 10)
                        .mapToDouble(depth -> trunk * pow(0.64 + 0.36, depth))
                        .sum(),
                0);

        student.predict("No, never");
        int overflowing = IntStream.range(0, 99)
                .filter(depth -> depth + 1 > 6 * 4)
                .findFirst()
                .orElseThrow();
        student.reach(tree -> set(tree, "depth", overflowing));
        student.choose("overlap");
        student.assertFinished();
    }

    @Test
    void leonardo() {
        open("leonardo");
        student.predict("The areas");
        student.reach(tree -> set(tree, "v", 1 + 1 / 4.0));
        student.guess("Below 0.8");
        student.type(100 * pow(0.9, 10), 0);

        student.predict(sqrt(50 * 50 / 2.0));
        student.reach(tree -> set(tree, "b", 1));
        student.reach(tree -> set(tree, "angle", 180 - 90));
        student.type(sqrt(26 * 26 - 24 * 24), 0);
        student.type(pow(32 / 1.0, 2), 0);

        student.predict(pow(2, -1 / 3.0) > pow(2, -1 / 2.0) ? "thicker" : "thinner");
        student.reach(tree -> set(tree, "exponent", 3));
        double vessel = Math.cbrt(1000 / 2.0);
        student.type(vessel, 1);
        student.choose(2 * vessel * vessel > 10 * 10 ? "slows down" : "speeds up");

        double children = 24 * 24 + 21 * 21;
        student.predict("about " + Math.round(100 * (1 - pow(31 / 32.0, 2))) + "%");
        student.type(children / (31 * 31), 2);
        student.type(children / (32 * 32), 2);
        student.choose("nearly holds");

        student.guess("About 2");
        student.choose("fits these forks");
        student.assertFinished();
        assertThat(page.locator("section.part").last().locator("a").getAttribute("href"))
                .endsWith("measure.html#forks");
    }

    @Test
    void dimension() {
        open("dimension");
        student.predict("same pattern");
        Widget cantor = student.tree();
        String opening = cantor.text();
        for (int i = 0; i < 8; i++) {
            cantor.button("Zoom in").click();
        }
        assertThat(inkedShare(cantor.settled())).as("twigs, and not a gap").isGreaterThan(0.003);
        assertThat(cantor.press("Reset").text()).isEqualTo(opening).contains("view=");
        student.type(2, 0);
        student.type(1 / (1 / 3.0), 0);

        student.predict("leave it");
        student.type(log(2) / log(3), 2);
        student.reach(tree -> set(tree, "ratio", ratioFor(1)));

        double perHalving = pow(2, log(2) / log(3));
        student.predict("between " + (int) perHalving + " and " + (int) Math.ceil(perHalving));
        Locator counts = student.tree().host().locator(".counts[aria-busy=false] .sizes b");
        counts.first().waitFor();
        assertThat(counts.nth(2).textContent()).isEqualTo(Integer.toString(cantorBoxes(8)));
        assertThat(counts.nth(6).textContent()).isEqualTo(Integer.toString(cantorBoxes(128)));
        student.type(cantorBoxes(8), 0);
        student.type(cantorBoxes(128), 0);
        student.type(log((double) cantorBoxes(128) / cantorBoxes(8)) / log(128 / 8.0), 1);
        student.reach(tree -> set(tree, "ratio", ratioFor(1)));

        student.predict("Yes");
        student.type(log(2) / log(1 / 0.6), 2);
        student.reach(tree -> set(set(tree, "ratio", ratioFor(2)), "angle", 180));
        student.choose("overlap");

        student.predict(
                DoubleStream.of(0.4, 0.5, 0.6).filter(ratio -> 2 * ratio >= 1).count() == 2 ? "Two" : "One");
        student.type(
                IntStream.range(0, 200)
                        .mapToDouble(level -> pow(2, level) * pow(0.4, level))
                        .sum(),
                0);
        student.type(1 / 2.0, 1);

        student.predict("stay the same");
        set(student.tree(), "b", 3);
        student.type(2, 0);
        // The ratios are √(0.9 v) and √(0.1 v), and their powers of 1.5 must sum to 1.
        student.reach(tree -> set(tree, "v", pow(pow(0.9, 0.75) + pow(0.1, 0.75), -1 / 0.75)));
        student.choose(0.6 < sqrt(0.5) ? "lengths shrink faster" : "too few levels");
        student.assertFinished();
    }

    @Test
    void chance() {
        open("chance");
        String die = "plant?p1=1/2&p2=1/6&";
        double factor = IntStream.of(0, 1, 1, 2, 2, 2).average().orElseThrow();
        student.predict(60 * factor);
        String pictured = student.tree().value("seed");
        student.reach(tree -> set(tree, "step", 3));
        student.type(living(die + "steps=3&seed=" + pictured), 0);
        student.type(60 * factor, 0);

        student.predict(pow(factor, 8));
        int dead = IntStream.range(0, 100)
                .filter(seed -> living(die + "steps=7&seed=" + seed) == 0)
                .findFirst()
                .orElseThrow();
        student.reach(tree -> set(tree, "seed", dead));
        student.type(pow(factor, 8), 0);

        int[] sample = hundred(die, 100);
        student.predict("No buds");
        double mean = IntStream.of(sample).average().orElseThrow();
        assertThat(mean).as("a first sample that bears the formula out").isBetween(9.0, 11.0);
        assertChartSays(mean);
        student.type(mean, 2);
        student.type(IntStream.of(sample).filter(buds -> buds == 0).count(), 0);
        double nextMean = IntStream.of(hundred(die, 200)).average().orElseThrow();
        set(student.tree(), "seed", 200);
        assertChartSays(nextMean);
        student.type(nextMean, 2);
        student.choose("samples vary");

        int[] critical = hundred("plant?p1=0.5&p2=0.5&", 100);
        long extinct = IntStream.of(critical).filter(buds -> buds == 0).count();
        student.predict(extinct > 70 ? "Most" : "About half");
        student.reach(tree -> set(tree, "p1", 1 / 2.0));
        assertThat(student.tree().find(".diagram svg").textContent()).contains("Died out: " + extinct);
        student.type(extinct, 0);
        student.assertFinished();
    }

    @Test
    void standing() {
        open("standing");
        // Summed over every branch, the centre of seed 7 lies 1.2 trunk widths to the right of the axis.
        student.predict("to the right");
        student.type(pow(0.5, 3), 3);
        assertThat(student.tree().chooseDiagram("balance").find(".diagram svg").textContent())
                .contains("would fall");
        student.choose("To the right");
        student.reach(tree -> set(tree, "balance", 1));
        // Balanced, the larger child's turn falls from 24.6° to 7.3°, and the angle between the two stays.
        student.choose("The thicker limb is straighter");

        // Each level's stress is 1/v times that of the level below.
        student.predict(1 / 0.8 > 1 ? "thin branches" : "trunk");
        set(student.tree(), "v", 1.2);
        student.choose(1 / 1.2 > 1 ? "thin branches" : "trunk");
        student.reach(tree -> set(tree, "v", 1));
        page.setViewportSize(375, 760);
        Widget wind = student.tree();
        BoundingBox picture = wind.find(".picture.main").boundingBox();
        assertThat(wind.find(".diagram svg").boundingBox().y)
                .as("on a phone, the picture covers none of the chart")
                .isGreaterThanOrEqualTo(picture.y + picture.height);
        student.type(pow(0.5, 2) * 0.5 / pow(0.5, 3), 0);
        student.assertFinished();
    }

    private void open(String lesson) {
        page.navigate(Visit.FOLDER + "galleries/lesson-" + lesson + "/index.html");
    }

    private static Widget set(Widget tree, String parameter, double value) {
        return tree.enter(parameter, Student.typed(value, 4));
    }

    private void dragCorner(Widget tree, int right, int down) {
        Locator corner = tree.find("[data-handle=corner]");
        corner.scrollIntoViewIfNeeded();
        BoundingBox box = corner.boundingBox();
        double x = box.x + box.width / 2;
        double y = box.y + box.height / 2;
        page.mouse().move(x, y);
        page.mouse().down();
        page.mouse().move(x + right, y + down, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
        tree.settled();
    }

    private static String[] areas(Widget tree) {
        return tree.host().locator("[data-measure=areas]").allTextContents().stream()
                .map(label -> label.replaceAll("[^\\d.]", ""))
                .toArray(String[]::new);
    }

    /** The law of cosines, for two sides of 1. */
    private static double thirdSquare(double degrees) {
        return 2 - 2 * Math.cos(Math.toRadians(degrees));
    }

    private static double ratioFor(double dimension) {
        return pow(2, -1 / dimension);
    }

    /** The Cantor set is the numbers whose ternary digits are all 0 or 2. */
    private static int cantorBoxes(int across) {
        Set<Integer> boxes = new HashSet<>();
        for (int digits = 0; digits < 1 << 12; digits++) {
            double x = 0.5;
            for (int place = 0; place < 12; place++) {
                x = (x + 2 * (digits >> place & 1)) / 3;
            }
            boxes.add((int) (x * across));
        }
        return boxes.size();
    }

    private static double inkedShare(Widget tree) {
        return IntStream.of(tree.picture().pixels())
                .map(pixel -> (pixel & 0xff) < 200 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** Grows each plant in full, which the page's chart does not. */
    private static int[] hundred(String odds, int firstSeed) {
        return IntStream.range(firstSeed, firstSeed + 100)
                .map(seed -> living(odds + "steps=7&seed=" + seed))
                .toArray();
    }

    private static int living(String plant) {
        return Link.parse(plant).tree().grow(Assets.NONE).figures().stream()
                .filter(figure -> figure.key().equals("living"))
                .mapToInt(figure -> Integer.parseInt(figure.json()))
                .sum();
    }

    private void assertChartSays(double mean) {
        assertThat(student.tree().find(".diagram svg").textContent()).contains("Mean of these: " + mean);
    }
}
