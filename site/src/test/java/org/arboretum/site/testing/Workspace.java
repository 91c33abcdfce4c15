package org.arboretum.site.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.ContentReader;
import org.arboretum.site.content.LanguageFolder;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Digest;
import org.arboretum.site.yaml.Problems;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A content folder and its output folder, side by side in a test's own directory. */
public record Workspace(Path content, Path site) {
    /** The start of a gallery whose trees take no time to draw. */
    public static final String SAPLINGS = "tree: {family: branching, depth: 2}\n";

    public static Workspace in(Path directory) throws IOException {
        return new Workspace(Files.createDirectories(directory.resolve("content")), directory.resolve("site"));
    }

    /** A content folder as a build reads it. */
    public static Content read(Path content, Problems problems) throws IOException {
        ContentFolder folder = new ContentFolder(content);
        return ContentReader.read(folder, LanguageFolder.read(folder, problems), problems);
    }

    public Workspace write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    /** Names go through a URI, so that any script can be written whatever the locale. */
    public Workspace write(String name, byte[] bytes) throws IOException {
        String escaped = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/");
        AtomicFile.write(Path.of(URI.create(content.toUri() + escaped)), bytes);
        return this;
    }

    public Cli build() {
        return Cli.run("build", content, "-o", site);
    }

    public Cli check() {
        return Cli.run("check", content);
    }

    public Document page(String path) throws IOException {
        return Jsoup.parse(
                site.resolve(path), "UTF-8", site.resolve(path).toUri().toString());
    }

    /** Every file of the site, with a digest of its bytes. */
    public SortedMap<String, String> files() throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        for (String name : names()) {
            files.put(name, Digest.of(site.resolve(name)));
        }
        return files;
    }

    public List<String> names() throws IOException {
        try (Stream<Path> walk = Files.walk(site)) {
            return walk.filter(Files::isRegularFile)
                    .map(file -> site.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    /** The same, less the build's own records. */
    public SortedMap<String, String> published() throws IOException {
        SortedMap<String, String> files = files();
        files.keySet().removeIf(name -> name.startsWith("."));
        return files;
    }

    public List<String> pages() throws IOException {
        return names().stream().filter(name -> name.endsWith(".html")).toList();
    }

    public List<String> treePages() throws IOException {
        return pages().stream()
                .filter(name -> name.matches("galleries/[^/]+/.*-[0-9a-f]{12}\\.html"))
                .toList();
    }

    /** The file that an element's address leads to. */
    public static Path target(Element element, String attribute) {
        return Path.of(URI.create(element.absUrl(attribute).replaceFirst("[?#].*", "")));
    }

    /** Asserts what every page promises: relative links to files that exist, and described pictures of true size. */
    public void assertWellMade() throws IOException {
        Map<Path, String> sizes = new HashMap<>();
        for (String path : pages()) {
            Document page = page(path);
            for (Element element : page.select("[href]:not([rel=canonical]), [src]")) {
                String attribute = element.hasAttr("src") ? "src" : "href";
                String address = element.attr(attribute);
                if (!address.startsWith("#") && !(element.is("a") && address.matches("(https?|mailto):.*"))) {
                    assertThat(address).as(path).doesNotMatch("(/|\\w+:).*");
                    assertThat(target(element, attribute)).as(path).isRegularFile();
                }
            }
            for (Element image : page.select("img[src*=pictures/]")) {
                assertThat(image.attr("alt")).as(path).isNotBlank();
                assertThat(image.attr("width") + "x" + image.attr("height"))
                        .as(path)
                        .isEqualTo(sizes.computeIfAbsent(target(image, "src"), Workspace::sizeOf));
            }
        }
    }

    private static String sizeOf(Path picture) {
        try (ImageInputStream in = ImageIO.createImageInputStream(picture.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            return reader.getWidth(0) + "x" + reader.getHeight(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
