package org.arboretum.web.share;

import java.util.Objects;
import org.arboretum.BadInputException;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Box;
import org.arboretum.link.Limit;
import org.arboretum.link.Link;
import org.arboretum.link.Playback;
import org.arboretum.link.Selection;
import org.arboretum.link.Sweep;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Timeline;
import org.arboretum.tree.Tree;
import org.arboretum.web.animation.AnimationExport;
import org.arboretum.web.animation.AnimationPicker;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** Saves any animation or sweep as a GIF or a video. */
final class AnimationPanel implements SavePanel {
    private final Tag tag = Tag.of("div");
    private final SizeFields size = new SizeFields(
            new SizeFields.Size(480, 480),
            new SizeFields.Size(720, 720),
            new SizeFields.Size(1280, 720),
            new SizeFields.Size(1920, 1080));
    private final Tag seconds = SizeFields.field(size.line(), ShareMessages.animationSeconds(), "decimal");
    private final Session session;
    private final Snapshot snapshot;
    private final SaveStatus status;
    private final AnimationPicker picker;

    AnimationPanel(Session session, Snapshot snapshot, SaveStatus status) {
        this.session = session;
        this.snapshot = snapshot;
        this.status = status;
        picker = new AnimationPicker(session, Message.EMPTY, this::suggestLength);
        picker.show(snapshot.base());
        tag.child("div line").add(picker.menu()).add(picker.fields());
        tag.add(size.common()).add(size.line());
        Tag video = Tag.button(ShareMessages.animationVideo(), () -> save(true));
        tag.child("div line")
                .add(Tag.button(ShareMessages.animationGif(), () -> save(false)).with("class", "primary"))
                .add(video);
        if (!AnimationExport.canMakeVideo()) {
            video.flag("disabled", true);
            tag.child("p help").text(ShareMessages.videoMissing());
        }
        suggestLength();
    }

    /** Students save only the animations that their teacher gave them. */
    boolean isOffered() {
        return picker.size() > 0
                && (!session.isLimited()
                        || session.controls().has(Selection.PLAY)
                        || !session.latestPlayback().animation().isEmpty());
    }

    @Override
    public Message title() {
        return ShareMessages.saveTabAnimation();
    }

    @Override
    public Tag tag() {
        return tag;
    }

    @Override
    public String command() {
        String flags = "--animate " + entry().playback().text() + " --seconds " + seconds.typedValue(Timeline.SECONDS)
                + " --size " + size.width() + "x" + size.height();
        return TreeNotation.command(entry().withPlayback(Playback.NONE), flags, "gif");
    }

    @Override
    public Link entry() {
        Animation shown;
        try {
            shown = allowed();
        } catch (BadInputException toldOnSaving) {
            shown = Objects.requireNonNull(picker.chosen());
        }
        return Link.of(snapshot.base().tree()).withView(view()).withPlayback(Playback.of(shown, 0, true));
    }

    /** The chosen animation, or the part of it that the teacher's limits leave. */
    private Animation allowed() {
        Animation chosen = Objects.requireNonNull(picker.chosen());
        Sweep whole = Sweep.of(chosen);
        Limit limit = session.controls().limit(chosen.parameter().name());
        boolean own = snapshot.base().facts().animations().contains(chosen);
        if (own && (limit == null || (limit.contains(whole.from()) && limit.contains(whole.to())))) {
            return chosen;
        }
        return whole.within(session.controls(), snapshot.base().tree())
                .animation(snapshot.base().facts().animations());
    }

    /** The view that the user or the teacher has set, if any. */
    private @Nullable Box view() {
        return snapshot.state().view() != null || snapshot.state().overlay().hold() ? snapshot.view() : null;
    }

    private void suggestLength() {
        Animation chosen = picker.chosen();
        if (chosen != null) {
            seconds.displayValue(
                    Message.number(Decimals.roundToPlaces(Math.max(chosen.seconds(), Timeline.SECONDS.min()), 2)));
        }
    }

    private void save(boolean video) {
        status.begin(() -> {
            if (!picker.isValid()) {
                throw new ValidationException(ShareMessages.animationWrongRange());
            }
            Animation animation = allowed();
            double length = Decimals.parse(seconds.checkedValue("seconds", Timeline.SECONDS));
            AnimationExport.Order order = new AnimationExport.Order(
                    snapshot.base(),
                    animation,
                    Timeline.of(animation, length, Timeline.USUAL_RATE),
                    view(),
                    SizeFields.side("width", size.width()),
                    SizeFields.side("height", size.height()));
            AnimationExport export =
                    new AnimationExport(session.pictureStore().pool(), order, video, new Saving(order, video));
            // The picture behind the dialog would take the workers' time.
            session.pause();
            return export.start()::cancel;
        });
    }

    /** One file on its way. */
    private final class Saving implements AnimationExport.Outcome {
        private final AnimationExport.Order order;
        private final boolean video;

        Saving(AnimationExport.Order order, boolean video) {
            this.order = order;
            this.video = video;
        }

        @Override
        public void progress(double share) {
            status.progress(share);
        }

        @Override
        public void done(Blob file, Message note) {
            Tree tree = order.base().tree();
            Animation animation = order.animation();
            Timeline timeline = order.timeline();
            Message notes = Message.sentences(
                    video || animation.loops()
                            ? ShareMessages.animationLength(timeline.seconds())
                            : ShareMessages.animationLengthWithRest(timeline.secondsWithRest()),
                    timeline.skipsSteps(animation) ? ShareMessages.animationSkips() : Message.EMPTY,
                    tree.background() == Colours.NONE ? ShareMessages.animationWhite() : Message.EMPTY,
                    note,
                    ShareMessages.animationFallback());
            String subject =
                    Sweep.isSpelled(animation.name()) ? animation.parameter().name() : animation.name();
            String name = tree.family().name() + "-" + subject + (video ? ".mp4" : ".gif");
            status.ready(file, name, notes, preview(file));
        }

        @Override
        public void failed(Message reason) {
            status.failed(reason);
        }

        /** A GIF cannot be paused, so it can be folded away, and starts so for someone who asks for less motion. */
        private Tag preview(Blob file) {
            Tag shown = video ? Tag.of("video").flag("controls", true) : Tag.of("img");
            Tag fold = Tag.of("details").flag("open", video || !Browser.prefersReducedMotion());
            fold.child("summary").text(ShareMessages.animationSaved());
            String address = Blobs.addressOf(file);
            status.onClear(() -> Blobs.release(address));
            return fold.add(shown.label(ShareMessages.animationSaved()).with("src", address));
        }
    }
}
