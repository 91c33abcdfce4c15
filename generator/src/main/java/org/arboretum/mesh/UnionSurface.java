package org.arboretum.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Vector3;

/**
 * The outer surface of a union of solids, cut off flat at z = 0, by marching cubes of side 1. An octree finds the blocks
 * of cubes that the surface can cross, so the work follows the area and not the volume.
 *
 * <p>The mesh is closed, manifold and oriented, and does not cut itself: each triangle lies within its own cube, and a
 * loop on a cube's convex boundary looks simple from the vertex that its fan starts at. Only the shell that stands on the
 * ground is kept, which fills any hollow. A solid must be thicker than a cube's diagonal to stay joined to it.
 */
public final class UnionSurface {
    private static final int BLOCK = 8;
    private static final int ROW = BLOCK + 1;
    private static final int BLOCKS_AT_ONCE = 8;

    /** No end of an edge that the surface crosses is farther from it than 1, so greater distances need not be known. */
    private static final double BAND = 1.01;

    /** A vertex keeps this far from the ends of its edge, so that no triangle shrinks to nothing. */
    private static final double CLEARANCE = 0.03;

    /** The grid's point (x, y, z) lies at the height z − ½, so that the ground cuts the lowest cubes in half. */
    private static final double SINKING = 0.5;

    /** A cube of the octree, with the solids that reach into it. */
    private record Node(int x, int y, int z, int side, List<Solid> solids) {}

    private final CubeCases cases = new CubeCases();
    private final GridEdges edges = new GridEdges();
    private final Mesh mesh = new Mesh();
    private final Deque<Node> unopened = new ArrayDeque<>();
    private final List<Node> blocks = new ArrayList<>();
    private final double[] distances = new double[ROW * ROW * ROW];
    private final int[] loop = new int[12];
    private int blocksDone;

    /** @param reach no solid is farther than this from the origin along any axis */
    public UnionSurface(List<Solid> solids, double reach) {
        int half = BLOCK;
        while (half < reach + 2) {
            half *= 2;
        }
        unopened.push(new Node(-half, -half, 0, 2 * half, solids));
    }

    /** Works for a few milliseconds, and says whether the mesh is whole. */
    public boolean advance() {
        for (int step = 0; step < BLOCKS_AT_ONCE; step++) {
            if (!unopened.isEmpty()) {
                open(unopened.pop());
            } else if (blocksDone < blocks.size()) {
                march(blocks.get(blocksDone++));
            } else {
                mesh.keepLowestShell();
                return true;
            }
        }
        return false;
    }

    public double progress() {
        return unopened.isEmpty() ? blocksDone / (double) blocks.size() : 0;
    }

    public Mesh mesh() {
        return mesh;
    }

    private void open(Node node) {
        int side = node.side / 2;
        double radius = side * Math.sqrt(3) / 2 + BAND;
        for (int octant = 0; octant < 8; octant++) {
            int x = node.x + side * (octant & 1);
            int y = node.y + side * ((octant >> 1) & 1);
            int z = node.z + side * (octant >> 2);
            List<Solid> near = new ArrayList<>();
            boolean buried = false;
            for (Solid solid : node.solids) {
                double distance = solid.distance(x + side / 2.0, y + side / 2.0, z + side / 2.0 - SINKING);
                buried |= distance < -radius && z > 0;
                if (distance < radius) {
                    near.add(solid);
                }
            }
            if (!buried && !near.isEmpty()) {
                (side == BLOCK ? blocks : unopened).add(new Node(x, y, z, side, near));
            }
        }
    }

    private void march(Node block) {
        Solid[] solids = block.solids.toArray(new Solid[0]);
        for (int at = 0; at < distances.length; at++) {
            int x = block.x + at % ROW;
            int y = block.y + at / ROW % ROW;
            int z = block.z + at / (ROW * ROW);
            double least = BAND;
            for (int i = 0; i < solids.length && z > 0 && least > -BAND; i++) {
                double distance = solids[i].distance(x, y, z - SINKING);
                least = distance < least ? distance : least;
            }
            distances[at] = least;
        }
        for (int cube = 0; cube < BLOCK * BLOCK * BLOCK; cube++) {
            int first = cube % BLOCK + ROW * (cube / BLOCK % BLOCK) + ROW * ROW * (cube / (BLOCK * BLOCK));
            int inside = 0;
            for (int corner = 0; corner < 8; corner++) {
                inside |= distances[first + offset(corner)] < 0 ? 1 << corner : 0;
            }
            for (int[] crossed : cases.loops[inside]) {
                for (int i = 0; i < crossed.length; i++) {
                    loop[i] = vertexOn(block, first + offset(crossed[i] / 3), crossed[i] % 3);
                }
                fill(crossed.length, cases.needsMiddle[inside]);
            }
        }
    }

    /** The vertex on the edge that leaves a block's point along an axis. */
    private int vertexOn(Node block, int at, int axis) {
        int x = block.x + at % ROW;
        int y = block.y + at / ROW % ROW;
        int z = block.z + at / (ROW * ROW);
        int vertex = edges.get(x, y, z, axis);
        if (vertex == GridEdges.NONE) {
            double share = distances[at] / (distances[at] - distances[at + offset(1 << axis)]);
            double step = z == 0 ? SINKING : Scalars.clamp(share, CLEARANCE, 1 - CLEARANCE);
            Vector3 position = new Vector3(
                    x + (axis == 0 ? step : 0), y + (axis == 1 ? step : 0), z - SINKING + (axis == 2 ? step : 0));
            vertex = mesh.addVertex(position, Colours.NONE);
            edges.put(x, y, z, axis, vertex);
        }
        return vertex;
    }

    private void fill(int count, boolean fromMiddle) {
        if (fromMiddle && count > 3) {
            Vector3 sum = Vector3.ZERO;
            for (int i = 0; i < count; i++) {
                sum = sum.plus(mesh.position(loop[i]));
            }
            int middle = mesh.addVertex(sum.times(1.0 / count), Colours.NONE);
            for (int i = 0; i < count; i++) {
                mesh.addTriangle(middle, loop[i], loop[(i + 1) % count]);
            }
        } else {
            for (int i = 2; i < count; i++) {
                mesh.addTriangle(loop[0], loop[i - 1], loop[i]);
            }
        }
    }

    /** From a cube's first corner to another, in {@link #distances}. */
    private static int offset(int corner) {
        return (corner & 1) + ROW * ((corner >> 1) & 1) + ROW * ROW * (corner >> 2);
    }
}
