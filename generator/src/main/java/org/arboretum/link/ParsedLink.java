package org.arboretum.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A link whose tree is valid, with every option checked.
 *
 * @param link holds the valid options
 * @param written every option, as it was spelled
 * @param invalid the options that are left out of the link
 */
public record ParsedLink(Link link, Map<LinkOption, String> written, List<InvalidOption> invalid) {
    /** Reads the text form or a whole link. Only a mistake in the tree itself is refused. */
    public static ParsedLink of(String text) {
        return of(text, List.of());
    }

    /** The overrides are {@code name=value} words, with no escapes, as a command line gives them. */
    public static ParsedLink of(String text, List<String> overrides) {
        LinkText parts = LinkText.split(text, overrides);
        return of(parts.tree(), parts.options());
    }

    public static ParsedLink of(Tree tree, Map<LinkOption, String> written) {
        Link link = Link.of(tree);
        List<InvalidOption> invalid = new ArrayList<>();
        for (LinkOption option : LinkOption.values()) {
            String value = written.get(option);
            try {
                link = value == null ? link : with(link, option, value);
            } catch (BadInputException e) {
                invalid.add(new InvalidOption(option, ValidationException.reasonOf(e)));
            }
        }
        return new ParsedLink(link, written, invalid);
    }

    /** For a command that acts on no option. */
    public static Tree treeAlone(String text, Consumer<String> warn) {
        ParsedLink parsed = of(text);
        parsed.warnings().forEach(warning -> warn.accept(warning.english()));
        return parsed.link.tree();
    }

    /** Refuses the link if one of these options is not valid. */
    public ParsedLink requiring(LinkOption... options) {
        for (InvalidOption mistake : invalid) {
            if (List.of(options).contains(mistake.option())) {
                throw new ValidationException(mistake.reason());
            }
        }
        return this;
    }

    /** With the names of its diagram and its animation checked too. */
    public ParsedLink checkedAgainst(Model model) {
        List<InvalidOption> all = new ArrayList<>(invalid);
        all.addAll(link.unknownNames(model));
        return new ParsedLink(link.withoutUnknownNames(model), written, all);
    }

    /** What to tell the user of a reader that acts on the {@code honoured} options alone. */
    public List<Message> warnings(LinkOption... honoured) {
        List<Message> warnings = new ArrayList<>();
        for (InvalidOption mistake : invalid) {
            warnings.add(mistake.warning());
        }
        for (LinkOption option : LinkOption.values()) {
            if (link.has(option) && !List.of(honoured).contains(option)) {
                warnings.add(LinkMessages.unusedOption(option.key()));
            }
        }
        return warnings;
    }

    private static Link with(Link link, LinkOption option, String value) {
        return switch (option) {
            case VIEW -> link.withView(Box.parseView(value));
            case CONTROLS ->
                link.withControls(Selection.parse(value, link.tree().family()));
            case PIN -> link.withPin(pinned(value));
            case LANG -> link.withLanguage(LanguageOption.parse(value));
            case SHOW -> link.withDiagram(value);
            case PLAY -> link.withPlayback(Playback.parse(value, link.tree().family()));
            case MEASURES, UNIT, TRACE, HOLD ->
                link.withOverlay(link.overlay().with(option, value, link.tree().family()));
        };
    }

    /** A pinned tree has a view and no other option, so pins never nest. */
    private static @Nullable Link pinned(String text) {
        if (text.isEmpty()) {
            return null;
        }
        LinkText parts = LinkText.split(text, List.of());
        String view = parts.options().get(LinkOption.VIEW);
        return Link.of(parts.tree()).withView(view == null ? null : Box.parseView(view));
    }
}
