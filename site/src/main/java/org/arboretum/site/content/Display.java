package org.arboretum.site.content;

import java.util.Arrays;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.param.Choice;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * How a section shows its trees.
 *
 * @param aspect a picture's width over its height
 * @param sharedView whether one view, wide enough for all, holds every tree at the same scale
 * @param controls the controls of a live tree, with commas between them; null for still pictures
 */
public record Display(
        double aspect,
        Scale scale,
        boolean sharedView,
        @Nullable String controls) {
    /** How much of the page's width a picture takes. */
    public enum Scale {
        SMALL,
        MEDIUM,
        LARGE,
        FULL;

        public String word() {
            return Words.lower(name());
        }
    }

    static final List<String> SCALES =
            Arrays.stream(Scale.values()).map(Scale::word).toList();
    private static final int MOST_STRETCH = 5;

    static Scale parseScale(String text) {
        return Scale.values()[SCALES.indexOf(Choice.ofNames(SCALES).canonical("size", text))];
    }

    static double parseAspect(String text) {
        double aspect = Decimals.parse(Words.lower(text).replace(" ", "").replaceAll("[:x×]", "/"));
        if (!(aspect >= 1.0 / MOST_STRETCH && aspect <= MOST_STRETCH)) {
            throw new BadInputException("aspect must be width:height, such as 3:2, from 1:" + MOST_STRETCH + " to "
                    + MOST_STRETCH + ":1, not " + Words.quote(text) + ".");
        }
        return aspect;
    }
}
