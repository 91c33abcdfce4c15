package org.arboretum.question;

import org.arboretum.message.Message;
import org.arboretum.message.QuestionMessages;

/**
 * The answer to a question that asks for a number.
 *
 * @param unit may be empty. A student may type it or leave it out, and no other is converted.
 */
public record NumberKey(double value, Tolerance within, String unit) implements AnswerKey {
    /** A miss by less than this share is probably a matter of rounding. */
    private static final double CLOSE = 0.02;

    /** Either mark is taken. The language's own decides only where a number has two readings. */
    public Verdict judge(String typed, char ownMark) {
        char otherMark = ownMark == '.' ? ',' : '.';
        TypedNumber number = TypedNumber.of(typed.replace('٫', ownMark), unit);
        double withOwn = number.read(ownMark);
        double withOther = number.read(otherMark);
        if (Double.isNaN(withOwn) && Double.isNaN(withOther)) {
            return Verdict.unjudged(
                    unit.isEmpty() ? QuestionMessages.typeNumber() : QuestionMessages.typeNumberInUnit(unit));
        }
        if (Double.isNaN(withOther) || withOwn == withOther) {
            return judge(withOwn);
        }
        return Double.isNaN(withOwn) ? judge(withOther) : judgeAmbiguous(number.text(), otherMark, withOwn, withOther);
    }

    /** One mark before three digits, as in 1,024, may set off either the decimals or the thousands. */
    private Verdict judgeAmbiguous(String text, char otherMark, double withOwn, double withOther) {
        boolean ownIsRight = within.admits(withOwn, value);
        boolean otherIsRight = within.admits(withOther, value);
        int other = text.indexOf(otherMark);
        if (ownIsRight ? other < 0 || otherIsRight : !otherIsRight) {
            return judge(Math.abs(withOwn - value) <= Math.abs(withOther - value) ? withOwn : withOther);
        }
        // In English, 1,500 may well mean thousands, so it does not pass for 1.5. Nor does 1.024 for 1024.
        if (other < 0 || (otherIsRight && text.startsWith("0", other + 3))) {
            return Verdict.unjudged(
                    QuestionMessages.ambiguous(text, Math.min(withOwn, withOther), Math.max(withOwn, withOther)));
        }
        Message reading = QuestionMessages.readAs(text, ownIsRight ? withOwn : withOther);
        return new Verdict(Mark.RIGHT, Message.sentences(QuestionMessages.right(), reading));
    }

    private Verdict judge(double answer) {
        if (within.admits(answer, value)) {
            return Verdict.of(Mark.RIGHT);
        }
        boolean close = value != Math.floor(value) && Math.abs(answer - value) <= CLOSE * Math.abs(value);
        return close ? new Verdict(Mark.WRONG, QuestionMessages.close()) : Verdict.of(Mark.WRONG);
    }
}
