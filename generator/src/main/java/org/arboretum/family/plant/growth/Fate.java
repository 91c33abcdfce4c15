package org.arboretum.family.plant.growth;

/** What a living node does at one step. */
public enum Fate {
    FORKS("forking"),
    FLOWERS("flowering"),
    SLEEPS("sleeping");

    private final String key;

    Fate(String key) {
        this.key = key;
    }

    /** Its name in the JSON of {@code info}, and in the message catalogue. */
    public String key() {
        return key;
    }
}
