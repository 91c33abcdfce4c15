package org.arboretum.site.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Polygon;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Vector3;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.site.testing.Images;
import org.arboretum.tree.Model;

/** Shows the triangles of a saved 3D file as a simple viewer would: lit from one side, and painted from back to front. */
final class MeshView {
    private static final int OVERSAMPLING = 3;
    private static final double PITCH = Math.toRadians(12);
    private static final Vector3 LIGHT = new Vector3(-0.5, 0.6, 0.65).unit();
    private static final Vector3 FILAMENT = new Vector3(0.62, 0.33, 0.13);

    /** Its colour is linear, from 0 to 1. */
    private record Facet(List<Vector3> corners, Vector3 colour) {}

    private MeshView() {}

    static Specimen of(String title, MeshFormat format, String text) {
        return new Specimen(title, "tree." + format.extension, (width, height) -> {
            Model model = Specimen.grow(Link.parse(text).tree());
            int[] words = model.mesh(MeshOptions.of(format, Map.of())).finish().words();
            ByteBuffer file = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
            file.asIntBuffer().put(words);
            return paint(format == MeshFormat.STL ? readStl(file) : readGlb(file), width, height);
        });
    }

    private static List<Facet> readStl(ByteBuffer file) {
        List<Facet> facets = new ArrayList<>();
        for (int normal = 84; normal < file.limit(); normal += 50) {
            List<Vector3> corners = new ArrayList<>();
            for (int corner = 1; corner <= 3; corner++) {
                Vector3 zUp = vectorAt(file, normal + 12 * corner);
                corners.add(seen(new Vector3(zUp.x(), zUp.z(), -zUp.y())));
            }
            facets.add(new Facet(corners, FILAMENT));
        }
        return facets;
    }

    private static List<Facet> readGlb(ByteBuffer file) {
        int jsonLength = file.getInt(12);
        JsonObject scene = JsonParser.parseString(new String(file.array(), 20, jsonLength, UTF_8))
                .getAsJsonObject();
        ByteBuffer binary = file.position(28 + jsonLength).slice();
        List<Facet> facets = new ArrayList<>();
        for (JsonElement mesh : scene.getAsJsonArray("meshes")) {
            JsonObject primitive = item(mesh.getAsJsonObject(), "primitives", 0);
            JsonObject attributes = primitive.getAsJsonObject("attributes");
            ByteBuffer positions = accessed(scene, binary, attributes.get("POSITION"));
            ByteBuffer colours = accessed(scene, binary, attributes.get("COLOR_0"));
            ByteBuffer indices = accessed(scene, binary, primitive.get("indices"));
            while (indices.hasRemaining()) {
                List<Integer> vertices = List.of(indices.getInt(), indices.getInt(), indices.getInt());
                int at = 8 * vertices.get(0);
                facets.add(new Facet(
                        vertices.stream()
                                .map(vertex -> seen(vectorAt(positions, 12 * vertex)))
                                .toList(),
                        new Vector3(colours.getChar(at), colours.getChar(at + 2), colours.getChar(at + 4))
                                .times(1.0 / 0xffff)));
            }
        }
        return facets;
    }

    private static ByteBuffer accessed(JsonObject scene, ByteBuffer binary, JsonElement accessor) {
        JsonObject view = item(
                scene,
                "bufferViews",
                item(scene, "accessors", accessor.getAsInt()).get("bufferView").getAsInt());
        return binary.slice(
                        view.get("byteOffset").getAsInt(),
                        view.get("byteLength").getAsInt())
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private static JsonObject item(JsonObject owner, String list, int index) {
        return owner.getAsJsonArray(list).get(index).getAsJsonObject();
    }

    private static Vector3 vectorAt(ByteBuffer bytes, int at) {
        return new Vector3(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
    }

    /** As seen from a little above, with z towards the eye. */
    private static Vector3 seen(Vector3 point) {
        double cos = Math.cos(PITCH);
        double sin = Math.sin(PITCH);
        return new Vector3(point.x(), point.y() * cos - point.z() * sin, point.y() * sin + point.z() * cos);
    }

    private static Bitmap paint(List<Facet> facets, int width, int height) {
        Box bounds = facets.stream()
                .flatMap(facet -> facet.corners().stream())
                .map(corner -> new Box(corner.x(), corner.y(), corner.x(), corner.y()))
                .reduce(Box::union)
                .orElseThrow();
        Viewport viewport = Viewport.showing(Model.withMargin(bounds), OVERSAMPLING * width, OVERSAMPLING * height);
        BufferedImage large = new BufferedImage(viewport.width(), viewport.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = large.createGraphics();
        facets.sort(Comparator.comparingDouble(facet -> facet.corners().get(0).z()));
        for (Facet facet : facets) {
            Polygon outline = new Polygon();
            facet.corners().forEach(at -> outline.addPoint((int) viewport.column(at.x()), (int) viewport.row(at.y())));
            pen.setColor(lit(facet));
            pen.fill(outline);
        }
        BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        small.getGraphics().drawImage(large.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        return Images.bitmapOf(small);
    }

    private static Color lit(Facet facet) {
        List<Vector3> corners = facet.corners();
        Vector3 normal =
                corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
        double facing = normal.length() == 0 ? 0 : normal.unit().dot(LIGHT) * Math.signum(normal.z());
        Vector3 colour = facet.colour().times(0.25 + 1.15 * Math.max(0, facing));
        return new Color(encoded(colour.x()), encoded(colour.y()), encoded(colour.z()));
    }

    private static float encoded(double linear) {
        return (float) Math.pow(Math.min(1, linear), 1 / 2.2);
    }
}
