package org.arboretum.mesh;

import java.util.Arrays;
import org.arboretum.geometry.DisjointSets;
import org.arboretum.geometry.Vector3;

/** Triangles that share coloured vertices. It starts empty, and grows. Seen from outside, corners run anticlockwise. */
public final class Mesh {
    /** In single precision, as the files hold them. */
    private float[] positions = new float[3 * 64];

    private int[] colours = new int[64];
    private int[] corners = new int[3 * 64];
    private int vertices;
    private int triangles;

    /** Gives the new vertex's number. They count up from 0. */
    public int addVertex(Vector3 position, int colour) {
        if (vertices == colours.length) {
            positions = Arrays.copyOf(positions, 6 * vertices);
            colours = Arrays.copyOf(colours, 2 * vertices);
        }
        place(vertices, position);
        colours[vertices] = colour;
        return vertices++;
    }

    public void addTriangle(int a, int b, int c) {
        if (3 * triangles == corners.length) {
            corners = Arrays.copyOf(corners, 6 * triangles);
        }
        corners[3 * triangles] = a;
        corners[3 * triangles + 1] = b;
        corners[3 * triangles + 2] = c;
        triangles++;
    }

    public int vertices() {
        return vertices;
    }

    public int triangles() {
        return triangles;
    }

    Vector3 position(int vertex) {
        return new Vector3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    }

    int colour(int vertex) {
        return colours[vertex];
    }

    /** The vertex at a triangle's corner 0, 1 or 2. */
    int corner(int triangle, int which) {
        return corners[3 * triangle + which];
    }

    /** It points outwards, and is twice as long as the triangle's area. */
    Vector3 normal(int triangle) {
        Vector3 first = position(corner(triangle, 0));
        return position(corner(triangle, 1))
                .minus(first)
                .cross(position(corner(triangle, 2)).minus(first));
    }

    /** The least coordinate of any vertex along an axis from 0 to 2. */
    public double least(int axis) {
        return -farthest(axis, -1);
    }

    public double most(int axis) {
        return farthest(axis, 1);
    }

    /** Enlarges it about the origin. */
    public void scale(double factor) {
        for (int i = 0; i < 3 * vertices; i++) {
            positions[i] = (float) (positions[i] * factor);
        }
    }

    /** Drops every triangle that is not joined to the lowest vertex, where z is up. The vertices stay. */
    void keepLowestShell() {
        DisjointSets shells = new DisjointSets(vertices);
        int lowest = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {

            lowest = positions[3 * vertex + 2] < positions[3 * lowest + 2] ? vertex : lowest;
        }
        for (int i = 0; i < 3 * triangles; i++) {
            shells.union(corners[i - i % 3], corners[i]);
        }
        int shell = shells.find(lowest);
        int all = triangles;
        triangles = 0;
        for (int triangle = 0; triangle < all; triangle++) {
            if (shells.find(corner(triangle, 0)) == shell) {
                addTriangle(corner(triangle, 0), corner(triangle, 1), corner(triangle, 2));
            }
        }
    }

    private void place(int vertex, Vector3 position) {
        positions[3 * vertex] = (float) position.x();
        positions[3 * vertex + 1] = (float) position.y();
        positions[3 * vertex + 2] = (float) position.z();
    }

    private double farthest(int axis, int sign) {
        double farthest = Double.NEGATIVE_INFINITY;
        for (int vertex = 0; vertex < vertices; vertex++) {
            farthest = Math.max(farthest, sign * positions[3 * vertex + axis]);
        }
        return farthest;
    }
}
