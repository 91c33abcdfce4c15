package org.arboretum.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The table of Lorensen and Cline's marching cubes, worked out rather than listed. Corner c of a cube lies at (c &amp; 1,
 * c &gt;&gt; 1 &amp; 1, c &gt;&gt; 2), and edge 3c + a leaves it along axis a.
 *
 * <p>On each face the surface cuts off every run of outside corners by itself. Two cubes therefore agree on the face
 * that they share, and the pieces join into loops with no gap.
 */
final class CubeCases {
    private static final int EDGES = 24;

    /** For each set of inside corners, its loops of edges. They run anticlockwise, seen from outside the solid. */
    final int[][][] loops = new int[256][][];

    /**
     * For each set, whether a loop crosses one face twice. A fan from one of its own corners could then lay a side in
     * that face, where the next cube may have the same, so it needs a new vertex in its middle.
     */
    final boolean[] needsMiddle = new boolean[256];

    CubeCases() {
        for (int inside = 0; inside < loops.length; inside++) {
            int[] next = new int[EDGES];
            int[] faces = new int[EDGES];
            Arrays.fill(next, -1);
            for (int face = 0; face < 6; face++) {
                cutFace(inside, face, next, faces);
            }
            List<int[]> found = new ArrayList<>();
            for (int first = 0; first < EDGES; first++) {
                int[] loop = new int[EDGES];
                int count = 0;
                int crossed = 0;
                for (int edge = first; next[edge] >= 0; count++) {
                    needsMiddle[inside] |= (crossed & (1 << faces[edge])) != 0;
                    crossed |= 1 << faces[edge];
                    loop[count] = edge;
                    edge = next[edge];
                    next[loop[count]] = -1;
                }
                if (count > 0) {
                    found.add(Arrays.copyOf(loop, count));
                }
            }
            loops[inside] = found.toArray(new int[0][]);
        }
    }

    /** Links the edge where each run of outside corners ends to the edge where it starts. */
    private static void cutFace(int inside, int face, int[] next, int[] faces) {
        int axis = face / 2;
        int side = face % 2;
        int base = side << axis;
        int u = 1 << ((axis + 2 - side) % 3);
        int v = 1 << ((axis + 1 + side) % 3);
        // Anticlockwise, seen from outside the cube.
        int[] corners = {base, base + u, base + u + v, base + v};
        for (int start = 0; start < 4; start++) {
            if (has(inside, corners[start]) && !has(inside, corners[(start + 1) % 4])) {
                int end = start + 1;
                while (!has(inside, corners[(end + 1) % 4])) {
                    end++;
                }
                int from = edge(corners[end % 4], corners[(end + 1) % 4]);
                next[from] = edge(corners[start], corners[(start + 1) % 4]);
                faces[from] = face;
            }
        }
    }

    private static boolean has(int inside, int corner) {
        return ((inside >> corner) & 1) != 0;
    }

    private static int edge(int corner, int neighbour) {
        return 3 * (corner & neighbour) + ((corner ^ neighbour) >> 1);
    }
}
