package org.arboretum.site.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Datasets on the file systems of Windows and macOS, and on their way there. */
class OtherSystemsDatasetTest {
    private final StringWriter err = new StringWriter();

    @ParameterizedTest
    @EnumSource
    void aDatasetIsWrittenAndResumed(Disk disk) throws IOException {
        try (FileSystem files = disk.open()) {
            Path folder = Files.createDirectory(files.getPath("set").toAbsolutePath());
            Files.createFile(folder.resolve("desktop.ini"));
            Dataset dataset = dataset("Oak", "Oak", "conifer");
            fill(folder, dataset);
            Path manifest = folder.resolve(DatasetManifest.FILE);

            assertThat(Disk.filesIn(folder)).contains("train/Oak/000001.png", "train/conifer/000002.png");
            assertThat(Files.readString(manifest)).contains("\ntrain/Oak/000000.png,");

            Files.delete(folder.resolve("train/Oak/000001.png"));
            Files.writeString(manifest, Files.readString(manifest).replace("\n", "\r\n"));
            assertThat(fill(folder, dataset)).startsWith("Drew 1 of the 3");

            Files.writeString(manifest, Files.readString(manifest).replace('/', '\\'));
            assertThat(DatasetManifest.read(folder, warning -> {}))
                    .hasSize(3)
                    .allMatch(entry -> Files.exists(folder.resolve(entry.file())));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Oak     | oak       | "Oak" and "oak" differ only in letter case
            A{e}    | a1        | "A1" and "a1" differ only in letter case
            oak     | con       | "con" for a device
            Nul.old | oak       | "Nul.old" for a device
            oak     | com{e}    | "com1" for a device
            oak     | ash.      | cannot name a folder
            """)
    void classesThatWouldLoseTheirFoldersAreRefusedEverywhere(String one, String other, String words)
            throws IOException {
        try (FileSystem files = Disk.LINUX.open()) {
            assertThatThrownBy(() -> fill(files.getPath("set"), dataset(one, other)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(words);
            assertThat(Files.exists(files.getPath("set"))).isFalse();
        }
    }

    @Test
    void oneThatWasBegunIsFinishedWithAWarning() throws IOException {
        try (FileSystem files = Disk.LINUX.open()) {
            Path folder = Files.createDirectory(files.getPath("set"));
            try (OutputStream out = Files.newOutputStream(folder.resolve(DatasetManifest.FILE))) {
                DatasetManifest.write(dataset("Oak", "oak"), FileAssets.ANYWHERE, out);
            }

            assertThat(fill(folder, dataset("Oak", "oak"))).startsWith("Drew 2 of");
            assertThat(err.toString()).contains("warning: The classes \"Oak\" and \"oak\"");
        }
    }

    private static Dataset dataset(String... classes) {
        List<Sweep> sweeps = Arrays.stream(classes)
                .map(name -> Sweep.of(Link.parse("branching?e=1&depth=2").tree(), List.of(), 1, name))
                .toList();
        return new Dataset(sweeps, new Split(0, 1), 4);
    }

    private String fill(Path folder, Dataset dataset) throws IOException {
        return new DatasetFolder(folder, dataset, FileAssets.ANYWHERE).fill(new Shard(1, 1), 1, new PrintWriter(err));
    }
}
