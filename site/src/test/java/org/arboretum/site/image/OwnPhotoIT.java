package org.arboretum.site.image;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.util.List;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.site.browser.Visit;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;

/** A student's own photo, and the work on it, outlast the playground's ordinary buttons and a reload. */
class OwnPhotoIT {
    @Test
    void aPhoneKeepsThePhotoAndItsCorrections() throws IOException {
        FilePayload photo =
                new FilePayload("desk.png", "image/png", MadePictures.encode(BranchPhoto.of(200, 200), "png"));
        try (Visit visit = new Visit(360, 640)) {
            Page page = visit.page;
            page.onDialog(leaving -> leaving.accept());
            page.navigate(Visit.FOLDER + "play.html#photo?generations=2");
            PhotoEditorPage editor = new PhotoEditorPage(page.mainFrame());
            page.waitForFileChooser(() -> editor.press("Take a photo")).setFiles(photo);
            editor.awaitPicture("desk");
            removeTheFirstJointByKeys(page, editor);
            editor.press("Done");
            Tree corrected = editor.tree();

            editor.press("Photographic tree");
            assertThat(editor.tree()).isEqualTo(corrected);
            editor.press("Cantor tree");
            assertThat(editor.tree().family().name()).isEqualTo("cantor");
            editor.press("Photographic tree");
            assertThat(editor.tree()).isEqualTo(corrected);

            page.waitForFunction("location.hash === '#' + document.querySelector('fractal-tree').tree");
            page.reload();
            page.getByText("If it is your photo, choose it again").waitFor();
            page.waitForFileChooser(() -> editor.press("Take a photo")).setFiles(photo);
            page.getByText("Your earlier corrections were kept.").waitFor();
            assertThat(editor.tree()).isEqualTo(corrected);

            page.waitForFileChooser(() -> {
                        editor.press("Done");
                        editor.press("Take a photo");
                    })
                    .setFiles(photo);
            page.waitForFunction("document.querySelector('fractal-tree').tree.includes('desk-photo2')");
            editor.press("Done");
            editor.press("Reset");
            assertThat(editor.tree().value("image")).isEqualTo("photos/desk-photo2.png");

            page.waitForFunction("location.hash.includes('desk-photo2')");
            page.reload();
            page.getByText("If it is your photo, choose it again").waitFor();
            page.waitForFileChooser(() -> editor.press("Take a photo")).setFiles(photo);
            page.getByText("Your earlier corrections were kept.").waitFor();
        }
    }

    /** The Tab key passes the other joints on its way to the button. */
    private static void removeTheFirstJointByKeys(Page page, PhotoEditorPage editor) {
        editor.press("Joints");
        editor.press("Add");
        List<Joint> placed = editor.joints();
        editor.button("Joint 1").press("Enter");
        for (int stop = 0;
                stop < 30 && !(boolean) editor.button("Remove").evaluate("it => it.matches(':focus')");
                stop++) {
            page.keyboard().press("Tab");
        }
        page.keyboard().press("Enter");
        assertThat(editor.joints()).isEqualTo(placed.subList(1, placed.size()));
    }
}
