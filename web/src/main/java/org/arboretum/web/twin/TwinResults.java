package org.arboretum.web.twin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import org.arboretum.fit.Fork;
import org.arboretum.fit.ForkFit;
import org.arboretum.message.Message;
import org.arboretum.message.TwinMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.arboretum.twin.Estimate;
import org.arboretum.twin.Example;
import org.arboretum.twin.ForkEstimate;
import org.arboretum.twin.Marks;
import org.arboretum.twin.SeedMatch;
import org.arboretum.twin.Twin;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.measure.PageElements;
import org.jspecify.annotations.Nullable;

/** The twin beside the photo, its four numbers, and each fork's own. */
final class TwinResults {
    private final PageElements elements;
    private final TwinSession session;
    private final IntConsumer showFork;
    private final String playground;
    private @Nullable Marks listed;

    TwinResults(PageElements elements, TwinSession session, IntConsumer showFork) {
        this.elements = elements;
        this.session = session;
        this.showFork = showFork;
        playground = elements.get("play").attribute("href");
        elements.get("levels")
                .with("max", Twin.MOST_LEVELS)
                .on(
                        "input",
                        event -> session.setLevels(
                                (int) Decimals.parse(event.getTarget().getValue())));
    }

    @SuppressWarnings("ReferenceEquality")
    void show() {
        Twin twin = session.twin();
        elements.get("outcome").flag("data-grown", twin != null);
        elements.get("caption").visible(twin != null);
        if (twin != null) {
            Tree tree = twin.tree(session.levels());
            elements.get("twin").with("tree", tree.text());
            elements.get("play").with("href", playground + "#" + tree.text());
            elements.get("caption").text(tree.family().caption(tree));
            elements.get("levels").setValue(Decimals.format(session.levels()));
            elements.get("level-count").text(Message.number(session.levels()));
        }
        if (session.marks() != listed) {
            listed = session.marks();
            listForks(twin == null ? List.of() : twin.forks());
            if (twin != null) {
                showNumbers(twin);
            }
        }
    }

    private void showNumbers(Twin twin) {
        elements.get("fork-count").text(TwinMessages.forks(twin.forks().size()));
        showEstimate("e", twin.e(), TwinResults::plain);
        showEstimate("b", twin.b(), TwinResults::plain);
        showEstimate("angle", twin.angle(), TwinResults::degrees);
        showEstimate("v", twin.v(), TwinResults::plain);
        PageElements.list(elements.get("cautions"), twin.cautions());
        elements.get("assumption").text(twin.assumption());
        SeedMatch match = twin.seed();
        elements.get("seed").text(TwinMessages.seed(match.linked(), Decimals.format(match.seed()), match.matched()));
        elements.get("leonardo").text(exponent(twin));
        elements.get("truth").text(session.photo().isExample() ? Example.truth() : Message.EMPTY);
    }

    private void showEstimate(String name, Estimate estimate, DoubleFunction<Message> format) {
        elements.get(name + "-mean").text(format.apply(estimate.mean()));
        Tag spread = elements.get(name + "-spread");
        spread.clear();
        if (estimate.hasSpread()) {
            spread.child("span")
                    .text(TwinMessages.interval(
                            format.apply(Twin.roundedOutward(estimate.low(), -1)),
                            format.apply(Twin.roundedOutward(estimate.high(), 1))));
            spread.child("span")
                    .text(TwinMessages.range(format.apply(estimate.least()), format.apply(estimate.most())));
        }
    }

    private void listForks(List<ForkEstimate> measured) {
        Tag rows = elements.get("fork-rows");
        rows.clear();
        List<Integer> forks = session.marks().forks();
        elements.get("fork-list").visible(!forks.isEmpty());
        for (int fork : forks) {
            int number = forks.indexOf(fork) + 1;
            Tag row = rows.child("tr");
            row.child("th")
                    .with("scope", "row")
                    .add(Tag.button(Message.number(number), () -> showFork.accept(fork))
                            .named(TwinMessages.show(number)));
            cellsOf(fork, measured).forEach(cell -> row.child("td").text(cell));
            row.child("td")
                    .add(Icon.button(Icon.CLOSE, TwinMessages.remove(number), () -> remove(fork))
                            .flag("disabled", session.isMidFork()));
        }
    }

    private void remove(int fork) {
        session.edit(() -> session.marks().withoutFork(fork), Marks.NONE);
        // The button that had the focus is gone.
        elements.get(session.marks().forks().isEmpty() ? "undo" : "fork-summary")
                .focus();
    }

    private static List<Message> cellsOf(int mark, List<ForkEstimate> measured) {
        for (ForkEstimate fork : measured) {
            if (fork.mark() == mark) {
                return List.of(plain(fork.e()), plain(fork.b()), degrees(fork.angle()), plain(fork.v()));
            }
        }
        return List.of(TwinMessages.none(), TwinMessages.none(), TwinMessages.none(), TwinMessages.none());
    }

    private static Message exponent(Twin twin) {
        List<Fork> widths = new ArrayList<>();
        twin.forks().forEach(fork -> widths.add(fork.widths()));
        try {
            ForkFit fit = ForkFit.of(widths);
            return Double.isFinite(fit.low()) && Double.isFinite(fit.high())
                    ? TwinMessages.exponent(
                            Twin.rounded(fit.exponent()),
                            Twin.roundedOutward(Math.max(0, fit.low()), -1),
                            Twin.roundedOutward(fit.high(), 1))
                    : Message.EMPTY;
        } catch (ValidationException e) {
            return e.reason();
        }
    }

    private static Message plain(double value) {
        return Message.number(Twin.rounded(value));
    }

    private static Message degrees(double value) {
        return TwinMessages.degrees(Twin.rounded(value));
    }
}
