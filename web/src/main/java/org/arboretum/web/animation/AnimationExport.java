package org.arboretum.web.animation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Timeline;
import org.arboretum.web.service.Facts;
import org.arboretum.web.service.FrameJob;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.SceneInput;
import org.arboretum.web.service.TreeInput;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.Inquiry;
import org.arboretum.web.state.SweepSurvey;
import org.arboretum.web.worker.Priority;
import org.arboretum.web.worker.Task;
import org.arboretum.web.worker.WorkerPool;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.Blob;

/** Has the page's workers draw every frame of an animation in full, and puts the frames together as a GIF or a video. */
public final class AnimationExport {
    /** The share of the progress that finding a sweep's view counts for. */
    private static final double SURVEY_SHARE = 0.15;

    private final WorkerPool pool;
    private final Order order;
    private final Outcome outcome;
    private final AnimatedFormat format;
    private final List<Timeline.Frame> frames;
    private final Inquiry survey;
    private final List<Task> tasks = new ArrayList<>();
    /** The frames that have come before their turn, by their numbers. */
    private final Map<Integer, FrameJob.Encoded> early = new HashMap<>();

    private Box view;
    private double surveyShare;
    private int written;
    private boolean writing;
    private boolean over;
    private Message warning = Message.EMPTY;

    /**
     * What to make.
     *
     * @param view null for the animation's own
     */
    public record Order(
            GrownTree base,
            Animation animation,
            Timeline timeline,
            @Nullable Box view,
            int width,
            int height) {
        /** Refuses an order that is too large. */
        public Order {
            double megapixels = width / 1e6 * height;
            if (megapixels > Timeline.MOST_MEGAPIXELS) {
                throw new ValidationException(ShareMessages.animationTooLarge(Timeline.MOST_MEGAPIXELS));
            }
            if (megapixels * timeline.frames().size() > Timeline.MOST_MEGAPIXELS_IN_ALL) {
                throw new ValidationException(ShareMessages.animationTooLong(Timeline.MOST_MEGAPIXELS_IN_ALL));
            }
        }
    }

    /** Hears how an export goes, and nothing after it is cancelled. */
    public interface Outcome {
        void progress(double share);

        /** {@code note} says what the user should know about the file, or is empty. */
        void done(Blob file, Message note);

        void failed(Message reason);
    }

    /**
     * Does no work until it is started.
     *
     * @throws BadInputException for a size that the format cannot hold
     */
    public AnimationExport(WorkerPool pool, Order order, boolean video, Outcome outcome) {
        this.pool = pool;
        this.order = order;
        this.outcome = outcome;
        survey = new Inquiry(this::fail);
        frames = order.timeline.frames();
        view = order.view == null ? order.base.whole() : order.view;
        format = video
                ? new VideoFormat(order.width, order.height, order.timeline.perSecond(), this::fail)
                : new GifFormat(order.width, order.height);
    }

    public static boolean canMakeVideo() {
        return VideoEncoder.exists();
    }

    public AnimationExport start() {
        format.open(order.view != null ? this::askMore : order.animation.sweeps() ? this::findView : this::findOwnView);
        return this;
    }

    public void cancel() {
        over = true;
        survey.cancel();
        for (Task task : tasks) {
            task.cancel();
        }
        early.clear();
        format.close();
    }

    /** The base may have come with the view of a sweep that was playing. */
    private void findOwnView() {
        survey.ask(pool, Facts.request(order.base.input(), false, "", ""), Priority.EXPORT, answer -> {
            view = Facts.read(answer, order.base.tree().family()).whole();
            askMore();
        });
    }

    private void findView() {
        surveyShare = SURVEY_SHARE;
        List<Double> moments = new ArrayList<>();
        for (Timeline.Frame frame : frames) {
            moments.add(frame.moment());
        }
        SweepSurvey.Watcher watcher = new SweepSurvey.Watcher() {
            @Override
            public void progress(double share) {
                outcome.progress(SURVEY_SHARE * share);
            }

            @Override
            public void found(Box found) {
                view = found;
                askMore();
            }

            @Override
            public void refused(Message reason) {
                fail(reason);
            }
        };
        new SweepSurvey(pool, order.base.input(), order.animation, moments, watcher).start(survey, Priority.EXPORT);
    }

    /** Keeps every worker busy, and only a few frames in memory. */
    private void askMore() {
        while (!over && tasks.size() < Math.min(frames.size(), written + 2 * pool.lanes())) {
            int number = tasks.size();
            Timeline.Frame frame = frames.get(number);
            TreeInput input;
            try {
                input = new TreeInput(
                        order.animation.frame(order.base.tree(), frame.moment()),
                        order.base.input().pictures());
            } catch (BadInputException e) {
                fail(ValidationException.reasonOf(e));
                return;
            }
            Request request = format.requestFor(new SceneInput(input, view, order.width, order.height), frame);
            tasks.add(pool.ask(request, Priority.EXPORT, answer -> receive(number, answer), this::fail));
        }
    }

    private void receive(int number, Packet answer) {
        early.put(number, FrameJob.Encoded.read(answer));
        writeNext();
    }

    private void writeNext() {
        FrameJob.Encoded next = writing || over ? null : early.remove(written);
        if (next == null) {
            return;
        }
        writing = true;
        warning = warning.isEmpty() ? next.warning() : warning;
        format.add(frames.get(written), next, () -> {
            writing = false;
            written++;
            outcome.progress(surveyShare + (1 - surveyShare) * written / frames.size());
            if (written == frames.size()) {
                format.finish((file, note) -> outcome.done(file, Message.sentences(note, warning)));
            } else {
                askMore();
                writeNext();
            }
        });
    }

    private void fail(Message reason) {
        if (!over) {
            cancel();
            outcome.failed(reason);
        }
    }
}
