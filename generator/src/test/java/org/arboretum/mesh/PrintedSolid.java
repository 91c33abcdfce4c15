package org.arboretum.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arboretum.geometry.Vector3;

/** An STL file as a slicer reads it, joining corners by their coordinates alone, and what a printer needs of it. */
public final class PrintedSolid {
    public final List<Vector3> vertices = new ArrayList<>();
    public final int[][] triangles;

    public PrintedSolid(int[] words) {
        ByteBuffer file = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        file.asIntBuffer().put(words);
        triangles = new int[file.getInt(80)][3];
        assertThat(file.capacity()).isEqualTo(84 + 50 * triangles.length);
        Map<Key, Integer> numbers = new HashMap<>();
        for (int i = 0; i < 3 * triangles.length; i++) {
            int at = 84 + 50 * (i / 3) + 12 * (1 + i % 3);
            Vector3 point = new Vector3(file.getFloat(at), file.getFloat(at + 4), file.getFloat(at + 8));
            triangles[i / 3][i % 3] = numbers.computeIfAbsent(new Key(point), key -> {
                vertices.add(point);
                return vertices.size() - 1;
            });
        }
    }

    /** The blend is for the hash, which would otherwise put the points of a grid into few buckets. */
    private record Key(Vector3 point, double blend) {
        Key(Vector3 point) {
            this(point, point.x() + Math.PI * point.y() + 1000 * Math.E * point.z());
        }
    }

    /** The triangles round each vertex make one closed fan, all turning the same way, and all vertices are joined. */
    public PrintedSolid assertOneClosedShell() {
        List<Map<Integer, Integer>> fans = new ArrayList<>();
        vertices.forEach(vertex -> fans.add(new HashMap<>()));
        int doubled = 0;
        for (int[] corners : triangles) {
            for (int i = 0; i < 3; i++) {
                doubled += fans.get(corners[i]).put(corners[(i + 1) % 3], corners[(i + 2) % 3]) == null ? 0 : 1;
            }
        }
        assertThat(doubled)
                .as("edges that two triangles run along the same way")
                .isZero();
        assertThat(fans.stream().filter(fan -> !isOneCycle(fan)).count())
                .as("vertices on a hole or a pinch")
                .isZero();
        boolean[] reached = new boolean[vertices.size()];
        for (Deque<Integer> front = new ArrayDeque<>(List.of(0)); !front.isEmpty(); ) {
            int vertex = front.pop();
            if (!reached[vertex]) {
                reached[vertex] = true;
                front.addAll(fans.get(vertex).keySet());
            }
        }
        assertThat(IntStream.range(0, reached.length).filter(i -> !reached[i]).count())
                .as("vertices of other shells")
                .isZero();
        assertThat(volume()).isPositive();
        return this;
    }

    /** How often an edge pierces a triangle that it shares no vertex with. */
    public int crossings() {
        double side = 0;
        for (int[] triangle : triangles) {
            side = Math.max(side, corner(triangle, 0).minus(corner(triangle, 1)).length());
        }
        Map<Key, List<int[]>> boxes = new HashMap<>();
        for (int[] triangle : triangles) {
            Vector3 low = bound(triangle, -1).times(1 / side);
            Vector3 high = bound(triangle, 1).times(1 / side);
            for (double x = Math.floor(low.x()); x <= high.x(); x++) {
                for (double y = Math.floor(low.y()); y <= high.y(); y++) {
                    for (double z = Math.floor(low.z()); z <= high.z(); z++) {
                        boxes.computeIfAbsent(new Key(new Vector3(x + 0.5, y + 0.5, z + 0.5)), key -> new ArrayList<>())
                                .add(triangle);
                    }
                }
            }
        }
        int count = 0;
        for (List<int[]> box : boxes.values()) {
            for (int[] target : box) {
                Vector3 normal = corner(target, 1)
                        .minus(corner(target, 0))
                        .cross(corner(target, 2).minus(corner(target, 0)))
                        .unit();
                for (int[] other : box) {
                    for (int i = 0; i < 3; i++) {
                        count += other[i] < other[(i + 1) % 3] && pierces(other[i], other[(i + 1) % 3], target, normal)
                                ? 1
                                : 0;
                    }
                }
            }
        }
        return count;
    }

    public double volume() {
        double sum = 0;
        for (int[] triangle : triangles) {
            sum += coneVolume(triangle);
        }
        return sum;
    }

    public Vector3 centreOfMass() {
        Vector3 sum = Vector3.ZERO;
        for (int[] triangle : triangles) {
            sum = sum.plus(corner(triangle, 0)
                    .plus(corner(triangle, 1))
                    .plus(corner(triangle, 2))
                    .times(coneVolume(triangle) / 4));
        }
        return sum.times(1 / volume());
    }

    /** The least angle, in degrees, by which it must be tilted to fall over. */
    public double tippingAngle() {
        Vector3 centre = centreOfMass();
        List<Vector3> sole = vertices.stream().filter(point -> point.z() == 0).toList();
        double least = 90;
        for (int degrees = 0; degrees < 360; degrees += 10) {
            Vector3 way = new Vector3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
            double edge = sole.stream().mapToDouble(way::dot).max().orElseThrow();
            least = Math.min(least, Math.toDegrees(Math.atan2(edge - way.dot(centre), centre.z())));
        }
        return least;
    }

    private boolean pierces(int from, int to, int[] target, Vector3 normal) {
        for (int vertex : target) {
            if (vertex == from || vertex == to) {
                return false;
            }
        }
        double before = vertices.get(from).minus(corner(target, 0)).dot(normal);
        double after = vertices.get(to).minus(corner(target, 0)).dot(normal);
        if (before * after > -1e-14) {
            return false;
        }
        Vector3 hit = vertices.get(from)
                .times(after)
                .minus(vertices.get(to).times(before))
                .times(1 / (after - before));
        return IntStream.range(0, 3)
                .allMatch(i -> corner(target, i)
                                .minus(hit)
                                .cross(corner(target, (i + 1) % 3).minus(hit))
                                .dot(normal)
                        > 0);
    }

    private static boolean isOneCycle(Map<Integer, Integer> fan) {
        Integer start = fan.keySet().iterator().next();
        Integer at = fan.get(start);
        int steps = 1;
        for (; at != null && !at.equals(start) && steps <= fan.size(); steps++) {
            at = fan.get(at);
        }
        return at != null && steps == fan.size() && steps >= 3;
    }

    private Vector3 bound(int[] triangle, int sign) {
        Vector3 a = corner(triangle, 0).times(sign);
        Vector3 b = corner(triangle, 1).times(sign);
        Vector3 c = corner(triangle, 2).times(sign);
        return new Vector3(
                        Math.max(a.x(), Math.max(b.x(), c.x())),
                        Math.max(a.y(), Math.max(b.y(), c.y())),
                        Math.max(a.z(), Math.max(b.z(), c.z())))
                .times(sign);
    }

    private double coneVolume(int[] triangle) {
        return corner(triangle, 0).dot(corner(triangle, 1).cross(corner(triangle, 2))) / 6;
    }

    private Vector3 corner(int[] triangle, int which) {
        return vertices.get(triangle[which]);
    }
}
