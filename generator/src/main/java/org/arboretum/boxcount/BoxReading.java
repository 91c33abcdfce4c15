package org.arboretum.boxcount;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.figures.TipDimension;
import org.arboretum.message.BoxesMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Framing;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tips;
import org.jspecify.annotations.Nullable;

/** What a count says of its tree, in words and in a chart. It gives a slope only where the count can bear one. */
public final class BoxReading {
    /** A slope that is further than this from the similarity dimension needs explaining. */
    private static final double AGREEMENT = 0.1;

    private final BoxCount count;
    private final boolean ofTips;
    private final boolean scene;
    private final double ungrownShare;
    private final BoxSlope fit;

    /** NaN if the tree has none. */
    private final double similarity;

    /** The tips are those that were counted, or null if the whole drawing was. */
    public BoxReading(BoxCount count, Model model, @Nullable Tips tips) {
        this.count = count;
        ofTips = tips != null;
        scene = model.framing() == Framing.COVER;
        ungrownShare = tips == null ? 0 : tips.ungrownShare();
        fit = BoxSlope.of(count, ungrownShare);
        similarity = similarityAmong(model.figures());
    }

    /** Whether the slope rests on the grid with so many boxes across. */
    public boolean uses(int across) {
        return across >= fit.first() && across <= fit.last();
    }

    /** The slope or why there is none, then the similarity dimension, and why the two differ. */
    public Message verdict() {
        return Message.sentences(
                slope(),
                Double.isNaN(similarity)
                        ? Message.EMPTY
                        : BoxesMessages.similarity(Decimals.roundToPlaces(similarity, 2)),
                similarity > 2.005 ? BoxesMessages.similarityTooHigh() : Message.EMPTY,
                disagreement());
    }

    /** What was counted, and over which sizes. */
    public Message notes() {
        List<Message> notes = new ArrayList<>();
        if (!ofTips) {
            notes.add(scene ? BoxesMessages.drawingScene() : BoxesMessages.drawing());
        }
        if (fit.exists()) {
            notes.add(BoxesMessages.range(fit.first(), fit.last(), 0.1));
            if (fit.last() < BoxCounter.FINEST) {
                notes.add(fit.last() < count.finest() ? BoxesMessages.rangeShallow() : BoxesMessages.rangeDense());
            }
        }
        return Message.sentences(notes);
    }

    /** The log-log plot, as an svg element. */
    public String chart(Language language) {
        return BoxChart.svg(count, fit, similarity, language);
    }

    private Message slope() {
        if (!count.complete()) {
            return BoxesMessages.slopeUnfinished();
        }
        if (!fit.exists()) {
            return Double.isInfinite(ungrownShare) ? BoxesMessages.slopeGrowing() : BoxesMessages.slopeShallow();
        }
        if (fit.bends()) {
            return BoxesMessages.slopeBent(
                    Decimals.roundToPlaces(fit.large(), 1), Decimals.roundToPlaces(fit.small(), 1));
        }
        if (fit.isRough()) {
            return BoxesMessages.slopeRough(Decimals.roundToPlaces(fit.slope(), 1));
        }
        double slope = Decimals.roundToPlaces(fit.slope(), 2);
        return ofTips ? BoxesMessages.slopeTips(slope) : BoxesMessages.slopeDrawing(slope);
    }

    private Message disagreement() {
        if (ofTips && !fit.bends() && Math.abs(fit.slope() - similarity) > AGREEMENT) {
            return fit.slope() < similarity ? BoxesMessages.similarityLower() : BoxesMessages.similarityHigher();
        }
        return Message.EMPTY;
    }

    private static double similarityAmong(List<Figure> figures) {
        for (Figure figure : figures) {
            if (figure.key().equals(TipDimension.KEY)) {
                return Decimals.parse(figure.json());
            }
        }
        return Double.NaN;
    }
}
