package org.arboretum.web.editor.photo;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Stroke;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;

/**
 * Tells what was found in a picture from what the user gave. A tree spells both out, so that its links last. After an
 * edit, what was found is found again, and what was given stays.
 */
final class Provenance {
    private static final List<Parameter> LAYOUT = List.of(PhotoFamily.BASE, PhotoFamily.JOINTS, PhotoFamily.LEAN);

    /** The hints that were given, by the {@link #key} of those that they led to. */
    private final Map<String, CutoutHints> origins = new HashMap<>();

    private final Set<String> foundValues = new HashSet<>();

    /** The tree with the found values written in. */
    Tree spellOut(Tree tree, Map<String, String> found) {
        Tree spelled = tree.with(found);
        origins.put(key(spelled, PhotoFamily.cutoutHints(spelled)), given(tree));
        for (Parameter parameter : LAYOUT) {
            if (found.containsKey(parameter.name())) {
                foundValues.add(key(spelled, parameter));
            }
        }
        return spelled;
    }

    /** The user's own strokes, crop and tolerance. */
    CutoutHints given(Tree tree) {
        CutoutHints hints = PhotoFamily.cutoutHints(tree);
        return origins.getOrDefault(key(tree, hints), hints);
    }

    /** Equal for trees that have the same cut-out, whether or not they spell it out. */
    String cutOutKey(Tree tree) {
        return key(tree, given(tree));
    }

    /** The tree with another cut-out. A first stroke gives the foot, and so outweighs handles placed before it. */
    Tree recut(Tree tree, CutoutHints hints) {
        Tree fresh = PhotoFamily.newTree(tree.with(hints.values()));
        // From now on these hints are the user's, even if a search once came to the same.
        origins.remove(key(fresh, hints));
        if (given(tree).keep().isEmpty() != hints.keep().isEmpty()) {
            return withGiven(fresh, tree, PhotoFamily.LEAN);
        }
        for (Parameter parameter : LAYOUT) {
            fresh = withGiven(fresh, tree, parameter);
        }
        return JointPlacement.within(fresh, hints.crop());
    }

    private Tree withGiven(Tree fresh, Tree earlier, Parameter parameter) {
        return earlier.isAuto(parameter) || foundValues.contains(key(earlier, parameter))
                ? fresh
                : fresh.with(parameter.name(), earlier.value(parameter));
    }

    private static String key(Tree tree, CutoutHints hints) {
        return String.join(
                "|",
                tree.value(PhotoFamily.IMAGE),
                Stroke.text(hints.keep()),
                Stroke.text(hints.drop()),
                hints.crop().text(),
                hints.values().get(PhotoFamily.TOLERANCE.name()));
    }

    private static String key(Tree tree, Parameter parameter) {
        return String.join("|", tree.value(PhotoFamily.IMAGE), parameter.name(), tree.value(parameter));
    }
}
