package org.arboretum.site.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.cutout.CropBox;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.family.photo.cutout.Stroke;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Subjects pasted on backgrounds, each with its true mask, a stroke, and the overlap that OpenCV's GrabCut reaches. */
class SampleCompositesTest {
    private record Composite(String name, Bitmap photo, Raster truth, Stroke stroke, double grabCut) {
        double overlap(Cutout cutout) {
            int both = 0;
            int either = 0;
            for (int at = 0; at < photo.pixels().length; at++) {
                int found = cutout.picture().pixels()[at] >>> 31;
                int wanted = truth.getSample(at % photo.width(), at / photo.width(), 0) >> 7;
                both += found & wanted;
                either += found | wanted;
            }
            return (double) both / either;
        }

        /** The stroke swings by a share of the picture, across and down. */
        CutoutHints hints(double wobble) {
            double[] places = new double[2 * stroke.points()];
            for (int point = 0; point < stroke.points(); point++) {
                places[2 * point] = stroke.x(point) + wobble * Math.sin(1.2 * point);
                places[2 * point + 1] = stroke.y(point) + wobble * Math.cos(0.9 * point);
            }
            return new CutoutHints(List.of(new Stroke(places)), List.of(), CropBox.WHOLE, Double.NaN);
        }
    }

    private static List<Composite> composites() throws IOException {
        Path folder = Samples.at("photos/composites");
        List<String> lines = Files.readAllLines(folder.resolve("strokes.csv"));
        List<Composite> composites = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] parts = line.split(",?\",?", -1);
            String[] files = parts[0].split(",", -1);
            composites.add(new Composite(
                    files[0],
                    FileAssets.ANYWHERE.picture(folder.resolve(files[0]).toString()),
                    ImageIO.read(folder.resolve(files[1]).toFile()).getRaster(),
                    Stroke.parseAll("keep", parts[1]).get(0),
                    Double.parseDouble(parts[2])));
        }
        assertThat(composites).hasSize(12);
        return composites;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.015})
    void oneStrokeDoesAboutAsWellAsGrabCut(double wobble) throws IOException {
        double lead = 0;
        for (Composite composite : composites()) {
            double overlap = composite.overlap(Cutout.of(composite.photo, composite.hints(wobble)));
            assertThat(overlap).as(composite.name).isGreaterThanOrEqualTo(0.8);
            lead += (overlap - composite.grabCut) / 12;
        }
        assertThat(lead).isGreaterThanOrEqualTo(-0.02);
    }

    @Test
    void unaidedMostAreRightAndTheRestSaySo() throws IOException {
        int right = 0;
        for (Composite composite : composites()) {
            Cutout cutout = Cutout.of(composite.photo, CutoutHints.NONE);
            if (composite.overlap(cutout) < 0.8) {
                assertThat(cutout.doubt()).as(composite.name).isNotEqualTo(Doubt.NONE);
            } else if (cutout.doubt() != Doubt.NO_SUBJECT) {
                right++;
            }
        }
        assertThat(right).isGreaterThanOrEqualTo(8);
    }
}
