package org.arboretum.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.arboretum.BadInputException;
import org.arboretum.diagram.Diagram;
import org.arboretum.geometry.Box;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValidationException;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * What follows the # of a link: a tree, and the options that say how it is shown.
 *
 * @param view null for the whole tree
 * @param controls null where the link does not say
 * @param pin a second tree, with its view, to compare with
 * @param diagram the name of the diagram beside the picture, or nothing
 * @param language the tag of the language that the controls speak, or nothing to follow the page
 */
public record Link(
        Tree tree,
        @Nullable Box view,
        @Nullable Selection controls,
        @Nullable Link pin,
        String diagram,
        Playback playback,
        Overlay overlay,
        String language) {
    public static Link of(Tree tree) {
        return new Link(tree, null, null, null, "", Playback.NONE, Overlay.NONE, "");
    }

    /**
     * Reads the text form, or a whole link that has it after the #. {@link ParsedLink} goes on past an option that
     * is not valid, and {@link RecoveredLink} past any mistake.
     *
     * @throws BadInputException for the first mistake
     */
    public static Link parse(String text) {
        return parse(text, List.of());
    }

    /** The same, with {@code name=value} words that override the text's own. */
    public static Link parse(String text, List<String> overrides) {
        return ParsedLink.of(text, overrides).requiring(LinkOption.values()).link();
    }

    public static Tree treeOf(Family family, Preset preset) {
        return Tree.of(family, LinkText.readPairs(Words.split(preset.values(), '&'), true));
    }

    /** The tree that a family opens with. */
    public static Tree firstPreset(Family family) {
        return treeOf(family, family.presets().get(0));
    }

    public Link withTree(Tree changed) {
        return new Link(changed, view, controls, pin, diagram, playback, overlay, language);
    }

    public Link withView(@Nullable Box changed) {
        return new Link(tree, changed, controls, pin, diagram, playback, overlay, language);
    }

    public Link withControls(@Nullable Selection changed) {
        return new Link(tree, view, changed, pin, diagram, playback, overlay, language);
    }

    /** Only the other link's tree and view are pinned. */
    public Link withPin(@Nullable Link other) {
        return new Link(
                tree,
                view,
                controls,
                other == null ? null : of(other.tree).withView(other.view),
                diagram,
                playback,
                overlay,
                language);
    }

    public Link withDiagram(String changed) {
        return new Link(tree, view, controls, pin, changed, playback, overlay, language);
    }

    public Link withPlayback(Playback changed) {
        return new Link(tree, view, controls, pin, diagram, changed, overlay, language);
    }

    public Link withOverlay(Overlay changed) {
        return new Link(tree, view, controls, pin, diagram, playback, changed, language);
    }

    public Link withLanguage(String changed) {
        return new Link(tree, view, controls, pin, diagram, playback, overlay, changed);
    }

    /** With what another state has drawn over its picture, if that is of the same family. */
    public Link withOverlayOf(Link other) {
        return tree.family().equals(other.tree.family()) ? withOverlay(other.overlay) : this;
    }

    /** After a jump to quite another tree, such as a preset. */
    public Link startingFrom(Tree other) {
        boolean keepsDiagram = other.family().equals(tree.family()) || Diagram.countsBoxes(diagram);
        return of(other)
                .withPin(pin)
                .withDiagram(keepsDiagram ? diagram : "")
                .withOverlayOf(this)
                .withLanguage(language);
    }

    public boolean has(LinkOption option) {
        return valueOf(option) != null;
    }

    /** Whether it names a diagram or an animation, which {@link #unknownNames} must check. */
    public boolean hasNames() {
        return has(LinkOption.SHOW) || has(LinkOption.PLAY);
    }

    /** The options that name a diagram or an animation which the tree lacks, or a sweep that it does not allow. */
    public List<InvalidOption> unknownNames(Model model) {
        List<String> diagrams = new ArrayList<>();
        for (Diagram offered : has(LinkOption.SHOW) ? model.diagrams() : List.<Diagram>of()) {
            diagrams.add(offered.name());
        }
        List<InvalidOption> unknown = unknownNames(diagrams, model.animations());
        Animation played = playback.animationOf(tree, model.animations());
        try {
            if (played != null && played.sweeps()) {
                Sweep.of(played).check(tree);
            }
        } catch (BadInputException e) {
            unknown.add(new InvalidOption(LinkOption.PLAY, ValidationException.reasonOf(e)));
        }
        return unknown;
    }

    /** The unknown names alone, given those of the model's diagrams, and its animations. */
    public List<InvalidOption> unknownNames(List<String> diagrams, List<Animation> animations) {
        List<InvalidOption> unknown = new ArrayList<>();
        if (has(LinkOption.SHOW) && !diagrams.contains(diagram) && !Diagram.countsBoxes(diagram)) {
            List<String> names = new ArrayList<>(diagrams);
            names.add(Diagram.BOXES);
            names.add(Diagram.BOXES_ON_DRAWING);
            unknown.add(new InvalidOption(LinkOption.SHOW, withAdvice(LinkMessages::unknownDiagram, diagram, names)));
        }
        if (has(LinkOption.PLAY) && playback.animationOf(tree, animations) == null) {
            List<String> names = new ArrayList<>();
            for (Animation offered : animations) {
                names.add(offered.name());
            }
            Message unknownName = names.isEmpty()
                    ? LinkMessages.noAnimation()
                    : withAdvice(LinkMessages::unknownAnimation, playback.animation(), names);
            unknown.add(new InvalidOption(
                    LinkOption.PLAY,
                    Edition.isFull() ? Message.sentences(unknownName, Sweep.advice(tree)) : unknownName));
        }
        return unknown;
    }

    public Link withoutUnknownNames(Model model) {
        Link known = this;
        for (InvalidOption unknown : unknownNames(model)) {
            known = unknown.option() == LinkOption.SHOW ? known.withDiagram("") : known.withPlayback(Playback.NONE);
        }
        return known;
    }

    public String text() {
        StringBuilder text = new StringBuilder(tree.text());
        for (LinkOption option : LinkOption.values()) {
            String value = valueOf(option);
            if (value != null) {
                String coded = PercentCoding.encode(value);
                // A sweep's @ is safe in an address, and easier to read as it is.
                text.append('&')
                        .append(option.key())
                        .append('=')
                        .append(option == LinkOption.PLAY ? coded.replace("%40", "@") : coded);
            }
        }
        return text.toString();
    }

    private static Message withAdvice(Function<String, Message> problem, String given, List<String> allowed) {
        return ValidationException.reasonOf(UnknownName.refusal(problem.apply(Words.quote(given)), given, allowed));
    }

    private @Nullable String valueOf(LinkOption option) {
        return switch (option) {
            case VIEW -> view == null ? null : view.text();
            case CONTROLS -> controls == null ? null : controls.text();
            case PIN -> pin == null ? null : pin.text();
            case SHOW -> diagram.isEmpty() ? null : diagram;
            case LANG -> language.isEmpty() ? null : language;
            case PLAY -> playback.animation().isEmpty() ? null : playback.text();
            case MEASURES, UNIT, TRACE, HOLD -> overlay.text(option).isEmpty() ? null : overlay.text(option);
        };
    }
}
