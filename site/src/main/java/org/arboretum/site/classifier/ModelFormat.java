package org.arboretum.site.classifier;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.arboretum.site.io.InputFile;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** The files that people take for ONNX models, each with the way to get one. None of them is ever run or unpickled. */
public enum ModelFormat {
    TFLITE("a TensorFlow Lite (TFLite) model", "Convert it with tf2onnx.", ".tflite", ".lite"),
    PYTORCH("a PyTorch file", "Export the model with torch.onnx.export.", ".pt", ".pth", ".ptl", "pytorch_model.bin"),
    KERAS("a Keras model", "Convert it with tf2onnx, or with Keras's own export.", ".h5", ".hdf5", ".keras"),
    TENSORFLOW("a TensorFlow model", "Convert it with tf2onnx.", ".pb"),
    SAFETENSORS(
            "a safetensors file of weights, as PyTorch models have",
            "Export the model with optimum-cli export onnx.",
            ".safetensors"),
    CORE_ML("a Core ML model", "Export ONNX from the model that it was made from.", ".mlmodel", ".mlpackage"),
    PICKLE("a Python pickle", "Export the model from the library that made it.", ".pkl"),
    LFS_POINTER("a Git LFS pointer", "Fetch the model itself with git lfs pull."),
    WEB_PAGE("a web page", "Download the file that the page links to."),
    EMPTY("an empty file", "Download or export the model again.");

    /** How the magic number of torch.save's older format starts, as a pickle holds it. */
    private static final String TORCH_MAGIC = "\u008a\nl\u00fc\u009cF";

    private final String kind;
    private final String advice;
    private final String endings;

    ModelFormat(String kind, String advice, String... endings) {
        this.kind = kind;
        this.advice = advice;
        this.endings = String.join(" ", endings);
    }

    /** The file that was named, or the one ONNX file of a folder. A file that starts as another kind is refused. */
    public static Path locate(Path named) {
        try {
            Path file = Files.isDirectory(named) ? onlyModelIn(named) : named;
            InputFile.of(file).requirePlain();
            refuse(file, byContent(file));
            return file;
        } catch (IOException e) {
            throw InputFile.of(named).unreadable(e);
        }
    }

    /** For a file that ONNX Runtime could not load, whose name may tell why. */
    static void refuseByName(Path file) {
        refuse(file, byName(file));
    }

    private static void refuse(Path file, @Nullable ModelFormat format) {
        if (format != null) {
            throw InputFile.of(file).refusal("is " + format.kind + ", not an ONNX model. " + format.advice);
        }
    }

    private static Path onlyModelIn(Path folder) throws IOException {
        refuseByName(folder);
        Path exports = Files.isDirectory(folder.resolve("onnx")) ? folder.resolve("onnx") : folder;
        List<Path> files;
        try (Stream<Path> listed = Files.list(exports)) {
            files = listed.sorted().toList();
        }
        List<Path> models = files.stream()
                .filter(file -> Words.lower(file.toString()).endsWith(".onnx"))
                .toList();
        if (models.isEmpty()) {
            files.forEach(ModelFormat::refuseByName);
            throw InputFile.of(folder).refusal("is a folder with no .onnx file.");
        }
        if (models.size() > 1) {
            throw InputFile.of(folder)
                    .refusal("has " + models.size() + " .onnx files. Name one, such as " + models.get(0) + ".");
        }
        return models.get(0);
    }

    private static @Nullable ModelFormat byName(Path file) {
        String name = Words.lower(file.toString());
        return Stream.of(values())
                .filter(format -> !format.endings.isEmpty()
                        && Words.split(format.endings, ' ').stream().anyMatch(name::endsWith))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable ModelFormat byContent(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(64), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("TFL3", 4)) {
            return TFLITE;
        }
        if (start.startsWith("\u0089HDF")) {
            return KERAS;
        }
        if (start.startsWith("PK\3\4")) {
            return ofArchive(file);
        }
        if (start.matches("(?s)\u0080[\2-\5].*")) {
            return start.contains(TORCH_MAGIC) || byName(file) == PYTORCH ? PYTORCH : PICKLE;
        }
        if (start.startsWith("\0\0\0\0{", 4)) {
            return SAFETENSORS;
        }
        if (start.startsWith("version https://git-lfs")) {
            return LFS_POINTER;
        }
        return start.matches("(?is)\\s*<(!doctype html|html).*") ? WEB_PAGE : start.isEmpty() ? EMPTY : null;
    }

    private static @Nullable ModelFormat ofArchive(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            if (names.stream().anyMatch(name -> name.endsWith("data.pkl"))) {
                return PYTORCH;
            }
            return names.stream().anyMatch(name -> name.startsWith("model.weights.")) ? KERAS : null;
        } catch (ZipException damaged) {
            return null;
        }
    }
}
