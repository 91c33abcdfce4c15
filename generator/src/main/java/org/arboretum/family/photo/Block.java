package org.arboretum.family.photo;

import org.arboretum.BadInputException;
import org.arboretum.draw.Placement;
import org.arboretum.draw.Texture;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** A cut-out with what has been learnt about it, which is kept while the joints are dragged. */
final class Block {
    private static final int HALF_OPAQUE = 128;

    final Texture texture;
    final Reach reach;

    /** The longer side of the subject, in pixels. */
    final double size;

    private final Silhouette silhouette;
    private final @Nullable Proposal designed;
    private volatile @Nullable Base found;
    private volatile @Nullable Base stalk;
    private volatile @Nullable Proposal latest;

    /**
     * @param file what a refusal calls the picture, or empty if it has no name
     * @param designed the base and joints of a painted block
     */
    Block(String file, Texture texture, @Nullable Proposal designed) {
        this.texture = texture;
        this.designed = designed;
        silhouette = new Silhouette(texture);
        if (!silhouette.hasSubject()) {
            throw noSubject(file);
        }
        reach = Reach.of(silhouette);
        size = reach.box().longerSide();
    }

    static BadInputException noSubject(String file) {
        Message cause = file.isEmpty() ? PhotoMessages.noSubject() : PhotoMessages.noSubjectIn(Words.quote(file));
        return new ValidationException(cause, PhotoMessages.subjectAdvice());
    }

    Base base() {
        Base base = designed != null ? designed.base() : found;
        if (base == null) {
            base = Base.parse(Stem.find(silhouette, false).text());
            found = base;
        }
        return base;
    }

    /** The base of a leaf, which is below: its stalk is too thin to be told from its tip. */
    Base stalk() {
        Base base = designed != null ? designed.base() : stalk;
        if (base == null) {
            base = Stem.find(silhouette, true);
            stalk = base;
        }
        return base;
    }

    /** The base keeps every digit that it was given. */
    Proposal proposal(Base base) {
        Proposal proposal = designed != null ? designed : latest;
        if (proposal == null || (designed == null && !proposal.base().text().equals(base.text()))) {
            proposal = Proposal.rounded(base, Grafts.choose(this, silhouette, Base.parse(base.text())));
            latest = proposal;
        }
        return new Proposal(base, proposal.joints());
    }

    /** Maps a frame that stands on a point of the picture, and whose up is the given direction, onto the picture. */
    Placement frame(double x, double y, double scale, double angle, boolean mirrored) {
        return Placement.turning(x * texture.width(), y * texture.height(), scale, angle, mirrored);
    }

    Placement frame(Base base) {
        return frame(base.x(), base.y(), 1, base.angle(), false);
    }

    /** The width in pixels of the stem just above its base. A base in thin air is given a twig's width. */
    double stemWidth(Base base) {
        return Math.max(size / 200, width(frame(base), -size / 100));
    }

    /** The subject's width across a frame, so far down it. */
    double width(Placement frame, double down) {
        return run(frame, down, 1, 0) + run(frame, down, -1, 0);
    }

    /** How far the subject goes on from a point on a frame's axis, in a direction of that frame. */
    double run(Placement frame, double from, double right, double down) {
        double step = size / 1500;
        double length = step / 2;
        while (length < size / 3
                && texture.sample(
                                        frame.xOf(right * length, from + down * length),
                                        frame.yOf(right * length, from + down * length),
                                        size / 250)
                                >>> 24
                        >= HALF_OPAQUE) {
            length += step;
        }
        return length - step / 2;
    }
}
