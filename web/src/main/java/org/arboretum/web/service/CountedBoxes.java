package org.arboretum.web.service;

import java.util.List;
import org.arboretum.boxcount.BoxCount;
import org.arboretum.boxcount.BoxCounter;
import org.arboretum.boxcount.BoxGrid;
import org.arboretum.boxcount.BoxReading;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.tree.Tips;
import org.arboretum.web.dom.Localiser;

/**
 * All that the box-counting diagram shows of one tree.
 *
 * @param hasTips whether the tree's tips can be counted
 * @param ofTips whether they were, in place of the whole drawing
 * @param sizes from the largest boxes to the smallest
 * @param chart an svg element
 */
public record CountedBoxes(
        boolean hasTips, boolean ofTips, List<Size> sizes, Message verdict, Message notes, String chart) {
    /** One grid, and whether the slope rests on it. */
    public record Size(BoxGrid grid, boolean used) {}

    public static Request request(TreeInput input, boolean wantsTips, String packedLanguage) {
        Request request = input.request(RenderService.BOXES);
        request.packet().put(wantsTips).put(packedLanguage);
        return request;
    }

    public static CountedBoxes read(Packet answer) {
        Box square = answer.box();
        return new CountedBoxes(
                answer.flag(),
                answer.flag(),
                answer.list(() -> new Size(
                        new BoxGrid(square, answer.whole(), answer.bitmap().pixels()), answer.flag())),
                answer.message(),
                answer.message(),
                answer.text());
    }

    static Job job(Packet request, GrownModel grown) {
        Tips offered = grown.model.tips();
        Tips tips = request.flag() ? offered : null;
        Language language = Localiser.unpack(request.text());
        BoxCounter counter = tips == null
                ? BoxCounter.ofDrawing(grown.model, grown.whole())
                : BoxCounter.ofTips(tips, grown.whole());
        return () -> {
            BoxCount count = counter.advance();
            if (count == null) {
                return null;
            }
            BoxReading reading = new BoxReading(count, grown.model, tips);
            Packet answer = Packet.answer().put(count.grids().get(0).square());
            answer.put(offered != null).put(tips != null).put(count.grids().size());
            for (BoxGrid grid : count.grids()) {
                answer.put(grid.across()).put(new Bitmap(1, grid.bits().length, grid.bits()));
                answer.put(reading.uses(grid.across()));
            }
            return answer.put(reading.verdict()).put(reading.notes()).put(reading.chart(language));
        };
    }
}
