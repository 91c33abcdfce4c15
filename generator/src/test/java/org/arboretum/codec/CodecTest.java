package org.arboretum.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.arboretum.draw.Bitmap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecTest {
    /** The JDK's decoder is the judge. The lengths cross each point at which the codes widen, and that at which their table is cleared. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1",
        "250, 260, 256",
        "765, 780, 256",
        "1800, 1830, 256",
        "3930, 3990, 256",
        "60000, 60000, 3",
        "60000, 60000, 1"
    })
    void aGifOfFewColoursComesBackExactly(int shortest, int longest, int colours) throws IOException {
        Random random = new Random(shortest);
        for (int length = shortest; length <= longest; length++) {
            int[] pixels = random.ints(length, 0, colours)
                    .map(shade -> 0xff000000 | (shade * 0x010305))
                    .toArray();
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            file.write(Gif.start(length, 1));
            file.write(Gif.frame(new Bitmap(length, 1, pixels), 4));
            file.write(Gif.end());

            BufferedImage read =
                    ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(file.toByteArray())));

            assertThat(read.getRGB(0, 0, length, 1, null, 0, length)).isEqualTo(pixels);
        }
    }

    /** The values are those of the colour bars in ITU-R BT.709. */
    @ParameterizedTest
    @CsvSource({
        "ffffff, 235, 128, 128",
        "000000, 16, 128, 128",
        "ff0000, 63, 102, 240",
        "00ff00, 173, 42, 26",
        "0000ff, 32, 240, 118"
    })
    void aVideosPlanesHaveTheStandardsValues(String colour, int y, int u, int v) {
        int[] pixels = new int[4];
        Arrays.fill(pixels, 0xff000000 | Integer.parseInt(colour, 16));

        assertThat(Yuv.planes(new Bitmap(2, 2, pixels))).containsExactly(y, y, y, y, u, v);
    }
}
