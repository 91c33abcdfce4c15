package org.arboretum.site.pages;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.content.Content;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.png.Png;
import org.arboretum.tree.Assets;

/** The pictures that Markdown shows. They are encoded afresh, so that they are upright and carry no metadata. */
public final class Illustrations {
    /** As Markdown writes a picture. An author's own angle brackets and quotes are always escaped. */
    private static final Pattern IMAGE = Pattern.compile("<img src=\"((?:\\.\\./)*)([^\"]*)\" alt=\"([^\"]*)\"[^>]*>");

    private static final int COLOURS = 256;

    private record Published(Artifact file, Supplier<String> size) {}

    private final Map<String, Published> byPath = new TreeMap<>();

    Illustrations(Content content, Assets assets, Set<String> damagedFiles) {
        for (Content.Illustration each : content.illustrations()) {
            if (!damagedFiles.contains(each.file())) {
                Artifact file = new Artifact(
                        each.path(),
                        Digest.of(List.of(Installation.VERSION, each.path())),
                        () -> encode(assets.picture(each.file()), each.path()));
                byPath.put(each.path(), new Published(file, new Lazy<>(() -> size(assets.picture(each.file())))));
            }
        }
    }

    List<Artifact> files() {
        return byPath.values().stream().map(Published::file).toList();
    }

    /** Gives each picture its size. One that is damaged leaves only its words. */
    String complete(String html) {
        return IMAGE.matcher(html).replaceAll(image -> {
            Published published = byPath.get(image.group(2));
            return Matcher.quoteReplacement(
                    published == null
                            ? image.group(3)
                            : "<img src=\"" + image.group(1) + published.file.address() + "\" alt=\"" + image.group(3)
                                    + "\" " + published.size.get() + " loading=\"lazy\">");
        });
    }

    private static String size(Bitmap picture) {
        return "width=\"" + picture.width() + "\" height=\"" + picture.height() + "\"";
    }

    private static byte[] encode(Bitmap picture, String path) {
        if (path.endsWith(".png")) {
            return Png.compact(picture, COLOURS);
        }
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, picture.width(), picture.height(), picture.pixels(), 0, picture.width());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "jpeg", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
