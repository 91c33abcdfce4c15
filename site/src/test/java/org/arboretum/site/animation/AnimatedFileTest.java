package org.arboretum.site.animation;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.png.Chunks;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnimatedFileTest {
    @TempDir
    private Path folder;

    private record Shown(Bitmap picture, int hundredths) {}

    @Test
    void eachFrameOfAnAnimatedPngIsTheStillOfThatMoment() throws IOException {
        render("plant?background=none", "wind.png", "--animate=wind --fps=4 --seconds=1");

        List<Shown> frames = readPng(folder.resolve("wind.png"));

        assertThat(frames).extracting(Shown::hundredths).containsExactly(25, 25, 25, 25);
        for (int i = 0; i < 4; i++) {
            assertThat(frames.get(i).picture.pixels())
                    .isEqualTo(still("plant?background=none&gust=" + i / 4.0).pixels());
        }
    }

    @Test
    void aGifOfGrowthRestsOnTheGrownPlantAndPlaysForEver() throws IOException {
        render("plant", "growth.GIF", "--animate=Growth --fps=3 --seconds=1");

        List<Shown> frames = readGif(folder.resolve("growth.GIF"));

        assertThat(frames).extracting(Shown::hundredths).containsExactly(33, 33, 184);
        for (int i = 0; i < 3; i++) {
            assertThat(Images.meanDifference(frames.get(i).picture, still("plant?growth=" + i / 2.0)))
                    .isLessThan(1);
        }
        assertThat(Images.meanDifference(frames.get(0).picture, frames.get(2).picture))
                .isGreaterThan(5);
        assertThat(Files.readString(folder.resolve("growth.GIF"), StandardCharsets.ISO_8859_1))
                .contains("NETSCAPE2.0\3\1\0\0");
    }

    @Test
    void eachFrameOfASweepIsTheStillOfItsValueInTheOneView() throws IOException {
        String tree = "branching?e=1&b=1&depth=5";
        render(tree, "angle.png", "--animate=angle:180..0 --fps=5 --seconds=1");

        List<Shown> frames = readPng(folder.resolve("angle.png"));

        assertThat(frames).extracting(Shown::hundredths).containsExactly(20, 20, 20, 20, 170);
        for (int i = 0; i < 5; i++) {
            assertThat(frames.get(i).picture.pixels())
                    .isEqualTo(
                            still(tree + "&play=angle:0..180@" + (180 - 45 * i)).pixels());
        }
        render(tree, "fixed.png", "--animate=angle:0..180:90 --view=-9,0,9,14");
        assertThat(readPng(folder.resolve("fixed.png")).get(1).picture.pixels())
                .isEqualTo(still(tree + "&angle=90&view=-9,0,9,14").pixels());
    }

    @Test
    void aPictureThatRepeatsIsWrittenOnce() throws IOException {
        render("plant?p1=1&steps=2", "steps.gif", "--animate=steps");

        assertThat(readGif(folder.resolve("steps.gif")))
                .extracting(Shown::hundredths)
                .containsExactly(100, 100, 100, 250);
    }

    @Test
    void aGifWithNoBackgroundIsWhiteAndSaysSo() throws IOException {
        Cli run = render("plant?background=none", "year.gif", "--animate=seasons --seconds=0.1");

        assertThat(run.err()).contains("background is white");
        assertThat(readGif(folder.resolve("year.gif")).get(0).picture.at(0, 0)).isEqualTo(0xffffffff);
    }

    @ParameterizedTest
    @CsvSource({
        "plant, a.gif, --size=64, A .gif file is for animations",
        "plant, a.png, --fps=10, --fps is for animations",
        "plant, a.svg, --seconds=1, --seconds is for animations",
        "plant, a.svg, --animate=wind, must end in .png or .gif",
        "plant, a.gif, --animate=seasns, seasons",
        "plant, a.mp4, --animate=wind, use Save in the playground",
        "branching, a.gif, --animate=angle:0..360, angle must be a number from 0 to 180",
        "branching, a.gif, --animate=angle:0..90@30, names one frame",
        "branching?depth=60, a.gif, --animate=v:1..2:0.1, Try v:1..1.3:0.1",
        "plant, a.gif, --animate=wind --fps=60, --fps must be a whole number from 1 to 50",
        "plant, a.gif, --animate=wind --seconds=0, --seconds must be a number from 0.1 to 120",
        "plant, a.gif, --animate=wind --size=3000, at most 4 megapixels",
        "plant, a.gif, --animate=wind --size=2000 --seconds=120, 2000 megapixels in all"
    })
    void aRefusalNamesItsCauseAndKeepsTheOldFile(String tree, String file, String options, String cause)
            throws IOException {
        Files.writeString(folder.resolve(file), "earlier");

        assertThat(run(tree, file, options).refusal()).contains(cause);
        assertThat(folder.resolve(file)).hasContent("earlier");
    }

    private Cli render(String tree, String file, String options) {
        return run(tree, file, "--size=150x120 " + options).succeeded();
    }

    private Cli run(String tree, String file, String options) {
        List<Object> words = new ArrayList<>(List.of("render", tree, "-o", folder.resolve(file)));
        words.addAll(Arrays.asList(options.split(" ")));
        return Cli.run(words.toArray());
    }

    private Bitmap still(String tree) throws IOException {
        render(tree, "still.png", "");
        return Images.read(folder.resolve("still.png"));
    }

    private static List<Shown> readGif(Path file) throws IOException {
        List<Shown> frames = new ArrayList<>();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            for (int i = 0; i < reader.getNumImages(true); i++) {
                BufferedImage image = reader.read(i);
                IIOMetadataNode root =
                        (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                IIOMetadataNode control = (IIOMetadataNode)
                        root.getElementsByTagName("GraphicControlExtension").item(0);
                int[] pixels = image.getRGB(0, 0, 150, 120, null, 0, 150);
                frames.add(
                        new Shown(new Bitmap(150, 120, pixels), Integer.parseInt(control.getAttribute("delayTime"))));
            }
        }
        return frames;
    }

    /** Checks the count and the numbering that the APNG format asks for, and decodes each frame as a PNG of its own. */
    private static List<Shown> readPng(Path file) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file));
        byte[] header = take(in, 33);
        List<Shown> frames = new ArrayList<>();
        int promised = 0;
        int sequence = 0;
        int hundredths = 0;
        while (in.hasRemaining()) {
            int length = in.getInt();
            String type = new String(take(in, 4), StandardCharsets.US_ASCII);
            ByteBuffer data = ByteBuffer.wrap(take(in, length));
            take(in, 4);
            if (type.equals("fcTL") || type.equals("fdAT")) {
                assertThat(data.getInt()).isEqualTo(sequence++);
            }
            if (type.equals("acTL")) {
                promised = data.getInt();
            } else if (type.equals("fcTL")) {
                hundredths = 100 * data.getShort(20) / data.getShort(22);
            } else if (type.equals("IDAT") || type.equals("fdAT")) {
                ByteArrayOutputStream png = new ByteArrayOutputStream();
                png.write(header);
                Chunks.write(png, "IDAT", take(data, data.remaining()));
                Chunks.end(png);
                frames.add(new Shown(Images.decode(png.toByteArray()), hundredths));
            }
        }
        assertThat(frames).hasSize(promised);
        return frames;
    }

    private static byte[] take(ByteBuffer in, int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }
}
