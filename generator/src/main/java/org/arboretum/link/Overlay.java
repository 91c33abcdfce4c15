package org.arboretum.link;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Choice;
import org.arboretum.text.Words;
import org.arboretum.tree.Family;

/**
 * What a link has drawn over its live picture, and whether the view under that stays still.
 *
 * @param measures some of {@link Family#measures}
 * @param traces the {@link Family#points} that leave a path
 * @param hold whether the view stays as it is while the tree changes
 */
public record Overlay(List<String> measures, LengthUnit unit, List<String> traces, boolean hold) {
    public static final Overlay NONE = new Overlay(List.of(), LengthUnit.PLAIN, List.of(), false);

    /** The options that it is read from. */
    public static final List<LinkOption> OPTIONS =
            List.of(LinkOption.MEASURES, LinkOption.UNIT, LinkOption.TRACE, LinkOption.HOLD);

    /** Whether it leaves the picture as it is. A unit alone does. */
    public boolean isIdle() {
        return measures.isEmpty() && traces.isEmpty() && !hold;
    }

    public Overlay withMeasures(List<String> changed) {
        return new Overlay(changed, unit, traces, hold);
    }

    public Overlay withUnit(LengthUnit changed) {
        return new Overlay(measures, changed, traces, hold);
    }

    public Overlay withTraces(List<String> changed) {
        return new Overlay(measures, unit, changed, hold);
    }

    public Overlay withHold(boolean changed) {
        return new Overlay(measures, unit, traces, changed);
    }

    /** With one of its {@link #OPTIONS} read from a link. */
    Overlay with(LinkOption option, String text, Family family) {
        return switch (option) {
            case MEASURES -> withMeasures(names(option, text, family.measures()));
            case TRACE -> withTraces(names(option, text, family.points()));
            case UNIT -> withUnit(LengthUnit.parse(text));
            default -> withHold(Choice.SWITCH.canonical(option.key(), text).equals("on"));
        };
    }

    /** The spelling of one of its {@link #OPTIONS}, or nothing where a link leaves that out. */
    String text(LinkOption option) {
        return switch (option) {
            case MEASURES -> String.join(",", measures);
            case TRACE -> String.join(",", traces);
            case UNIT -> unit.text();
            default -> hold ? "on" : "";
        };
    }

    /** They come back in the family's order, so that one choice has one spelling. */
    private static List<String> names(LinkOption option, String text, List<String> known) {
        List<String> given = new ArrayList<>();
        for (String word : Words.split(Words.lower(text).replace(' ', ','), ',')) {
            if (known.contains(word)) {
                given.add(word);
            } else if (!word.isEmpty() && !word.equals("none")) {
                throw known.isEmpty()
                        ? new ValidationException(LinkMessages.notInFamily(option.key()))
                        : UnknownName.refusal(
                                option == LinkOption.TRACE
                                        ? LinkMessages.unknownPoint(Words.quote(word))
                                        : LinkMessages.unknownMeasure(Words.quote(word)),
                                word,
                                known);
            }
        }
        List<String> ordered = new ArrayList<>(known);
        ordered.removeIf(name -> !given.contains(name));
        return ordered;
    }
}
