package org.arboretum.web.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arboretum.diagram.Diagram;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.param.Parameter;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.arboretum.web.editor.photo.PhotoService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RenderServiceTest {
    private final RenderService service = new RenderService(new PhotoService());

    static List<Family> families() {
        return Families.ALL;
    }

    @ParameterizedTest
    @MethodSource("families")
    void theFactsAreThoseOfTheModel(Family family) {
        Tree tree = Link.firstPreset(family);
        Model model = tree.grow(Assets.NONE);
        Diagram diagram = model.diagrams().isEmpty() ? null : model.diagrams().get(0);

        Facts facts =
                Facts.read(answer(Facts.request(input(tree), true, diagram == null ? "" : diagram.name(), "")), family);

        assertThat(facts.whole()).isEqualTo(model.view());
        assertThat(facts.animations()).isEqualTo(model.animations());
        assertThat(facts.report().figures()).isEqualTo(model.figures());
        assertThat(facts.report().description()).isEqualTo(model.description());
        assertThat(facts.report().svg()).isEqualTo(diagram == null ? "" : diagram.svg(Language.ENGLISH));
        for (Parameter parameter : family.parameters()) {
            if (tree.isAuto(parameter)) {
                assertThat(Double.valueOf(facts.chosen(parameter))).isEqualTo(Double.valueOf(model.chosen(parameter)));
            }
        }
        assertThat(family.hasDiameters()).isEqualTo(model.diameters().length > 0);
    }

    @Test
    void patchesThatAreDrawnByTurnsMakeTheWholePictureInACanvassOrder() {
        Tree tree =
                Link.parse("branching?depth=12&palette=ocean&background=paper").tree();
        SceneInput scene = new SceneInput(input(tree), null, 300, 270);
        Bitmap expected = Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), null, 300, 270));
        List<Job> jobs = new ArrayList<>();
        for (int tile = 0; tile < 4; tile++) {
            jobs.add(service.accept(Patch.request(scene, Quality.FULL, tile % 2 * 256, tile / 2 * 256, 256)
                    .packet()));
        }

        int[] drawn = new int[300 * 270];
        int plainPatches = 0;
        while (!jobs.isEmpty()) {
            Job job = jobs.remove(0);
            Packet answer = job.advance();
            if (answer == null) {
                jobs.add(job);
                continue;
            }
            job.close();
            Patch patch = Patch.read(answer);
            int[] pixels = patch.rgba().pixels();
            plainPatches += pixels.length == 1 ? 1 : 0;
            for (int i = 0; i < patch.width() * patch.height(); i++) {
                int at = (patch.row() + i / patch.width()) * 300 + patch.column() + i % patch.width();
                drawn[at] = Integer.rotateRight(Integer.reverseBytes(pixels[i % pixels.length]), 8);
            }
        }

        assertThat(drawn).isEqualTo(expected.pixels());
        assertThat(plainPatches).isBetween(1, 3);
    }

    @Test
    void aMissingPictureIsRefusedByName() {
        Packet answer = answer(RenderService.growthRequest(
                input(Link.parse("photo?image=gone.png").tree())));

        assertThat(answer.kind()).isEqualTo(Packet.FAILED);
        assertThat(answer.message().english()).contains("\"gone.png\" is not on this site");
    }

    @Test
    void aJobThatWaitsKeepsAPictureThatIsForgottenMeanwhile() {
        Bitmap stick = new Bitmap(60, 60);
        for (int row = 5; row < 55; row++) {
            Arrays.fill(stick.pixels(), row * 60 + 25, row * 60 + 35, 0xff804020);
        }
        SharedPicture picture = SharedPicture.of(stick);
        Tree tree = Link.parse("photo?image=stick.png&base=0.5,0.9,0&joints=0.5,0.1,0.5,20")
                .tree();
        service.keep(picture.id(), stick);

        Job job = service.accept(RenderService.growthRequest(new TreeInput(tree, Map.of("stick.png", picture)))
                .packet());
        service.forget(picture.id());

        assertThat(job.advance().kind()).isEqualTo(Packet.DONE);
    }

    private static TreeInput input(Tree tree) {
        return new TreeInput(tree, Map.of());
    }

    private Packet answer(Request request) {
        return service.accept(request.packet()).advance();
    }
}
