package org.arboretum.family.photo.painted;

/**
 * The design of one limb of a painted branch. Angles are in degrees clockwise, and lengths in pixels. A limb ends as
 * wide as the copy on its joint begins.
 *
 * @param parent the index of the limb that it grows from, or {@link #TRUNK}
 * @param alongPercent how far along that limb it starts
 * @param heading that of its chord, from up
 * @param startAngle that of its start to the chord, as {@code endAngle} is of its end
 * @param crook how far it wanders from its curve
 * @param widthPercent its width at the start, over the trunk's
 * @param scalePercent the scale of its joint, negative for a mirrored copy, or {@link #NO_JOINT}
 */
record LimbPlan(
        int parent,
        int alongPercent,
        int heading,
        int length,
        int startAngle,
        int endAngle,
        int crook,
        int widthPercent,
        int scalePercent) {
    static final int TRUNK = -1;
    static final int NO_JOINT = 0;

    boolean isTrunk() {
        return parent == TRUNK;
    }

    boolean hasJoint() {
        return scalePercent != NO_JOINT;
    }

    /** Its width at the end, over the trunk's. */
    double endScale() {
        return hasJoint() ? Math.abs(scalePercent) / 100.0 : 0.8;
    }
}
