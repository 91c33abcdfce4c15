package org.arboretum.web.controls;

import java.util.Objects;
import org.arboretum.link.Playback;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.web.animation.AnimationPicker;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.SliderTrack;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;

/** Plays, pauses, steps and scrubs through any of a tree's animations, or a sweep of any of its numbers. */
final class Player {
    private final Session session;
    private final Tag row = Tag.of("div row player");
    private final Tag toggle = Icon.button(Icon.PLAY, ControlsMessages.playerPlay(), this::toggle);
    private final AnimationPicker picker;
    private final Tag title = Tag.of("span label");
    private final Tag slider =
            Tag.of("input").with("type", "range").with("min", "0").label(ControlsMessages.playerMoment());
    private final Tag readout = Tag.of("span readout");
    private @Nullable Animation animation;
    private double moment;
    private int longestReading;

    Player(Session session) {
        this.session = session;
        picker = new AnimationPicker(session, Message.EMPTY, this::start);
        slider.on("input", event -> hold(Decimals.parse(slider.getValue()), false))
                .on("change", event -> session.commit(session.state()));
        row.add(toggle.with("class", "round primary"))
                .add(picker.menu().visible(false))
                .add(title);
        row.add(stepper(Icon.BACK, ControlsMessages.playerBack(), -1))
                .add(slider)
                .add(stepper(Icon.ON, ControlsMessages.playerForward(), 1))
                .add(readout)
                .add(picker.fields());
    }

    /** The Tab key passes it by, since the slider's arrow keys make the same steps. */
    private Tag stepper(String icon, Message label, int by) {
        return Icon.button(icon, label, () -> step(by)).with("tabindex", "-1");
    }

    Tag row() {
        return row;
    }

    /** Does nothing more until the next {@link #show}, since its animation belongs to another family. */
    void forget() {
        animation = null;
    }

    void show(Snapshot snapshot) {
        Playback playback = snapshot.state().playback();
        if (!playback.playing() && !playback.equals(session.state().playback())) {
            // The slider has moved on while this frame grew, and must not jump back.
            return;
        }
        picker.show(snapshot.base());
        row.visible(picker.size() > 0);
        picker.menu().visible(picker.size() > 1);
        title.visible(picker.size() == 1);
        Animation chosen = picker.chosen();
        longestReading = chosen != null && chosen.equals(animation) ? longestReading : 0;
        animation = chosen;
        if (chosen == null) {
            return;
        }
        double value = snapshot.frame().tree().number(chosen.parameter());
        value = Double.isNaN(value) ? snapshot.frame().facts().chosen(chosen.parameter()) : value;
        moment = playback.animation().equals(chosen.name())
                ? playback.moment()
                : Double.isNaN(value) ? (chosen.loops() ? 0 : 1) : chosen.momentOf(value);
        Message reading = reading(chosen, value);
        title.text(chosen.title());
        // A readout that changed its width would shake the slider.
        longestReading =
                Math.max(longestReading, readout.text(reading).getTextContent().length());
        readout.variable("letters", longestReading);
        slider.with("max", chosen.lastPosition()).label(chosen.title()).valueText(reading);
        slider.setValue(Integer.toString(chosen.positionOf(moment)));
        SliderTrack.fill(slider, 0, chosen.lastPosition());
        toggle.named(playback.playing() ? ControlsMessages.playerPause() : ControlsMessages.playerPlay());
        Objects.requireNonNull(toggle.querySelector("path")).with("d", playback.playing() ? Icon.PAUSE : Icon.PLAY);
    }

    /** The value in the picture. One that runs from 0 to 1 in a family's own animation is a percentage. */
    private Message reading(Animation shown, double value) {
        Parameter parameter = shown.parameter();
        if (!shown.sweeps() && shown.step() > 0) {
            return ControlsMessages.playerPosition(parameter.label(), shown.valueAt(moment));
        }
        if (!shown.sweeps() && shown.from() == 0 && shown.to() == 1) {
            return ControlsMessages.percent(shown.positionOf(moment));
        }
        String number = Double.isFinite(value) ? Decimals.format(shown.rounded(value)) : Range.AUTO;
        return ControlsMessages.playerValue(parameter.name(), parameter.kind().display(number));
    }

    private void start() {
        Animation chosen = picker.chosen();
        if (chosen != null && picker.isValid()) {
            animation = chosen;
            set(Playback.of(chosen, 0, !Browser.prefersReducedMotion()), true);
        }
    }

    private void toggle() {
        if (animation == null) {
            return;
        }
        Playback playback = session.state().playback();
        if (playback.playing()) {
            set(Playback.still(animation, moment, session.tree()), true);
        } else {
            Playback resumed = Playback.of(animation, moment, true);
            boolean anew = animation.positionOf(moment) >= animation.lastPosition()
                    || (resumed.sweep() != null && !playback.animation().equals(animation.name()));
            set(anew ? resumed.at(0, true) : resumed, true);
        }
    }

    private void step(int by) {
        if (animation != null) {
            hold(animation.positionOf(moment) + by, true);
        }
    }

    private void hold(double position, boolean last) {
        if (animation != null) {
            moment = animation.momentAt(position);
            set(Playback.still(animation, moment, session.tree()), last);
        }
    }

    private void set(Playback playback, boolean last) {
        Playback allowed = animation == null ? playback : session.controls().confine(playback, animation, true);
        session.show(session.state().withPlayback(allowed), last);
    }
}
