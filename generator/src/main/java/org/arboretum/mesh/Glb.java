package org.arboretum.mesh;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Vector3;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/** Writes binary glTF 2.0: one object for each part, with smooth normals and a colour at every vertex. */
public final class Glb {
    // The specification's codes.
    private static final int MAGIC = 0x46546c67;
    private static final int JSON_CHUNK = 0x4e4f534a;
    private static final int BINARY_CHUNK = 0x004e4942;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;

    /** The file's header, and those of its two chunks. */
    private static final int HEADER_BYTES = 28;

    private final List<Mesh> meshes = new ArrayList<>();
    private final List<String> numbers = new ArrayList<>();
    private final List<String> nodes = new ArrayList<>();
    private final List<String> shapes = new ArrayList<>();
    private final List<String> materials = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();
    private final List<String> views = new ArrayList<>();
    private int binaryBytes;

    /**
     * Adds a part, in metres with y up. An empty one is left out.
     *
     * @param roughness from 0 for a mirror to 1 for chalk
     */
    public Glb add(String name, Mesh mesh, double roughness, boolean twoSided) {
        if (mesh.triangles() == 0) {
            return this;
        }
        int number = meshes.size();
        int count = mesh.vertices();
        String named = "{\"name\":" + Words.json(name);
        String box = ",\"min\":" + array(mesh.least(0), mesh.least(1), mesh.least(2)) + ",\"max\":"
                + array(mesh.most(0), mesh.most(1), mesh.most(2));
        int positions = accessor(count, 12, FLOAT, "\"VEC3\"" + box);
        int normals = accessor(count, 12, FLOAT, "\"VEC3\"");
        int colours = accessor(count, 8, UNSIGNED_SHORT, "\"VEC4\",\"normalized\":true");
        int corners = accessor(3 * mesh.triangles(), 4, UNSIGNED_INT, "\"SCALAR\"");
        meshes.add(mesh);
        numbers.add(Integer.toString(number));
        nodes.add(named + ",\"mesh\":" + number + "}");
        shapes.add(named + ",\"primitives\":[{\"attributes\":{\"POSITION\":" + positions + ",\"NORMAL\":" + normals
                + ",\"COLOR_0\":" + colours + "},\"indices\":" + corners + ",\"material\":" + number + "}]}");
        materials.add(named + ",\"doubleSided\":" + twoSided
                + ",\"pbrMetallicRoughness\":{\"metallicFactor\":0,\"roughnessFactor\":" + Decimals.format(roughness)
                + "}}");
        return this;
    }

    /**
     * The whole file.
     *
     * @param link the tree's text form, which is ASCII, so that the file says how to grow it again
     */
    public int[] words(String link) {
        String json = "{\"asset\":{\"version\":\"2.0\",\"generator\":\"Arboretum\",\"extras\":{\"tree\":"
                + Words.json(link) + "}},\"scene\":0,\"scenes\":[{\"nodes\":" + array(numbers) + "}],\"nodes\":"
                + array(nodes) + ",\"meshes\":" + array(shapes) + ",\"materials\":" + array(materials)
                + ",\"accessors\":" + array(accessors) + ",\"bufferViews\":" + array(views)
                + ",\"buffers\":[{\"byteLength\":" + binaryBytes + "}]}";
        int jsonBytes = (json.length() + 3) / 4 * 4;
        int length = HEADER_BYTES + jsonBytes + binaryBytes;
        LittleEndian file = new LittleEndian(length).uint32(MAGIC).uint32(2).uint32(length);
        file.uint32(jsonBytes).uint32(JSON_CHUNK).ascii(json, jsonBytes);
        file.uint32(binaryBytes).uint32(BINARY_CHUNK);
        for (Mesh mesh : meshes) {
            for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
                file.floats(mesh.position(vertex));
            }
            writeNormals(mesh, file);
            writeColours(mesh, file);
            for (int i = 0; i < 3 * mesh.triangles(); i++) {
                file.uint32(mesh.corner(i / 3, i % 3));
            }
        }
        return file.words();
    }

    /** Declares the next stretch of the binary chunk, and gives its number. */
    private int accessor(int count, int bytesEach, int component, String type) {
        int number = accessors.size();
        int target = component == UNSIGNED_INT ? ELEMENT_ARRAY_BUFFER : ARRAY_BUFFER;
        accessors.add("{\"bufferView\":" + number + ",\"count\":" + count + ",\"componentType\":" + component
                + ",\"type\":" + type + "}");
        views.add("{\"buffer\":0,\"byteOffset\":" + binaryBytes + ",\"byteLength\":" + count * bytesEach
                + ",\"target\":" + target + "}");
        binaryBytes += count * bytesEach;
        return number;
    }

    /** A vertex faces the way that its triangles do, weighted by their areas. */
    private static void writeNormals(Mesh mesh, LittleEndian file) {
        double[] sums = new double[3 * mesh.vertices()];
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            Vector3 normal = mesh.normal(triangle);
            for (int which = 0; which < 3; which++) {
                int at = 3 * mesh.corner(triangle, which);
                sums[at] += normal.x();
                sums[at + 1] += normal.y();
                sums[at + 2] += normal.z();
            }
        }
        for (int at = 0; at < sums.length; at += 3) {
            Vector3 sum = new Vector3(sums[at], sums[at + 1], sums[at + 2]);
            file.floats(sum.length() > 1e-100 ? sum.unit() : new Vector3(0, 1, 0));
        }
    }

    /** glTF's vertex colours are linear, and ours are sRGB. */
    private static void writeColours(Mesh mesh, LittleEndian file) {
        int[] linear = new int[256];
        for (int level = 0; level < linear.length; level++) {
            double share = level / 255.0;
            linear[level] =
                    (int) (0.5 + 0xffff * (share < 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4)));
        }
        for (int vertex = 0; vertex < mesh.vertices(); vertex++) {
            int colour = mesh.colour(vertex);
            file.uint16(linear[Colours.red(colour)]).uint16(linear[Colours.green(colour)]);
            file.uint16(linear[Colours.blue(colour)]).uint16(0xffff);
        }
    }

    private static String array(double x, double y, double z) {
        return array(List.of(Decimals.format(x), Decimals.format(y), Decimals.format(z)));
    }

    private static String array(List<String> items) {
        return "[" + String.join(",", items) + "]";
    }
}
