package org.arboretum.tree;

import java.util.List;
import java.util.Map;
import org.arboretum.diagram.Diagram;
import org.arboretum.draw.Drawable;
import org.arboretum.geometry.Box;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.message.MeshMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.jspecify.annotations.Nullable;

/** A tree that is ready to be drawn and measured. Several threads may use it at once. */
public interface Model extends Drawable {
    /** The share of a tree's longer side that its default view leaves free all round. */
    double MARGIN = 0.05;

    int MOST_FORKS = 1023;

    /** The tight bounds of the tree's shapes. */
    Box bounds();

    /** The view that a picture shows unless it is told otherwise. It is never empty, and quick to find. */
    default Box view() {
        return withMargin(bounds());
    }

    default Framing framing() {
        return Framing.CONTAIN;
    }

    default Colouring colouring() {
        return Colouring.RAMP;
    }

    /** What the tree's page and the playground report. */
    List<Figure> figures();

    /** What {@code info} reports. It may take longer than {@link #figures}, to give more digits. */
    default List<Figure> preciseFigures() {
        return figures();
    }

    /** A sentence or two for someone who cannot see the picture. */
    Message description();

    /** The number that was chosen for a parameter left at "auto", or NaN if there is none. */
    default double chosen(Parameter parameter) {
        return Double.NaN;
    }

    /**
     * The widths of the branches, for fitting the exponent of their power law; empty if the family has none. A
     * large tree gives only its thickest, at most 200,000, and then every branch down to the thinnest given.
     */
    default double[] diameters() {
        return new double[0];
    }

    /** The tips whose dimension the figures give, for counting boxes; null if the family tells none apart. */
    default @Nullable Tips tips() {
        return null;
    }

    /**
     * Starts on a 3D file.
     *
     * @throws org.arboretum.BadInputException at once, if the tree is flat or the file would pass its budget
     */
    default MeshJob mesh(MeshOptions options) {
        throw new ValidationException(MeshMessages.flat());
    }

    /** What a user should know of how the {@link #diameters} were chosen, or nothing. */
    default Message diametersNote() {
        return Message.EMPTY;
    }

    /** The widths at up to {@link #MOST_FORKS} forks: the parent's, and then those of two or more children. */
    default List<double[]> forks() {
        return List.of();
    }

    /** The x for which every fork keeps parent^x = Σ child^x, or NaN if there is none. */
    default double exponent() {
        return Double.NaN;
    }

    default List<Diagram> diagrams() {
        return List.of();
    }

    default List<Animation> animations() {
        return List.of();
    }

    /** What the user should be told about this tree, such as a limit that cut its growth short. */
    default List<Message> warnings() {
        return List.of();
    }

    /** The values that were found in the tree's files or that it gives in their place, by name, as a link spells them. */
    default Map<String, String> findings() {
        return Map.of();
    }

    /** What a newcomer could try for a better tree. Nothing is wrong with this one. */
    default List<Message> suggestions() {
        return List.of();
    }

    static Box withMargin(Box bounds) {
        return bounds.grownBy(MARGIN * bounds.longerSide());
    }
}
