package org.arboretum.site.pages;

import java.util.List;
import org.arboretum.message.GuideMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.question.Goal;
import org.arboretum.question.NumberKey;
import org.arboretum.question.Target;
import org.arboretum.question.Tolerance;
import org.arboretum.site.content.Guide;
import org.arboretum.site.content.Question;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Tree;

/** A teacher's guide as its template sees it, with the answers put into words from what the page checks. */
public record GuideView(Guide source, GrownTrees grown) {
    private static final int DIGITS = 6;

    public Message title(GalleryView gallery) {
        return GuideMessages.title(gallery.title());
    }

    /** The right number, or the parts of a goal. It is empty for a choice, which is the author's own text. */
    public Message answer(SectionView section, Question question) {
        if (question.key() instanceof NumberKey key) {
            Message number = Message.numeral(Decimals.significant(key.value(), DIGITS));
            return within(key.unit().isEmpty() ? number : GuideMessages.inUnit(number, key.unit()), key.within());
        }
        if (question.key() instanceof Goal goal) {
            Tree tree = section.source().specimens().get(0).tree();
            return Message.allOf(
                    goal.targets().stream().map(target -> part(target, tree)).toList());
        }
        return Message.EMPTY;
    }

    private Message part(Target target, Tree tree) {
        for (Parameter parameter : tree.family().parameters()) {
            if (parameter.name().equals(target.name())) {
                Message value =
                        target.isNumeric() ? numbers(target) : parameter.kind().display(target.wanted());
                return GuideMessages.target(parameter.label(), value);
            }
        }
        Message label = grown.model(tree).figures().stream()
                .filter(figure -> Words.lower(figure.key()).equals(Words.lower(target.name())))
                .map(Figure::label)
                .findFirst()
                .orElse(Message.verbatim(target.name()));
        return GuideMessages.target(label, target.isNumeric() ? numbers(target) : words(target.wanted()));
    }

    private static Message numbers(Target target) {
        List<Message> numbers = Words.split(target.wanted(), ',').stream()
                .map(String::strip)
                .map(text -> Double.isNaN(Decimals.parse(text))
                        ? Message.verbatim(text)
                        : Message.numeral(Decimals.significant(Decimals.parse(text), DIGITS)))
                .toList();
        return within(Message.listOf(numbers), target.within());
    }

    private static Message words(String wanted) {
        return wanted.equals("true") || wanted.equals("false") ? GuideMessages.truth(wanted) : Message.verbatim(wanted);
    }

    private static Message within(Message value, Tolerance within) {
        if (within.amount() == 0) {
            return value;
        }
        return within.percent()
                ? GuideMessages.withinPercent(value, within.amount())
                : GuideMessages.within(value, within.amount());
    }
}
