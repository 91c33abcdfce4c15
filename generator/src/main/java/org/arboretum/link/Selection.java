package org.arboretum.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The controls that an embedded tree offers: parameters by name, and tools.
 *
 * @param limits at most one for each of the named parameters
 */
public record Selection(List<String> names, List<Limit> limits) {
    public static final String PRESETS = "presets";
    public static final String PLAY = "play";
    public static final String FIGURES = "figures";
    public static final String DIAGRAMS = "diagrams";
    public static final String ZOOM = "zoom";
    public static final String SAVE = "save";
    public static final String HANDLES = "handles";
    public static final String MEASURES = "measures";

    /** The tools that every family has, and that "all" stands for. */
    public static final List<String> TOOLS = List.of(PRESETS, PLAY, FIGURES, DIAGRAMS, ZOOM, SAVE);

    /** The tools that only some families have. Each must be named, so that a published "all" stays as it was. */
    static final List<String> EXTRAS = List.of(HANDLES, MEASURES);

    public static final Selection NONE = new Selection(List.of());

    private static final String ALL = "all";

    public Selection(List<String> names) {
        this(names, List.of());
    }

    /** No family may give a parameter such a name. */
    public static boolean isTool(String name) {
        return TOOLS.contains(name) || EXTRAS.contains(name);
    }

    public static List<String> toolsOf(Family family) {
        List<String> tools = new ArrayList<>(TOOLS);
        if (!family.points().isEmpty()) {
            tools.add(HANDLES);
        }
        if (!family.measures().isEmpty()) {
            tools.add(MEASURES);
        }
        return tools;
    }

    /** Every parameter and every tool, as the playground has them. */
    public static Selection everything(Family family) {
        return new Selection(all(family));
    }

    /** Reads names with commas between them, or "all" or "none". A name may carry a {@link Limit}. */
    public static Selection parse(String text, Family family) {
        return read(text, family, true);
    }

    /** The same, passing over the names that the family does not know and the limits that are not valid. */
    static Selection knownAmong(String text, Family family) {
        return read(text, family, false);
    }

    private static Selection read(String text, Family family, boolean strict) {
        List<String> known = all(family);
        List<String> names = new ArrayList<>();
        Map<String, Limit> limits = new LinkedHashMap<>();
        boolean all = false;
        for (String word : words(text)) {
            int colon = word.indexOf(':');
            String name = colon < 0 ? word : word.substring(0, colon);
            all |= word.equals(ALL);
            if (known.contains(name) && !names.contains(name)) {
                names.add(name);
            }
            try {
                if (colon >= 0) {
                    Limit limit = limitOf(name, word.substring(colon + 1), family);
                    if (limits.put(name, limit) != null) {
                        throw new ValidationException(LinkMessages.givenTwice(Words.quote(name)));
                    }
                } else if ((!all || EXTRAS.contains(name))
                        && !known.contains(name)
                        && !name.isEmpty()
                        && !name.equals("none")) {
                    throw unknown(name, family);
                }
            } catch (BadInputException e) {
                if (strict) {
                    throw e;
                }
            }
        }
        known.removeIf(name -> EXTRAS.contains(name) && !names.contains(name));
        return new Selection(all ? known : names, new ArrayList<>(limits.values()));
    }

    private static Limit limitOf(String name, String text, Family family) {
        if (isTool(name) || name.equals(ALL)) {
            throw new ValidationException(LinkMessages.limitNotNumeric(name));
        }
        if (!all(family).contains(name)) {
            throw unknown(name, family);
        }
        return Limit.parse(Tree.parameter(family, name), text);
    }

    private static BadInputException unknown(String name, Family family) {
        return EXTRAS.contains(name)
                ? new ValidationException(LinkMessages.notInFamily(name))
                : UnknownName.refusal(LinkMessages.unknownControl(Words.quote(name)), name, all(family));
    }

    private static List<String> all(Family family) {
        List<String> names = new ArrayList<>();
        for (Parameter parameter : family.parameters()) {
            names.add(parameter.name());
        }
        names.addAll(toolsOf(family));
        return names;
    }

    /** A space parts two names, as a comma does, except inside a limit such as "b: 1 .. 3". */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (String entry : Words.split(Words.lower(text), ',')) {
            String word = "";
            for (String piece : Words.split(entry, ' ')) {
                if (!(word.endsWith(":") || word.endsWith("..") || piece.startsWith(":") || piece.startsWith(".."))
                        && !piece.isEmpty()) {
                    words.add(word);
                    word = "";
                }
                word += piece.trim();
            }
            words.add(word);
        }
        return words;
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    /** Null if the control takes every value of its parameter. */
    public @Nullable Limit limit(String name) {
        for (Limit limit : limits) {
            if (limit.parameter().name().equals(name)) {
                return limit;
            }
        }
        return null;
    }

    /** The limits whose ranges leave out the tree's own numbers. A value of "auto" is in every range. */
    public List<Limit> exceededBy(Tree tree) {
        List<Limit> exceeded = new ArrayList<>();
        for (Limit limit : limits) {
            double value = numberIn(tree, limit);
            if (value < limit.min() || value > limit.max()) {
                exceeded.add(limit);
            }
        }
        return exceeded;
    }

    /**
     * The nearest tree within the limits. A value may lie between two steps only if the {@code earlier} tree had it.
     *
     * @throws BadInputException if the family has no such tree
     */
    public Tree confine(Tree tree, Tree earlier) {
        Tree confined = tree;
        for (Limit limit : limits) {
            if (strays(confined, earlier, limit)) {
                String nearest = Decimals.format(limit.nearest(numberIn(confined, limit)));
                confined = tree.family().adjust(confined, limit.parameter(), nearest);
            }
        }
        // A family may have moved an earlier value again, as a plant does to keep the sum of its odds.
        for (Limit limit : limits) {
            if (strays(confined, earlier, limit)) {
                throw new ValidationException(limit.rule());
            }
        }
        return confined;
    }

    /**
     * Keeps an animation of a limited parameter within the range. Past its end, the animation stops, unless it loops
     * or has only just been {@code started}. A sweep is cut to size beforehand, by {@link Sweep#within}.
     */
    public Playback confine(Playback playback, Animation animation, boolean started) {
        Limit limit = limit(animation.parameter().name());
        if (limit == null || playback.sweep() != null || !playback.animation().equals(animation.name())) {
            return playback;
        }
        double first = limit.momentOf(limit.min(), animation);
        double last = limit.momentOf(limit.max(), animation);
        boolean over = playback.playing() && playback.moment() >= last;
        return over && (started || animation.loops())
                ? new Playback(animation.name(), first, true)
                : new Playback(
                        animation.name(), Scalars.clamp(playback.moment(), first, last), playback.playing() && !over);
    }

    public String text() {
        List<String> words = new ArrayList<>();
        for (String name : names) {
            Limit limit = limit(name);
            words.add(limit == null ? name : limit.text());
        }
        return String.join(",", words);
    }

    private static boolean strays(Tree tree, Tree earlier, Limit limit) {
        double value = numberIn(tree, limit);
        return !Double.isNaN(value)
                && !(limit.contains(value) && (value == numberIn(earlier, limit) || value == limit.nearest(value)));
    }

    /** NaN for "auto", and for a tree of another family. */
    private static double numberIn(Tree tree, Limit limit) {
        return tree.family().parameters().contains(limit.parameter()) ? tree.number(limit.parameter()) : Double.NaN;
    }
}
