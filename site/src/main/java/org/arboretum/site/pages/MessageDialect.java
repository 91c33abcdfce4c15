package org.arboretum.site.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arboretum.BadInputException;
import org.arboretum.message.Language;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.text.Words;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractAttributeModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Sentences that hold markup. An element with {@code msg:key} shows that message, and each child with
 * {@code msg:blank} moves to where the message has the blank of that name. The message's own words stay text.
 */
final class MessageDialect extends AbstractProcessorDialect {
    private static final String PREFIX = "msg";
    private static final String BLANK = PREFIX + ":blank";

    /** Stands on each side of a blank's name, to hold a child's place while the message is put into words. */
    private static final char FENCE = '\0';

    private final Language language;

    MessageDialect(Language language) {
        super("Messages", PREFIX, StandardDialect.PROCESSOR_PRECEDENCE);
        this.language = language;
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return Set.of(new KeyProcessor());
    }

    private final class KeyProcessor extends AbstractAttributeModelProcessor {
        KeyProcessor() {
            super(TemplateMode.HTML, PREFIX, null, false, "key", true, StandardTextTagProcessor.PRECEDENCE, true);
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IModel element,
                AttributeName attribute,
                String key,
                IElementModelStructureHandler handler) {
            IModelFactory factory = context.getModelFactory();
            Map<String, IModel> children = takeChildren(element, key, factory);
            String text = TemplateMessages.message(
                            key,
                            blank -> children.containsKey(blank) ? FENCE + blank + FENCE : context.getVariable(blank))
                    .in(language);
            List<String> pieces = new ArrayList<>();
            for (String piece : Words.split(text, FENCE)) {
                IModel child = pieces.size() % 2 == 0 ? null : children.get(piece);
                element.insertModel(element.size() - 1, child == null ? textOf(pieces.size(), factory) : child);
                pieces.add(piece);
            }
            handler.setLocalVariable("messagePieces", pieces);
        }
    }

    /** Goes through a variable, since Thymeleaf would run an expression that stood in the text itself. */
    private static IModel textOf(int piece, IModelFactory factory) {
        IModel text = factory.createModel(
                factory.createOpenElementTag("th:block", "th:text", "${messagePieces[" + piece + "]}"));
        text.add(factory.createCloseElementTag("th:block"));
        return text;
    }

    /** Empties the element, and gives its children by the names of their blanks. */
    private static Map<String, IModel> takeChildren(IModel element, String key, IModelFactory factory) {
        List<String> blanks = MessageCatalogue.blanks(TemplateMessages.known(key));
        Map<String, IModel> children = new HashMap<>();
        IModel child = factory.createModel();
        int depth = 0;
        while (element.size() > 2) {
            ITemplateEvent event = element.get(1);
            element.remove(1);
            if (depth > 0) {
                child.add(event);
            } else if (event instanceof IProcessableElementTag tag) {
                String blank = tag.getAttributeValue(BLANK);
                if (blank == null || !blanks.contains(blank)) {
                    throw new BadInputException(
                            "Each child here needs a " + BLANK + " of " + key + ", which has " + blanks);
                }
                child = factory.createModel(factory.removeAttribute(tag, BLANK));
                children.put(blank, child);
            }
            depth += event instanceof IOpenElementTag ? 1 : event instanceof ICloseElementTag ? -1 : 0;
        }
        return children;
    }
}
