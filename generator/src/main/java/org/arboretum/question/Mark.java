package org.arboretum.question;

/** Where a question stands. An answer that cannot be judged leaves it open. */
public enum Mark {
    OPEN("open"),
    WRONG("wrong"),
    RIGHT("right"),
    /** A prediction that has been made. It is neither right nor wrong, and no part of the score. */
    PREDICTED("predicted");

    private final String word;

    Mark(String word) {
        this.word = word;
    }

    /** As a page's data-state spells it. */
    public String word() {
        return word;
    }
}
