package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;

/**
 * A ring of a {@link Loft}, placed in the tree.
 *
 * @param across from the centre to the bark, in the plane of the fork
 * @param forward the same, square to that plane
 */
record Ring(Vector3 centre, Vector3 across, Vector3 forward) {
    static Ring of(Loft loft, double t, Similarity3 frame) {
        double[] ring = new double[2 * Loft.RING];
        loft.ring(t, ring);
        return new Ring(
                frame.point(new Vector3(ring[0], ring[1], 0)),
                frame.step(new Vector3(ring[2], ring[3], 0)),
                frame.zAxis().times(ring[4]));
    }

    Ring shrunk(double share) {
        return new Ring(centre, across.times(share), forward.times(share));
    }

    Vector3 point(double angle) {
        return centre.plus(across.times(Math.cos(angle))).plus(forward.times(Math.sin(angle)));
    }

    double radius() {
        return forward.length();
    }
}
