package org.arboretum.question;

import org.arboretum.message.Message;

/**
 * Whether a goal can be reached with its tree's controls.
 *
 * @param reason what to tell the teacher; empty if all is well
 */
public record Reachability(Finding finding, Message reason) {
    public enum Finding {
        REACHABLE,
        MET_AT_START,
        /** No way was found, though there may be one. */
        DOUBTFUL,
        UNREACHABLE
    }
}
