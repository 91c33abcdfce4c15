package org.arboretum.site.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.link.ParsedLink;
import org.arboretum.link.StillFrame;
import org.arboretum.mesh.MeshFormat;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.site.animation.AnimatedFile;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.io.Progress;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.io.Workers;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.render.Pictures;
import org.arboretum.site.render.Size;
import org.arboretum.svg.SvgDrawing;
import org.arboretum.text.Words;
import org.arboretum.tree.Model;
import org.arboretum.tree.Timeline;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = "Draws one tree, and saves it as a picture, an animation or a 3D file.",
        footer = "%nExample: arboretum render branching e=5 b=1.5 angle=90 palette=autumn -o maple.png")
final class RenderCommand implements Callable<Integer> {
    /** Pictures of this many pixels show their progress, and are taken to be for print. */
    private static final long POSTER_PIXELS = 16_000_000;

    private static final int PRINT_DPI = 300;

    @Spec
    private CommandSpec command;

    @Mixin
    private TreeArguments arguments;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .png or .svg for a picture, .gif or .png with --animate, and .glb or"
                    + " .stl for a spatial tree in 3D.")
    private Path output;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "The width and height in pixels (default: ${DEFAULT-VALUE}).")
    private String size = "1024x1024";

    @Option(
            names = "--view",
            paramLabel = "x0,y0,x1,y1",
            description = "The part to show, in the tree's own coordinates (default: the whole tree).")
    private @Nullable String view;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            description = "The resolution recorded in a PNG (default: 300 from 16 megapixels up, otherwise none).")
    private @Nullable String dpi;

    @Option(
            names = "--max-elements",
            paramLabel = "N",
            description = "The most shapes that an SVG may hold (default: " + SvgDrawing.DEFAULT_ELEMENTS + ").")
    private @Nullable String mostElements;

    @Option(
            names = "--animate",
            paramLabel = "NAME",
            description = "Saves an animation, such as growth, wind or seasons. You can also move any number through"
                    + " a range, as in angle:0..180.")
    private @Nullable String animation;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "The frames per second of an animation, up to " + AnimatedFile.HIGHEST_RATE + " (default: "
                    + Timeline.USUAL_RATE + ").")
    private @Nullable String rate;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "The length of an animation in seconds (default: its usual length).")
    private @Nullable String seconds;

    @Mixin
    private MeshFlags meshFlags;

    @Override
    public Integer call() throws IOException {
        Warnings warnings = new Warnings(err());
        ParsedLink link = arguments.link(warnings);
        if (view == null) {
            link.requiring(LinkOption.VIEW);
        }
        Size pixels = Size.parse(size);
        Box shown = view == null ? null : Box.parseView(view);
        String ending = ending();
        if (Files.isDirectory(output)) {
            throw new BadInputException(output + " is a folder. Name a file to write.");
        }
        AnimatedFile animated = animation == null ? null : new AnimatedFile(output, animation, rate, seconds);
        StillFrame frame = animated == null
                ? StillFrame.of(
                        link, tree -> FileAssets.ANYWHERE.grow(tree, warnings::warn), LinkOption.VIEW, LinkOption.PLAY)
                : wholeTree(link, animated, warnings);
        frame.warnings().forEach(warnings::warn);
        warnOfIgnoredFlags(ending, warnings);
        Box part = shown == null ? frame.view() : shown;
        if (animated != null) {
            animated.write(frame.tree(), frame.model(), part, pixels, warnings, err());
        } else {
            Scene scene = Scene.of(frame.tree(), frame.model(), part, pixels.width(), pixels.height());
            Objects.requireNonNull(stillFormats().get(ending)).write(frame, scene, warnings);
        }
        frame.model().suggestions().forEach(suggestion -> err().println("note: " + suggestion.english()));
        return 0;
    }

    /** Writes one kind of file of a tree that stands still. */
    @FunctionalInterface
    private interface StillFormat {
        void write(StillFrame frame, Scene scene, Warnings warnings) throws IOException;
    }

    /** By the ending of the file's name. */
    private Map<String, StillFormat> stillFormats() {
        Map<String, StillFormat> formats = new LinkedHashMap<>();
        formats.put(
                ".png", (frame, scene, warnings) -> AtomicFile.write(output, out -> writePng(scene, out, warnings)));
        formats.put(".svg", (frame, scene, warnings) -> writeSvg(scene, frame.tree()));
        for (MeshFormat format : MeshFormat.values()) {
            formats.put("." + format.extension, (frame, scene, warnings) -> writeMesh(frame, format, warnings));
        }
        return formats;
    }

    /** An animated file runs from start to end, so the link's play option counts only where it asks for just that. */
    private static StillFrame wholeTree(ParsedLink parsed, AnimatedFile file, Warnings told) {
        Link link = parsed.link();
        boolean same = link.playback().equals(file.playback(link.tree()));
        Model model = FileAssets.ANYWHERE.grow(link.tree(), told::warn);
        ParsedLink checked = parsed.checkedAgainst(model);
        List<Message> warnings =
                same ? checked.warnings(LinkOption.VIEW, LinkOption.PLAY) : checked.warnings(LinkOption.VIEW);
        return new StillFrame(link.tree(), model, link.view(), warnings);
    }

    /** The ending of the output's name, if it suits the flags. */
    private String ending() {
        String name = Words.lower(output.toString());
        if (animation == null && (name.endsWith(".gif") || rate != null || seconds != null)) {
            throw new BadInputException((rate != null ? "--fps" : seconds != null ? "--seconds" : "A .gif file")
                    + " is for animations. Name one, as in --animate growth, or write a still .png or .svg.");
        }
        List<String> endings = animation == null ? List.copyOf(stillFormats().keySet()) : List.of(".png", ".gif");
        return endings.stream()
                .filter(name::endsWith)
                .findFirst()
                .orElseThrow(() -> new BadInputException((animation == null ? "The output file" : "An animated file")
                        + " must end in " + Message.anyName(endings).english() + ", and " + output + " does not."
                        + (name.endsWith(".mp4") ? " For a video, use Save in the playground." : "")));
    }

    private void warnOfIgnoredFlags(String ending, Warnings warnings) {
        meshFlags.warnOfIgnored(ending, warnings);
        if (dpi != null && (!ending.equals(".png") || animation != null)) {
            warnings.ignored("--dpi", "Only a still PNG records a resolution.", () -> density(0));
        }
        if (mostElements != null && !ending.equals(".svg")) {
            warnings.ignored("--max-elements", "Only an SVG has elements.", this::elementLimit);
        }
    }

    private int density(int usual) {
        return dpi == null ? usual : Numbers.whole("--dpi", dpi, 1, 10_000);
    }

    private int elementLimit() {
        return mostElements == null
                ? SvgDrawing.DEFAULT_ELEMENTS
                : Numbers.whole("--max-elements", mostElements, 100, 2_000_000);
    }

    private void writeMesh(StillFrame frame, MeshFormat format, Warnings warnings) throws IOException {
        for (String flag : List.of("--size", "--view")) {
            if (command.commandLine().getParseResult().hasMatchedOption(flag)) {
                warnings.ignored(flag, "A 3D file holds the whole tree, and has no pixels.");
            }
        }
        meshFlags.write(frame, format, output, err());
    }

    private void writeSvg(Scene scene, Tree tree) throws IOException {
        String title = tree.family().caption(tree).english();
        SvgDrawing svg = new SvgDrawing(scene, elementLimit()).finish();
        AtomicFile.write(output, out -> {
            for (String part : svg.parts(title, Language.ENGLISH)) {
                out.write(part.getBytes(StandardCharsets.UTF_8));
            }
        });
        if (!svg.omission().isEmpty()) {
            err().println("note: " + svg.omission());
        }
    }

    private void writePng(Scene scene, OutputStream out, Warnings warnings) throws IOException {
        boolean poster = (long) scene.width() * scene.height() >= POSTER_PIXELS;
        int density = density(poster ? PRINT_DPI : 0);
        boolean coarsened;
        try (Progress progress = poster ? new Progress("Drawing bands", Pictures.bands(scene), err()) : null) {
            Runnable onBand = progress == null ? () -> {} : progress::step;
            coarsened = Pictures.writePng(scene, density, Workers.allCores(), out, onBand);
        }
        if (coarsened) {
            warnings.warn(Drawing.COARSENED);
        }
    }

    private PrintWriter err() {
        return command.commandLine().getErr();
    }
}
