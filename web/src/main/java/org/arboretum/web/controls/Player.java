package org.arboretum.web.controls;

import java.util.List;
import java.util.Objects;
import org.arboretum.link.Playback;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.SliderTrack;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;

/** Plays, pauses, steps and scrubs through any of a tree's animations. */
final class Player {
    /** How many positions an animation of a continuous value has. */
    private static final int SMOOTH_STEPS = 100;

    private final Session session;
    private final Tag row = Tag.of("div row player");
    private final Tag toggle = Icon.button(Icon.PLAY, ControlsMessages.playerPlay(), this::toggle);
    private final Tag menu =
            Tag.of("select").label(ControlsMessages.playerAnimation()).visible(false);
    private final Tag title = Tag.of("span label");
    private final Tag slider =
            Tag.of("input").with("type", "range").with("min", "0").label(ControlsMessages.playerMoment());
    private final Tag readout = Tag.of("span readout");
    private String offered = "";
    private @Nullable Animation animation;
    private double moment;

    Player(Session session) {
        this.session = session;
        slider.on("input", event -> hold(Decimals.parse(slider.getValue()), false))
                .on("change", event -> session.commit(session.state()));
        menu.on("change", event -> set(new Playback(menu.getValue(), 0, !Browser.prefersReducedMotion()), true));
        row.add(toggle.with("class", "round primary")).add(menu).add(title);
        row.add(Icon.button(Icon.BACK, ControlsMessages.playerBack(), () -> hold(position() - 1, true)))
                .add(slider)
                .add(Icon.button(Icon.ON, ControlsMessages.playerForward(), () -> hold(position() + 1, true)))
                .add(readout);
    }

    Tag row() {
        return row;
    }

    /** Does nothing more until the next {@link #show}, since its animation belongs to another family. */
    void forget() {
        animation = null;
    }

    void show(Snapshot snapshot) {
        List<Animation> animations = snapshot.base().facts().animations();
        Playback playback = snapshot.state().playback();
        if (!playback.playing() && !playback.equals(session.state().playback())) {
            // The slider has moved on while this frame grew, and must not jump back.
            return;
        }
        row.visible(!animations.isEmpty());
        offer(animations);
        String name = playback.animation().isEmpty() ? menu.getValue() : playback.animation();
        animation = null;
        for (Animation one : animations) {
            animation = animation == null || one.name().equals(name) ? one : animation;
        }
        if (animation == null) {
            return;
        }
        Parameter parameter = animation.parameter();
        double value = snapshot.frame().tree().number(parameter);
        value = Double.isNaN(value) ? snapshot.frame().facts().chosen(parameter) : value;
        moment = playback.animation().equals(animation.name()) ? playback.moment() : momentOf(animation, value);
        Message reading = whole(animation)
                ? ControlsMessages.playerPosition(parameter.label(), animation.from() + position())
                : ControlsMessages.percent(position());
        menu.setValue(animation.name());
        title.text(animation.title());
        readout.text(reading);
        slider.with("max", lastPosition()).label(animation.title()).valueText(reading);
        slider.setValue(Decimals.format(position()));
        SliderTrack.fill(slider, 0, lastPosition());
        toggle.named(playback.playing() ? ControlsMessages.playerPause() : ControlsMessages.playerPlay());
        Objects.requireNonNull(toggle.querySelector("path")).with("d", playback.playing() ? Icon.PAUSE : Icon.PLAY);
    }

    private void offer(List<Animation> animations) {
        StringBuilder names = new StringBuilder();
        for (Animation one : animations) {
            names.append(one.name()).append(Localiser.text(one.title(), menu));
        }
        if (!offered.contentEquals(names)) {
            offered = names.toString();
            menu.visible(animations.size() > 1).clear();
            title.visible(animations.size() == 1);
            for (Animation one : animations) {
                menu.option(one.name(), one.title());
            }
        }
    }

    private void toggle() {
        if (animation == null) {
            return;
        }
        if (session.state().playback().playing()) {
            set(Playback.still(animation, moment, session.tree()), true);
        } else {
            set(new Playback(animation.name(), position() >= lastPosition() ? 0 : moment, true), true);
        }
    }

    private void hold(double position, boolean last) {
        if (animation != null) {
            double within = Math.max(0, Math.min(lastPosition(), position));
            moment = whole(animation) ? (within + 0.5) / (lastPosition() + 1) : within / SMOOTH_STEPS;
            set(Playback.still(animation, moment, session.tree()), last);
        }
    }

    private void set(Playback playback, boolean last) {
        Playback allowed = animation == null ? playback : session.controls().confine(playback, animation, true);
        session.show(session.state().withPlayback(allowed), last);
    }

    private double lastPosition() {
        return animation != null && whole(animation) ? animation.to() - animation.from() : SMOOTH_STEPS;
    }

    private double position() {
        return animation != null && whole(animation)
                ? Math.min(lastPosition(), Math.floor(moment * (lastPosition() + 1)))
                : Math.floor(moment * SMOOTH_STEPS + 0.5);
    }

    /** Where the tree itself stands in the animation. */
    private static double momentOf(Animation animation, double value) {
        double span = animation.to() - animation.from();
        double along = value - animation.from();
        double share = whole(animation) ? (along + 0.5) / (span + 1) : along / span;
        return share >= 0 ? Math.min(1, share) : animation.loops() || share < 0 ? 0 : 1;
    }

    private static boolean whole(Animation animation) {
        return animation.parameter().kind() instanceof Range range && range.whole();
    }
}
