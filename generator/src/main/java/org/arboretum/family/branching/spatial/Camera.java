package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;

/** A view without perspective. The tree turns about its trunk by the yaw, and then tips towards the viewer by the pitch. */
final class Camera {
    /** The foot stays at this x and at y = 0, where the flat tree has the middle of its own. */
    static final double AXIS = 0.5;

    private Camera() {}

    /** From the tree's space to the picture's, whose z runs towards the viewer. */
    static Similarity3 of(double yawDegrees, double pitchDegrees) {
        double cosYaw = Math.cos(yawDegrees * Math.PI / 180);
        double sinYaw = Math.sin(yawDegrees * Math.PI / 180);
        double cos = Math.cos(pitchDegrees * Math.PI / 180);
        double sin = Math.sin(pitchDegrees * Math.PI / 180);
        return new Similarity3(
                new Vector3(AXIS, 0, 0),
                new Vector3(cosYaw, sinYaw * sin, -sinYaw * cos),
                new Vector3(0, cos, sin),
                new Vector3(sinYaw, -cosYaw * sin, cosYaw * cos));
    }
}
