package org.arboretum.site.pages;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.arboretum.BadInputException;
import org.arboretum.message.Bidi;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.text.Words;
import org.arboretum.tree.Count;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;

/** Finds {@code #{key}} in the catalogue, and fills each blank with the template's variable of the same name. */
final class TemplateMessages extends AbstractMessageResolver {
    private final Language language;

    TemplateMessages(Language language) {
        this.language = language;
    }

    /**
     * @param values gives null for a blank that has no value
     * @throws BadInputException if there is no such message, or a blank has no value
     */
    static Message message(String key, Function<String, @Nullable Object> values) {
        Map<String, Message> filled = new HashMap<>();
        for (String blank : MessageCatalogue.blanks(known(key))) {
            Object value = values.apply(blank);
            if (value == null) {
                throw new BadInputException("The message " + key + " needs a value for " + Words.quote(blank));
            }
            filled.put(blank, valueOf(value));
        }
        return MessageCatalogue.message(key, filled);
    }

    /** @throws BadInputException if there is no such message */
    static String known(String key) {
        if (!MessageCatalogue.patterns().containsKey(key)) {
            throw new BadInputException("There is no message " + Words.quote(key));
        }
        return key;
    }

    static Message valueOf(Object value) {
        if (!(value instanceof Number number)) {
            return Message.verbatim(value.toString());
        }
        boolean count = number.intValue() >= 0 && number.intValue() == number.doubleValue();
        return count ? Message.numeral(Count.of(number.intValue()).grouped()) : Message.number(number.doubleValue());
    }

    @Override
    public String resolveMessage(
            ITemplateContext context, Class<?> origin, String key, Object @Nullable [] byPosition) {
        if (byPosition != null && byPosition.length > 0) {
            throw new BadInputException("The blanks of " + key + " have names, so give their values in th:with");
        }
        String text = message(key, context::getVariable).in(language);
        // A sentence that stays in English would have its full stop at the wrong end.
        return text.endsWith(".") ? Bidi.isolate(text, language) : text;
    }

    /** Never asked for, since a missing message is refused. */
    @Override
    public @Nullable String createAbsentMessageRepresentation(
            ITemplateContext context, Class<?> origin, String key, Object @Nullable [] byPosition) {
        return null;
    }
}
