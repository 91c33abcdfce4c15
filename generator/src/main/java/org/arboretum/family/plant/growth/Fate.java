package org.arboretum.family.plant.growth;

/** What a living node does at one step. */
public enum Fate {
    FORKS("forking", 0),
    FLOWERS("flowering", 1),
    SLEEPS("sleeping", 2);

    /** Which of p1, p2 and p3 gives its odds, from 0. */
    final int index;

    private final String key;

    Fate(String key, int index) {
        this.index = index;
        this.key = key;
    }

    /** Its name in the JSON of {@code info}, and in the message catalogue. */
    public String key() {
        return key;
    }
}
