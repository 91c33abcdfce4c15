package org.arboretum.web.controls;

import org.arboretum.link.Limit;
import org.arboretum.link.Selection;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.ValueMessages;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Turning;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.SliderTrack;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Facts;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** A slider with a number field, which reaches values that the slider does not. A seed has dice for a slider. */
final class NumberControl extends Control {
    private static final int SHOWN_DIGITS = 5;
    private static final int NEW_SEEDS = 99_999;

    private final @Nullable Limit limit;
    private final Range range;
    private final SliderScale scale;
    private final Tag slider = input("input").with("type", "range");
    private final Tag field;
    private final Tag auto = Tag.button(ValueMessages.auto(), this::toggleAuto).with("class", "auto");
    private double number;
    private boolean automatic;

    NumberControl(Parameter parameter, Range all, Session session) {
        super(parameter, session);
        limit = session.controls().limit(parameter.name());
        range = limit == null ? all : limit.range();
        scale = limit == null
                ? new SliderScale(all)
                : new SliderScale(range.within(limit.min(), limit.last(), range.logarithmic()), limit.step());
        // A step such as 2/3 is rounded down, or the last would lie just past the end.
        String step = Decimals.fixed(Math.floor(scale.step() * 1e12 + 0.01) / 1e12, 12);
        slider.with("min", Decimals.format(scale.first()))
                .with("max", Decimals.significant(scale.last(), 14))
                .with("step", step)
                .on("input", event -> slide(session))
                .on("change", event -> session.commit(session.state()));
        if (parameter.role() == Parameter.Role.SEED && limit == null) {
            slider.remove();
            row.add(Icon.labelled(Icon.DICE, ControlsMessages.newSeed(), () -> apply(Integer.toString(newSeed()), true))
                    .with("class", "dice"));
        }
        if (range.automatic()) {
            row.add(auto.label(ControlsMessages.auto(parameter.label())));
        }
        field = field("input number").label(ControlsMessages.asNumber(parameter.label()));
        Fields.withKeypad(field, range);
    }

    @Override
    String read(Tag typedIn) {
        String value = typedIn.typedValue(range);
        return shows(value) ? value : typedIn.checkedValue(parameter.name(), range);
    }

    @Override
    String allowed(String value) {
        return limit == null
                ? value
                : Decimals.format(limit.nearest(Decimals.parse(range.canonical(parameter.name(), value))));
    }

    @Override
    void display(String value, @Nullable Facts facts) {
        automatic = value.equals(Range.AUTO);
        number = automatic && facts != null ? facts.chosen(parameter) : Decimals.parse(value);
        boolean known = !Double.isNaN(number) && !Double.isInfinite(number);
        String shown = known ? Decimals.significant(number, range.whole() ? 15 : SHOWN_DIGITS) : value;
        field.displayValue(range.displayInField(shown));
        auto.pressed(automatic);
        row.flag("data-auto", automatic);
        slider.valueText(range.display(shown));
        // Several positions may stand for one whole number, and the keys must be able to step through them.
        if (known && !sliderValue().equals(value)) {
            slider.setValue(Decimals.format(scale.positionOf(number)));
        }
        SliderTrack.fill(slider, scale.first(), scale.last());
    }

    /** The view follows a count such as the depth, which can make a tree many times larger, and a turn, which keeps its scale. */
    private void slide(Session session) {
        Turning turning = session.tree().family().turning();
        boolean turns = turning != null && (parameter.equals(turning.yaw()) || parameter.equals(turning.pitch()));
        if (!range.whole() && !turns && holdsView(session)) {
            session.holdViewUntilRest();
        }
        apply(sliderValue(), false);
    }

    /** An embed that asks for no handles and no overlay refits as it goes, as it always has. */
    private static boolean holdsView(Session session) {
        return !session.isLimited()
                || session.controls().has(Selection.HANDLES)
                || !session.state().overlay().isIdle();
    }

    private String sliderValue() {
        return scale.valueAt(Decimals.parse(slider.getValue()));
    }

    private void toggleAuto() {
        boolean allowed = number >= range.min() && number <= range.max();
        apply(!automatic ? Range.AUTO : allowed ? Decimals.format(number) : sliderValue(), true);
    }

    static int newSeed() {
        return 1 + (int) (Math.random() * NEW_SEEDS);
    }
}
