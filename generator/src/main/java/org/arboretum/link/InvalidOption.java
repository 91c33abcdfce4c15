package org.arboretum.link;

import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;

/**
 * An option of a link whose value cannot be used.
 *
 * @param reason what is wrong, and what would be right
 */
public record InvalidOption(LinkOption option, Message reason) {
    /** For a reader that goes on without the option. */
    public Message warning() {
        return Message.sentences(LinkMessages.invalidOption(option.key()), reason);
    }
}
