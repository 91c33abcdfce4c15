package org.arboretum.family.plant.growth;

import java.util.ArrayList;
import java.util.List;

/** One node of a plant. It stays after it dies. Only {@link Growth} changes it. */
public final class Node {
    /** The step at which a node dies if it is still alive at the end. */
    public static final int NEVER = 1000;
    /** A node's path hash numbers its children from 0, and these after them. */
    static final int FATES = 8;

    public static final int FLOWER = 9;
    public static final int LIMB = 10;
    public static final int LEAVES = 11;

    public final int hash;
    public final int level;
    /** The first step that it takes part in. */
    public final int born;

    public final List<Node> children = new ArrayList<>();
    /** The step at which it forked or flowered. */
    public int died = NEVER;
    /** How many tips it carries in the end. */
    public int tips = 1;

    Node(int hash, int level, int born) {
        this.hash = hash;
        this.level = level;
        this.born = born;
    }

    public boolean flowered() {
        return died != NEVER && children.isEmpty();
    }

    public boolean livesAt(int step) {
        return born <= step && step <= died;
    }

    /** What it did at a step that it {@linkplain #livesAt lived at}. */
    public Fate fateAt(int step) {
        return step < died ? Fate.SLEEPS : flowered() ? Fate.FLOWERS : Fate.FORKS;
    }
}
