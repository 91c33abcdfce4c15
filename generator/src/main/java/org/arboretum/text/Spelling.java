package org.arboretum.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Suggests the name that a user most likely meant. */
public final class Spelling {
    private static final int LONGEST_NAME = 60;

    private Spelling() {}

    /** The allowed name that is fewest typing slips away, or null if none is close. */
    public static @Nullable String nearest(String given, List<String> allowed) {
        if (given.isEmpty() || given.length() > LONGEST_NAME) {
            return null;
        }
        String typed = Words.lower(given);
        String best = null;
        int fewest = Integer.MAX_VALUE;
        for (String name : allowed) {
            int slips = slips(typed, Words.lower(name));
            boolean close = slips <= Math.max(typed.length(), name.length()) / 2 || name.startsWith(typed);
            if (close && slips < fewest) {
                best = name;
                fewest = slips;
            }
        }
        return best;
    }

    /** Edit distance, in which swapping two neighbours is one slip. */
    private static int slips(String a, String b) {
        int stride = b.length() + 1;
        int[] cost = new int[(a.length() + 1) * stride];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                int at = i * stride + j;
                if (i == 0 || j == 0) {
                    cost[at] = i + j;
                    continue;
                }
                int replace = cost[at - stride - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[at] = Math.min(replace, Math.min(cost[at - 1], cost[at - stride]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[at] = Math.min(cost[at], cost[at - 2 * stride - 2] + 1);
                }
            }
        }
        return cost[cost.length - 1];
    }
}
