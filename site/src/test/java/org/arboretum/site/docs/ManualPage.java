package org.arboretum.site.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * One page of Markdown, as GitHub reads it.
 *
 * @param name its path from the top of the repository, with slashes
 */
record ManualPage(String name, String text) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final List<String> READING_ORDER =
            List.of("README.md", "docs/start.md", "docs/install.md", "docs/guides/", "docs/reference/", "");

    /**
     * A fenced block.
     *
     * @param file where the reader is to save it, which its fence gives after the language; or nothing
     */
    record Block(String language, String file, String text) {
        boolean isShell() {
            return List.of("sh", "bash", "shell", "console").contains(language);
        }

        /** The lines that run Arboretum. */
        List<String> commands() {
            return text.lines()
                    .map(String::strip)
                    .filter(line -> isShell() && line.startsWith("arboretum "))
                    .toList();
        }
    }

    /** The README and all of docs, in the order of reading. */
    static List<ManualPage> all() {
        return Stream.concat(Stream.of("README.md"), filesIn("docs").filter(name -> name.endsWith(".md")))
                .sorted(Comparator.comparing(ManualPage::placeOf).thenComparing(name -> name))
                .map(ManualPage::read)
                .toList();
    }

    /** What a check finds in the whole manual, each fault after its page's name. */
    static List<String> faultsOfAll(Function<ManualPage, Stream<String>> check) {
        return all().stream()
                .flatMap(page -> check.apply(page).map(fault -> "\n" + page.name + ": " + fault))
                .toList();
    }

    static ManualPage read(String name) {
        try {
            return new ManualPage(name, Files.readString(ROOT.resolve(name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names of all the files under a folder of the repository. */
    static Stream<String> filesIn(String folder) {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(Files::isRegularFile).map(ManualPage::nameOf).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String nameOf(Path file) {
        return ROOT.relativize(file.normalize()).toString().replace('\\', '/');
    }

    static String wordsOf(Node node) {
        StringBuilder words = new StringBuilder();
        within(node)
                .forEach(part -> words.append(
                        part instanceof Text plain
                                ? plain.getLiteral()
                                : part instanceof Code code ? code.getLiteral() : ""));
        return words.toString();
    }

    <T extends Node> Stream<T> nodes(Class<T> kind) {
        return within(PARSER.parse(text)).filter(kind::isInstance).map(kind::cast);
    }

    Stream<Block> blocks() {
        return nodes(FencedCodeBlock.class).map(block -> {
            String[] info = (block.getInfo() + " ").split(" ", 2);
            return new Block(info[0], info[1].strip(), block.getLiteral());
        });
    }

    /** The text of the first block in this language. */
    String example(String language) {
        return blocks().filter(block -> block.language().equals(language))
                .findFirst()
                .orElseThrow()
                .text();
    }

    Stream<String> codeSpans() {
        return nodes(Code.class).map(Code::getLiteral);
    }

    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        nodes(Heading.class).forEach(heading -> {
            String plain = wordsOf(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String anchor = plain;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = plain + "-" + repeat;
            }
        });
        return anchors;
    }

    boolean isForContributors() {
        return name.startsWith("docs/contributing/");
    }

    private static int placeOf(String name) {
        return READING_ORDER.indexOf(
                READING_ORDER.stream().filter(name::startsWith).findFirst().orElseThrow());
    }

    private static Stream<Node> within(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children.stream().flatMap(child -> Stream.concat(Stream.of(child), within(child)));
    }
}
