package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Link;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.arboretum.site.testing.Workspace;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DroppedPicturesTest {
    @TempDir
    private Path directory;

    @Test
    void aPictureInThePhotosFolderIsAWholeSiteAndReachesThePlayground() throws IOException {
        String name = "photos/Mon chêne #1.png";
        Workspace work = Workspace.in(directory).write(name, fork(Color.DARK_GRAY));
        work.build().succeeded();
        Document page = work.page(work.treePages().get(0));
        assertThat(page.select("h1").text()).isEqualTo("Mon chêne #1");
        assertThat(Link.parse(page.selectFirst("a.primary").attr("href")).tree().value("image"))
                .isEqualTo(name);
        work.assertWellMade();

        String address = published(work, "blocks/index.js").get(name).asString();
        Bitmap block = Images.decode(
                Base64.getDecoder().decode(published(work, address).asString()));
        assertThat(block.pixels())
                .isEqualTo(Images.decode(fork(Color.DARK_GRAY)).pixels());

        work.write(name, fork(Color.BLUE)).build().succeeded();
        assertThat(published(work, "blocks/index.js").get(name).asString()).isNotEqualTo(address);
    }

    @Test
    void aDamagedPictureIsNamedOnEveryBuildAndCostsOnlyItsOwnTree() throws IOException {
        Workspace work = Workspace.in(directory)
                .write("photos/torn.png", Arrays.copyOf(fork(Color.BLACK), 60))
                .write("a.yaml", Workspace.SAPLINGS + "sections: [{trees: [{title: Oak}]}]");
        for (int run = 0; run < 2; run++) {
            Cli build = work.build();
            assertThat(build.status()).isEqualTo(2);
            assertThat(build.err()).contains("error: photos/torn.png: This file is a damaged PNG");
            assertThat(work.treePages()).singleElement().asString().contains("/oak-");
        }
        work.assertWellMade();
    }

    private static JsonNode published(Workspace work, String address) throws IOException {
        String script =
                Files.readString(work.site().resolve(address.replaceFirst("\\?.*", "")), StandardCharsets.US_ASCII);
        return new JsonMapper().readTree(script.substring(script.indexOf('=') + 1, script.lastIndexOf(';')));
    }

    private static byte[] fork(Color bark) throws IOException {
        BufferedImage image = new BufferedImage(120, 120, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(bark);
        pen.setStroke(new BasicStroke(14));
        pen.drawLine(60, 110, 60, 60);
        pen.setStroke(new BasicStroke(8));
        pen.drawLine(60, 60, 30, 15);
        pen.drawLine(60, 60, 95, 20);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }
}
