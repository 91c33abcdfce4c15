package org.arboretum.question;

import org.arboretum.message.Message;
import org.arboretum.message.QuestionMessages;

/** A mark, and what the student is told about it. */
public record Verdict(Mark mark, Message remark) {
    public static Verdict of(Mark mark) {
        return new Verdict(
                mark,
                switch (mark) {
                    case RIGHT -> QuestionMessages.right();
                    case WRONG -> QuestionMessages.wrong();
                    case PREDICTED -> QuestionMessages.predicted();
                    case OPEN -> Message.EMPTY;
                });
    }

    static Verdict unjudged(Message reason) {
        return new Verdict(Mark.OPEN, reason);
    }
}
