package org.arboretum.family.photo.cutout;

import org.arboretum.message.CutoutMessages;
import org.arboretum.message.Message;

/** What seems to be wrong with a cut-out. */
public enum Doubt {
    NONE(""),
    /** There is no cut-out to grow a tree from. */
    NO_SUBJECT("noSubject"),
    GROUND("ground"),
    PAPER_EDGE("paperEdge"),
    MISSING_PARTS("missingParts"),
    SEVERAL_PIECES("severalPieces"),
    BUSY_BACKGROUND("busyBackground"),
    SIMILAR_COLOURS("similarColours");

    private final String variant;

    Doubt(String variant) {
        this.variant = variant;
    }

    /** One sentence that says what seems wrong, and asks for nothing. It is empty for {@link #NONE}. */
    public Message symptom() {
        return this == NONE ? Message.EMPTY : CutoutMessages.doubt(variant);
    }
}
