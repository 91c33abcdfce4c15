package org.arboretum.site.pictures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.png.Png;
import org.arboretum.site.testing.Images;

/** Makes the pictures of docs/pictures, or those named. Run it through scripts/pictures. */
public final class ManualPictures {
    private static final Path FOLDER = Path.of("..", "docs", "pictures");
    private static final float JPEG_QUALITY = 0.8f;
    private static final int PNG_COLOURS = 192;

    private ManualPictures() {}

    public static Set<String> fileNames() {
        return all().keySet();
    }

    public static void main(String[] names) {
        System.setProperty("java.awt.headless", "true");
        Map<String, Callable<Bitmap>> pictures = all();
        List<String> files = names.length == 0 ? List.copyOf(pictures.keySet()) : filesNamed(names);
        List<String> failed = new ArrayList<>();
        for (String file : files) {
            try {
                System.out.println(write(file, pictures.get(file).call()));
            } catch (Exception | AssertionError e) {
                System.err.println(file + " could not be made: " + e);
                failed.add(file);
            }
        }
        if (!failed.isEmpty()) {
            System.err.println("Failed: " + String.join(" ", failed));
        }
        System.exit(failed.isEmpty() ? 0 : 1);
    }

    private static Map<String, Callable<Bitmap>> all() {
        Map<String, Callable<Bitmap>> all = new TreeMap<>();
        Plates.ALL.forEach((file, plate) -> all.put(file, () -> plate.get().draw()));
        Screenshots.ALL.forEach((file, shot) -> all.put(file, () -> Camera.take(shot)));
        return all;
    }

    /** A name may leave out its ending. */
    private static List<String> filesNamed(String[] names) {
        List<String> files = new ArrayList<>();
        for (String name : names) {
            List<String> found = fileNames().stream()
                    .filter(file -> file.equals(name) || file.startsWith(name + "."))
                    .toList();
            if (found.isEmpty()) {
                System.err.println("There is no picture named " + name + ". Use: " + String.join(" ", fileNames()));
                System.exit(2);
            }
            files.addAll(found);
        }
        return files;
    }

    private static String write(String name, Bitmap picture) throws IOException {
        Path file = FOLDER.resolve(name);
        byte[] bytes = name.endsWith(".png") ? Png.compact(picture, PNG_COLOURS) : jpeg(picture);
        boolean same = Files.exists(file) && Arrays.equals(bytes, Files.readAllBytes(file));
        Files.write(file, bytes);
        return "%-24s %4d x %4d %4d KB %s"
                .formatted(name, picture.width(), picture.height(), bytes.length / 1000, same ? "" : "changed");
    }

    private static byte[] jpeg(Bitmap picture) throws IOException {
        BufferedImage opaque = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        opaque.getGraphics().drawImage(Images.imageOf(picture), 0, 0, null);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(JPEG_QUALITY);
        settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(opaque, null, null), settings);
        }
        return bytes.toByteArray();
    }
}
