package org.arboretum.site.image;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.TemporaryFolder;

/**
 * Reads HEIC and AVIF, for which Java has no decoder, through a program of the system. It works on a copy.
 *
 * @param folders where to look for programs
 */
record HeifConverters(List<File> folders) {
    private static final int HEADER_BYTES = 1 << 16;
    private static final int MOST_SECONDS = 120;

    /** ImageMagick 6 names here the colour space that it decoded into. */
    private static final String SPACE_FILE = "space.txt";

    /** How much of the file's colour space and orientation a converter takes care of. */
    private enum Care {
        /** It writes the pixels upright, whatever EXIF orientation it copies beside them, and writes no profile. */
        TURNS,
        /** The same, but it copies a profile. Code points are lost. */
        TURNS_AND_COPIES_PROFILE,
        /** It leaves the pixels as they are stored, and describes them in full. */
        DESCRIBES
    }

    /** A program, which writes the {@code opaque} format for a picture without transparency. */
    private record Converter(String name, Care care, Format opaque, String arguments) {}

    private static final List<Converter> CONVERTERS = List.of(
            new Converter("heif-dec", Care.TURNS_AND_COPIES_PROFILE, Format.JPEG, "-q 98 IN OUT"),
            new Converter("heif-convert", Care.TURNS_AND_COPIES_PROFILE, Format.JPEG, "-q 98 IN OUT"),
            new Converter("sips", Care.DESCRIBES, Format.JPEG, "-s format KIND IN --out OUT"),
            new Converter("magick", Care.TURNS, Format.BMP, "IN[0] -auto-orient -strip OUT"),
            new Converter(
                    "convert",
                    Care.TURNS,
                    Format.BMP,
                    "IN[0] -format %[colorspace] -write info:" + SPACE_FILE + " -colorspace sRGB -strip OUT"));

    static HeifConverters onPath() {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        return new HeifConverters(Stream.of(path.split(File.pathSeparator))
                .map(File::new)
                .filter(File::isAbsolute)
                .toList());
    }

    Bitmap read(Path file, Format format, Consumer<String> warn) throws IOException, UnusablePictureException {
        String header = Format.head(file, HEADER_BYTES);
        checkSizes(header, format);
        boolean transparent = header.contains("hevc:2015:auxid:1") || header.contains("auxiliary:alpha");
        List<String> tried = new ArrayList<>();
        for (Converter converter : CONVERTERS) {
            Optional<File> program = find(converter.name);
            if (program.isPresent()) {
                tried.add(converter.name);
                // Writing a large PNG takes many times as long, so only transparency is worth it.
                Format kind = transparent ? Format.PNG : converter.opaque;
                Optional<Bitmap> picture = convert(file, format, kind, converter, program.get(), warn);
                if (picture.isPresent()) {
                    if (transparent && IntStream.of(picture.get().pixels()).allMatch(pixel -> pixel >>> 24 == 0xff)) {
                        warn.accept("The file has transparency, but " + converter.name + " gave none."
                                + " If the picture should have some, export it as a PNG.");
                    }
                    return picture.get();
                }
            }
        }
        String advice = "open it in Photos or Preview and export it as a JPEG.";
        throw new UnusablePictureException(
                tried.isEmpty()
                        ? "is in the " + format + " format, and no program to convert it was found. Install libheif"
                                + " (apt install libheif-examples) or ImageMagick, or " + advice
                        : "is a damaged " + format + " picture, or a kind that " + String.join(" and ", tried)
                                + " cannot convert. Copy it again, or " + advice);
    }

    /** The picture and each of its tiles has an ispe box: four bytes of flags, a width and a height. */
    private static void checkSizes(String header, Format format) throws UnusablePictureException {
        String start = "\0\0\0\u0014ispe";
        ByteBuffer bytes = ByteBuffer.wrap(header.getBytes(StandardCharsets.ISO_8859_1));
        for (int at = header.indexOf(start);
                at >= 0 && at + 20 <= header.length();
                at = header.indexOf(start, at + 1)) {
            format.checkSize(
                    Integer.toUnsignedLong(bytes.getInt(at + 12)), Integer.toUnsignedLong(bytes.getInt(at + 16)));
        }
    }

    private Optional<File> find(String name) {
        // Windows has a convert.exe of its own, which converts disks.
        String onWindows = name.equals("convert") ? name : name + ".exe";
        return folders.stream()
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, onWindows)))
                .filter(program -> program.isFile() && program.canExecute())
                .findFirst();
    }

    private static Optional<Bitmap> convert(
            Path file, Format format, Format kind, Converter converter, File program, Consumer<String> warn)
            throws IOException, UnusablePictureException {
        try (TemporaryFolder scratch = new TemporaryFolder("heif")) {
            Path folder = scratch.path();
            String in = "in." + format.name().toLowerCase(Locale.ROOT);
            String ending = kind.name().toLowerCase(Locale.ROOT);
            byte[] bytes = Files.readAllBytes(file);
            Files.write(folder.resolve(in), bytes);
            List<String> command = new ArrayList<>(List.of(program.getPath()));
            for (String argument : converter.arguments.split(" ", -1)) {
                command.add(argument.replace("KIND", ending).replace("IN", in).replace("OUT", "out." + ending));
            }
            if (!succeeds(command, folder)) {
                return Optional.empty();
            }
            HeifProperties properties = new HeifProperties(bytes);
            Path space = folder.resolve(SPACE_FILE);
            if (properties.hasOverEightBits()
                    && Files.exists(space)
                    && Files.readString(space).contains("YCbCr")) {
                // The releases that decode into that space take every sample for one byte.
                return Optional.empty();
            }
            // libheif numbers its results when a file holds several pictures.
            for (String name : List.of("out.", "out-1.")) {
                Path result = folder.resolve(name + ending);
                if (Files.exists(result)) {
                    Bitmap picture = Decoder.read(result, Format.of(result), converter.care == Care.DESCRIBES, warn);
                    if (converter.care == Care.TURNS
                            || (converter.care == Care.TURNS_AND_COPIES_PROFILE
                                    && properties.profile().isEmpty())) {
                        Decoder.toSrgb(picture, properties.encoding(), warn);
                    }
                    return Optional.of(picture);
                }
            }
            return Optional.empty();
        }
    }

    private static boolean succeeds(List<String> command, Path folder) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return process.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The work was interrupted");
        } finally {
            process.destroyForcibly();
        }
    }
}
