package org.arboretum.tree;

import java.util.List;
import org.arboretum.construction.Construction;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.jspecify.annotations.Nullable;

/** One kind of tree. Everything outside the family's package knows it through this interface alone. */
public interface Family {
    /** Its lower-case spelling in links, commands and YAML. */
    String name();

    Message title();

    /** One sentence for a picker or for help. */
    Message summary();

    /** In the order that links and controls use. One of them is {@link Parameter#background}. */
    List<Parameter> parameters();

    /** Good places to start. The playground opens with the first. */
    List<Preset> presets();

    /**
     * Prepares a tree for drawing and measuring. A slider calls this on every frame.
     *
     * @throws org.arboretum.BadInputException if a file that the tree names cannot be used
     */
    Model grow(Tree tree, Assets assets);

    /**
     * Refuses values that are each in range but cannot go together. It runs whenever a tree is made.
     *
     * @throws org.arboretum.BadInputException naming the parameters
     */
    default void check(Tree tree) {}

    /** The tree after a user moves one control. A family may move other values too, to keep the tree possible. */
    default Tree adjust(Tree tree, Parameter parameter, String value) {
        return tree.with(parameter.name(), value);
    }

    /** Whether the tree's controls offer the parameter. To learn whether its value counts, ask {@link #ignores}. */
    default boolean offersControl(Tree tree, Parameter parameter) {
        return true;
    }

    /** Whether every allowed value of the parameter gives this same picture, so that a user may be told so. */
    default boolean ignores(Tree tree, Parameter parameter) {
        return !offersControl(tree, parameter);
    }

    /** The same tree with what was found in its files spelled out, so that a better search can never change it. */
    default Tree withFindings(Tree tree, Assets assets) {
        return tree;
    }

    /** The same tree with what its files hold written into its values, where it can be, so that a link carries it. */
    default Tree portable(Tree tree, Assets assets) {
        return withFindings(tree, assets);
    }

    /** Whether its models have {@link Model#diameters}, so that Measure can offer its presets without growing them. */
    default boolean hasDiameters() {
        return false;
    }

    /** The names of the points of its {@link #construction}, which can be dragged and traced. */
    default List<String> points() {
        return List.of();
    }

    /** The kinds of {@link org.arboretum.construction.Measure} that its {@link #construction} has. */
    default List<String> measures() {
        return List.of();
    }

    /** The tree's first fork, for handles and measures. Null in a family that has no points and no measures. */
    default @Nullable Construction construction(Tree tree) {
        return null;
    }

    /** The angles that turn its trees in space, or null if they are flat. */
    default @Nullable Turning turning() {
        return null;
    }

    /** Whether its models have a {@link Model#mesh}, so that Save can offer 3D files. */
    default boolean hasMesh() {
        return false;
    }

    /** A short name for a tree that has no title, such as "T(5, 1.5, 90°, 1)". */
    default Message caption(Tree tree) {
        return title();
    }
}
