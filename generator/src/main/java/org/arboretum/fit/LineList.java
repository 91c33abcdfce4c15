package org.arboretum.fit;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;

/** Points a reader to some lines of their table. */
public final class LineList {
    private static final int MOST_LISTED = 12;

    private LineList() {}

    /** Such as "See lines 3, 5 and 8." */
    public static Message see(List<Integer> lines) {
        List<Message> listed = new ArrayList<>();
        for (int line : lines.subList(0, Math.min(MOST_LISTED, lines.size()))) {
            listed.add(Message.number(line));
        }
        return lines.size() > MOST_LISTED
                ? FitMessages.seeManyLines(Message.listOf(listed), lines.size() - MOST_LISTED)
                : FitMessages.seeLines(lines.size(), Message.allOf(listed));
    }
}
