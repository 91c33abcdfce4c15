package org.arboretum.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngDataUrlTest {
    @Test
    void theJdkReadsBackEveryPixelAndEveryChecksumHolds() throws IOException {
        Random random = new Random(1);
        for (int width = 1; width < 140; width++) {
            Bitmap picture = new Bitmap(width, 3);
            for (int at = 0; at < 3 * width; at++) {
                boolean repeats = at > 0 && (at < width || (at < 2 * width && random.nextInt(5) > 0));
                picture.pixels()[at] = repeats ? picture.pixels()[at - 1] : random.nextInt();
            }
            byte[] png =
                    Base64.getDecoder().decode(PngDataUrl.of(picture).substring("data:image/png;base64,".length()));
            BufferedImage read = ImageIO.read(new ByteArrayInputStream(png));
            assertThat(read.getRGB(0, 0, width, 3, null, 0, width)).isEqualTo(picture.pixels());
            assertThat(new InflaterInputStream(new ByteArrayInputStream(png, 41, png.length - 41)).readAllBytes())
                    .hasSize(3 * (4 * width + 1));
            ByteBuffer bytes = ByteBuffer.wrap(png);
            for (int at = 8; at < png.length; at += bytes.getInt(at) + 12) {
                CRC32 crc = new CRC32();
                crc.update(png, at + 4, bytes.getInt(at) + 4);
                assertThat(bytes.getInt(at + 8 + bytes.getInt(at))).isEqualTo((int) crc.getValue());
            }
        }
    }
}
