package org.arboretum.site.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.site.png.Png;
import org.arboretum.site.testing.Images;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
    @ParameterizedTest
    @ValueSource(strings = {"paper", "none"})
    void aPngHasTheDrawnPixelsAndTheSameBytesOnAnyNumberOfThreads(String background) throws IOException {
        Scene scene = scene(background, 700, 1100);
        byte[] png = png(scene, 1);

        assertThat(Images.decode(png).pixels()).isEqualTo(Drawing.of(scene).pixels());
        assertThat(png(scene, 2)).isEqualTo(png);
        assertThat(png(scene, 7)).isEqualTo(png);
    }

    /** ImageIO stops before the checksum, which stricter readers check. */
    @ParameterizedTest
    @ValueSource(ints = {1, 256, 257, 1100})
    void theBandsJoinIntoOneSoundZlibStream(int height) throws IOException {
        ByteBuffer png = ByteBuffer.wrap(png(scene("white", 300, height), 2));
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (int at = 8; at < png.limit(); at += 12 + png.getInt(at)) {
            if (new String(png.array(), at + 4, 4).equals("IDAT")) {
                stream.write(png.array(), at + 8, png.getInt(at));
            }
        }

        assertThat(new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray())).readAllBytes())
                .hasSize(height * (1 + 3 * 300));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "none"})
    void aCompactPngIsSmallerAndLooksTheSame(String background) {
        Bitmap picture = Drawing.of(scene(background, 480, 480));
        byte[] exact = Png.exact(picture);
        byte[] compact = Png.compact(picture, 64);
        Bitmap reduced = Images.decode(compact);

        assertThat(Images.decode(exact).pixels()).isEqualTo(picture.pixels());
        assertThat(compact.length).isLessThan(exact.length / 2);
        assertThat(Arrays.stream(reduced.pixels()).distinct().count()).isLessThanOrEqualTo(64);
        assertThat(reduced.at(0, 0)).isEqualTo(picture.at(0, 0));
        assertThat(Images.meanDifference(picture, reduced)).isLessThan(1.5);
    }

    private static Scene scene(String background, int width, int height) {
        Tree tree =
                Link.parse("branching?palette=autumn&background=" + background).tree();
        return Scene.of(tree, tree.grow(Assets.NONE), null, width, height);
    }

    private static byte[] png(Scene scene, int threads) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pictures.writePng(scene, 0, threads, out, () -> {});
        return out.toByteArray();
    }
}
