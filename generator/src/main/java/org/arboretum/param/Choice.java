package org.arboretum.param;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValueMessages;
import org.arboretum.text.Words;

/**
 * One of a few lower-case words.
 *
 * @param options their spellings in links, commands and YAML
 * @param labels what a control calls each of them
 */
public record Choice(List<String> options, List<Message> labels) implements Kind {
    public static final Choice NONE = new Choice(List.of(), List.of());
    public static final Choice SWITCH = of(CommonMessages::toggle, "off", "on");

    /** Options that no control shows, such as a flag's. */
    public static Choice ofNames(List<String> options) {
        return of(Message::verbatim, options);
    }

    public static Choice of(Function<String, Message> label, String... options) {
        return of(label, List.of(options));
    }

    public static Choice of(Function<String, Message> label, List<String> options) {
        List<Message> labels = new ArrayList<>();
        for (String option : options) {
            labels.add(label.apply(option));
        }
        return new Choice(options, labels);
    }

    @Override
    public Message display(String value) {
        return labels.get(options.indexOf(value));
    }

    @Override
    public String canonical(String name, String text) {
        String word = Words.lower(text.trim());
        if (options.contains(word)) {
            return word;
        }
        // Some YAML tools rewrite off and on as booleans.
        if ((word.equals("false") || word.equals("no")) && options.contains("off")) {
            return "off";
        }
        if ((word.equals("true") || word.equals("yes")) && options.contains("on")) {
            return "on";
        }
        throw UnknownName.refusal(ValueMessages.unknownOption(name, Words.quote(text)), text, options);
    }

    @Override
    public Choice menu() {
        return this;
    }

    @Override
    public Message allowed() {
        return Message.anyName(options);
    }
}
