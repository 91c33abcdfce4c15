package org.arboretum.web.twin;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.message.TwinMessages;
import org.arboretum.twin.Gauge;
import org.arboretum.twin.Marks;
import org.arboretum.twin.Twin;
import org.arboretum.web.easel.Easel;
import org.arboretum.web.measure.PageElements;

/** Says what to tap next, and leads the user from one width that needs a look to the next. */
final class Guide {
    private final PageElements elements;
    private final TwinSession session;
    private final MarkingBoard board;
    private final Easel easel;

    /** Whether the user is going through the unsure widths, and so is taken on to the next. */
    private boolean checking;

    Guide(PageElements elements, TwinSession session, MarkingBoard board, Easel easel) {
        this.elements = elements;
        this.session = session;
        this.board = board;
        this.easel = easel;
        elements.onClick("check", this::checkNext);
        elements.onClick("confirm", this::confirm);
        elements.onClick("cancel", () -> {
            session.cancelFork();
            easel.frame().focus();
        });
    }

    void show() {
        boolean refused = !session.refusal().isEmpty();
        boolean choosing = session.chosen() != Marks.NONE;
        elements.get("step").text(refused ? session.refusal() : instruction()).flag("data-refused", refused);
        elements.get("cancel").visible(session.isMidFork());
        elements.get("confirm").visible(choosing);
        checking &= choosing;
        List<Integer> unsure = unsure();
        int missing = 0;
        for (int limb : unsure) {
            missing += session.marks().gauge(limb).measures() ? 0 : 1;
        }
        List<Message> warnings = new ArrayList<>();
        if (missing > 0) {
            warnings.add(TwinMessages.widthAnyMissing(missing));
        }
        if (unsure.size() > missing) {
            warnings.add(TwinMessages.widthAnyDoubtful(unsure.size() - missing));
        }
        elements.get("unsure").text(Message.sentences(warnings));
        elements.get("check").visible(!unsure.isEmpty() && !choosing && !session.isMidFork());
    }

    private Message instruction() {
        if (session.chosen() != Marks.NONE) {
            Gauge gauge = session.marks().gauge(session.chosen());
            return gauge.measures()
                    ? TwinMessages.width(gauge.needsALook() ? "doubtful" : "found", Twin.rounded(gauge.width()))
                    : TwinMessages.widthMissing();
        }
        return TwinMessages.step(
                switch (session.marks().step()) {
                    case FIRST_FORK -> "firstFork";
                    case FOOT -> "foot";
                    case NEXT_FORK -> "nextFork";
                    case LIMB_START -> "limbStart";
                    case FIRST_LIMB -> "firstLimb";
                    case SECOND_LIMB -> "secondLimb";
                });
    }

    private List<Integer> unsure() {
        List<Integer> limbs = session.marks().limbs();
        limbs.removeIf(limb -> !session.marks().gauge(limb).needsALook());
        return limbs;
    }

    /** Takes the chosen width as it stands. One with no edges stays missing, since its length is only a placeholder. */
    private void confirm() {
        int limb = session.chosen();
        Gauge gauge = session.marks().gauge(limb);
        if (gauge.source() == Gauge.Source.DOUBTFUL) {
            Gauge confirmed = new Gauge(gauge.first(), gauge.second(), Gauge.Source.MANUAL);
            session.edit(() -> session.marks().withGauge(limb, confirmed), limb);
        }
        checkAfter(limb);
    }

    private void checkNext() {
        checking = true;
        checkAfter(Marks.NONE);
    }

    private void checkAfter(int limb) {
        List<Integer> later = unsure();
        later.removeIf(other -> other <= limb);
        if (checking && !later.isEmpty()) {
            board.inspect(later.get(0));
        } else {
            if (checking) {
                easel.fit();
            }
            checking = false;
            session.choose(Marks.NONE);
        }
        easel.frame().focus();
    }
}
