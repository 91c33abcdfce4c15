package org.arboretum.web.service;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.geometry.Box;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Localiser;
import org.jspecify.annotations.Nullable;

/**
 * What the page needs to know of a model that has grown elsewhere.
 *
 * @param whole the view of the whole tree
 * @param numbers what was chosen for each numeric parameter left at "auto", by its name
 * @param resolved the same for text parameters, where an editor needs them
 * @param report null unless it was asked for
 */
public record Facts(
        Box whole,
        List<Animation> animations,
        Map<String, Double> numbers,
        Map<String, String> resolved,
        @Nullable Report report) {
    /** {@code diagram} names the one that the report should draw, and may be empty. */
    public static Request request(TreeInput input, boolean withReport, String diagram, String packedLanguage) {
        Request request = input.request(RenderService.FACTS);
        request.packet().put(withReport).put(diagram).put(packedLanguage);
        return request;
    }

    public Facts withWhole(Box view) {
        return new Facts(view, animations, numbers, resolved, report);
    }

    /** NaN if nothing was chosen. */
    public double chosen(Parameter parameter) {
        return numbers.getOrDefault(parameter.name(), Double.NaN);
    }

    static Packet answer(Packet request, GrownModel grown, ServiceExtension extension) {
        Packet answer = Packet.answer().put(grown.whole());
        List<Animation> animations = grown.model.animations();
        answer.put(animations.size());
        for (Animation one : animations) {
            answer.put(one.name()).put(one.title()).put(one.parameter().name());
            answer.put(one.from()).put(one.to()).put(one.seconds()).put(one.loops());
            answer.put(one.step()).put(one.sweeps());
        }
        for (Parameter parameter : grown.tree.family().parameters()) {
            answer.put(grown.tree.isAuto(parameter) ? grown.model.chosen(parameter) : Double.NaN);
        }
        Map<String, String> resolved = Edition.isFull() ? extension.resolved(grown.tree, grown.assets) : Map.of();
        answer.put(resolved.size());
        for (Map.Entry<String, String> value : resolved.entrySet()) {
            answer.put(value.getKey()).put(value.getValue());
        }
        boolean withReport = request.flag();
        answer.put(withReport);
        if (withReport) {
            Report.write(answer, grown.model, request.text(), Localiser.unpack(request.text()));
        }
        return answer;
    }

    public static Facts read(Packet answer, Family family) {
        Box whole = answer.box();
        List<Animation> animations = answer.list(() -> new Animation(
                answer.text(),
                answer.message(),
                Tree.parameter(family, answer.text()),
                answer.number(),
                answer.number(),
                answer.number(),
                answer.flag(),
                answer.number(),
                answer.flag()));
        Map<String, Double> numbers = new HashMap<>();
        for (Parameter parameter : family.parameters()) {
            numbers.put(parameter.name(), answer.number());
        }
        Map<String, String> resolved = new HashMap<>();
        for (int left = answer.whole(); left > 0; left--) {
            resolved.put(answer.text(), answer.text());
        }
        return new Facts(whole, animations, numbers, resolved, answer.flag() ? Report.read(answer) : null);
    }
}
