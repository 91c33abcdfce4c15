package org.arboretum.site.pages;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.tree.Tree;

/**
 * What the site must do without, because a file cannot be used.
 *
 * @param illustrations by their names in the content folder
 */
public record Omissions(Set<Tree> trees, Set<String> illustrations) {
    public static final Omissions NONE = new Omissions(Set.of(), Set.of());

    /** The same words for the same losses, in whatever order they were found. */
    String text() {
        return Stream.concat(trees.stream().map(Tree::text), illustrations.stream())
                .sorted()
                .collect(Collectors.joining("\n"));
    }
}
