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

    public Verdict judge(String typed) {
        TypedNumber number = TypedNumber.of(typed, unit);
        double withPoint = number.read('.');
        double withComma = number.read(',');
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            return Verdict.unjudged(
                    unit.isEmpty() ? QuestionMessages.typeNumber() : QuestionMessages.typeNumberInUnit(unit));
        }
        if (Double.isNaN(withComma) || withPoint == withComma) {
            return judge(withPoint);
        }
        return Double.isNaN(withPoint) ? judge(withComma) : judgeAmbiguous(number.text(), withPoint, withComma);
    }

    /** One mark before three digits, as in 1,024, may set off either the decimals or the thousands. */
    private Verdict judgeAmbiguous(String text, double withPoint, double withComma) {
        boolean pointIsRight = within.admits(withPoint, value);
        boolean commaIsRight = within.admits(withComma, value);
        int comma = text.indexOf(',');
        if (pointIsRight ? comma < 0 || commaIsRight : !commaIsRight) {
            return judge(Math.abs(withPoint - value) <= Math.abs(withComma - value) ? withPoint : withComma);
        }
        // Someone who writes 1,500 may well mean thousands, so it does not pass for 1.5. Nor does 1.024 for 1024.
        if (comma < 0 || (commaIsRight && text.startsWith("0", comma + 3))) {
            return Verdict.unjudged(
                    QuestionMessages.ambiguous(text, Math.min(withPoint, withComma), Math.max(withPoint, withComma)));
        }
        Message reading = QuestionMessages.readAs(text, pointIsRight ? withPoint : withComma);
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
