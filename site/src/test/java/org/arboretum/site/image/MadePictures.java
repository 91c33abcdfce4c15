package org.arboretum.site.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Picture files for tests, written by ImageIO and then changed byte by byte. */
public final class MadePictures {
    static final int RED = 0xffcc0000;
    static final int GREEN = 0xff00cc00;
    static final int BLUE = 0xff0000cc;
    static final int GREY = 0xff666666;

    /** Where a PNG's second chunk begins. */
    static final int AFTER_PNG_HEADER = 33;

    private MadePictures() {}

    /** 64 by 32, with red and green above blue and grey. */
    static BufferedImage quarters(int type) {
        BufferedImage image = new BufferedImage(64, 32, type);
        for (int y = 0; y < 32; y++) {
            for (int x = 0; x < 64; x++) {
                image.setRGB(x, y, y < 16 ? (x < 32 ? RED : GREEN) : (x < 32 ? BLUE : GREY));
            }
        }
        return image;
    }

    public static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            assertThat(ImageIO.write(image, format, out)).as(format).isTrue();
        }
        return bytes.toByteArray();
    }

    /** An EXIF block with an orientation, and a note in the place of the camera's maker. */
    static byte[] exif(int orientation, String note) {
        byte[] text = latin(note + "\0\0\0\0\0");
        ByteBuffer block = ByteBuffer.allocate(38 + text.length);
        block.put(latin("MM\0*")).putInt(8).putShort((short) 2);
        block.putShort((short) 0x010f).putShort((short) 2).putInt(text.length).putInt(38);
        block.putShort((short) 0x0112).putShort((short) 3).putInt(1).putInt(orientation << 16);
        return block.putInt(0).put(text).array();
    }

    /** Puts the block after the JFIF segment that ImageIO writes. */
    static byte[] jpegWith(byte[] jpeg, byte[] exif) {
        ByteBuffer segment = ByteBuffer.allocate(10 + exif.length);
        segment.putShort((short) 0xffe1).putShort((short) (8 + exif.length));
        return insert(jpeg, 20, segment.put(latin("Exif\0\0")).put(exif).array());
    }

    /** The {@link #quarters} in the less usual files that hold an orientation. Some writers keep a JPEG's preamble. */
    static List<byte[]> oriented(int orientation) throws IOException {
        BufferedImage image = quarters(BufferedImage.TYPE_INT_RGB);
        byte[] png = encode(image, "png");
        byte[] pixels = MadeWebp.lossless(64, 32, image::getRGB);
        List<byte[]> files = new ArrayList<>();
        for (String preamble : List.of("", "Exif\0\0")) {
            byte[] block = insert(exif(orientation, ""), 0, latin(preamble));
            files.add(MadeWebp.extended(MadeWebp.EXIF, 64, 32, pixels, MadeWebp.chunk("EXIF", block)));
            files.add(pngWith(png, "eXIf", block));
            files.add(insert(png, png.length - 12, chunk("eXIf", block)));
        }
        return files;
    }

    static byte[] tiffWithProfile(BufferedImage image, String compression, byte[] profile) throws IOException {
        ImageWriter writer = null;
        for (var writers = ImageIO.getImageWritersByFormatName("tiff"); writers.hasNext(); ) {
            ImageWriter next = writers.next();
            writer = next.getClass().getModule().isNamed() ? next : writer;
        }
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionType(compression);
        TIFFTagSet tags = BaselineTIFFTagSet.getInstance();
        TIFFDirectory fields = new TIFFDirectory(new TIFFTagSet[] {tags}, null);
        fields.addTIFFField(new TIFFField(
                tags.getTag(BaselineTIFFTagSet.TAG_ICC_PROFILE), TIFFTag.TIFF_UNDEFINED, profile.length, profile));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, fields.getAsMetadata()), options);
        }
        return file.toByteArray();
    }

    static byte[] jpegWithProfile(BufferedImage image, byte[] profile) throws IOException {
        ByteBuffer segment = ByteBuffer.allocate(18 + profile.length);
        segment.putShort((short) 0xffe2)
                .putShort((short) (16 + profile.length))
                .put(latin("ICC_PROFILE\0\1\1"))
                .put(profile);
        return insert(encode(image, "jpeg"), 20, segment.array());
    }

    /** It has one pixel. */
    static byte[] bmpWithProfile(int rgb, byte[] profile) {
        int pixelAt = 14 + 124;
        ByteBuffer bmp = ByteBuffer.allocate(pixelAt + 4 + profile.length).order(ByteOrder.LITTLE_ENDIAN);
        bmp.put(latin("BM")).putInt(bmp.capacity()).putInt(0).putInt(pixelAt);
        bmp.putInt(124).putInt(1).putInt(1).putShort((short) 1).putShort((short) 24);
        bmp.put(14 + 56, latin("DEBM")).putInt(14 + 112, 124 + 4).putInt(14 + 116, profile.length);
        return bmp.putInt(pixelAt, rgb).put(pixelAt + 4, profile).array();
    }

    static byte[] pngWith(byte[] png, String type, byte[] data) {
        return insert(png, AFTER_PNG_HEADER, chunk(type, data));
    }

    static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
        chunk.putInt(data.length).put(latin(type)).put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) sum.getValue()).array();
    }

    static void assertNear(int actual, int expected) {
        for (int shift = 0; shift < 32; shift += 8) {
            assertThat((actual >> shift) & 0xff)
                    .as("%08x for %08x", actual, expected)
                    .isCloseTo((expected >> shift) & 0xff, within(3));
        }
    }

    static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] insert(byte[] bytes, int at, byte[] more) {
        return ByteBuffer.allocate(bytes.length + more.length)
                .put(bytes, 0, at)
                .put(more)
                .put(bytes, at, bytes.length - at)
                .array();
    }
}
