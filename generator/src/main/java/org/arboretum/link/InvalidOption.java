package org.arboretum.link;

import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;

/**
 * An option of a link whose value cannot be used.
 *
 * @param cause what is wrong, and what would be right
 */
public record InvalidOption(LinkOption option, Message cause) {
    /** For a reader that stops at the mistake. What is said of a view names it already. */
    public Message reason() {
        return option == LinkOption.VIEW ? cause : LinkMessages.inOption(option.key(), cause);
    }

    /** For a reader that goes on without the option. */
    public Message warning() {
        return Message.sentences(LinkMessages.invalidOption(option.key()), cause);
    }
}
