package org.arboretum.family.plant;

import static org.arboretum.tree.Figures.figure;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.plant.artwork.ArtworkParameters;
import org.arboretum.family.plant.artwork.FateBadge;
import org.arboretum.family.plant.artwork.Leaf;
import org.arboretum.family.plant.artwork.Moment;
import org.arboretum.family.plant.artwork.Placement;
import org.arboretum.family.plant.artwork.Plant;
import org.arboretum.family.plant.artwork.PosedPlant;
import org.arboretum.family.plant.garden.GardenFamily;
import org.arboretum.family.plant.garden.Planting;
import org.arboretum.family.plant.growth.Fate;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.param.ColourKind;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.shape.Shape;
import org.arboretum.shape.ShapeList;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlantPictureTest {
    static Stream<Tree> presets() {
        return Stream.of(new PlantFamily(), new GardenFamily())
                .flatMap(family -> family.presets().stream().map(preset -> Link.treeOf(family, preset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p2=1",
                "p3=1",
                "p3=1&flower=none&leaf=none",
                "growth=0",
                "season=0",
                "step=0",
                "thickness=0.8&p2=1"
            })
    void theBarestPlantsStillShow(String values) {
        assertThat(Plants.inked(Plants.picture(Plants.tree("ground=off&" + values))))
                .isGreaterThan(3);
    }

    @ParameterizedTest
    @MethodSource("presets")
    void everyFrameHasTheSameViewAndStaysInsideIt(Tree tree) {
        Model model = tree.grow(Assets.NONE);
        for (Animation animation : model.animations()) {
            for (double share : new double[] {0.42, 0.8}) {
                Model frame = animation.frame(tree, share).grow(Assets.NONE);
                assertThat(frame.view()).isEqualTo(model.view());
                assertThat(model.view().union(frame.bounds()))
                        .as(animation.name() + " at " + share)
                        .isEqualTo(model.view());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gust", "season"})
    void aLoopEndsWhereItBegan(String parameter) {
        int[] start = Plants.picture(Plants.tree(parameter + "=0")).pixels();
        assertThat(Plants.picture(Plants.tree(parameter + "=1")).pixels()).isEqualTo(start);
        assertThat(Plants.picture(Plants.tree(parameter + "=0.5")).pixels()).isNotEqualTo(start);
    }

    @Test
    void windMovesTheCrownAndLeavesTheFoot() {
        String bare = "ground=off&leaf=none&flower=none";
        Bitmap still = Plants.picture(Plants.tree(bare));
        Bitmap blown = Plants.picture(Plants.tree(bare + "&gust=0.42"));
        assertThat(meanColumn(blown, 0, 80) - meanColumn(still, 0, 80)).isGreaterThan(4);
        assertThat(Math.abs(meanColumn(blown, 135, 160) - meanColumn(still, 135, 160)))
                .isLessThan(0.5);
    }

    @Test
    void leavesOpenTurnAndComeToRestOnTheGround() {
        assertThat(leaves(0)).isEmpty();
        assertThat(leaves(0.4))
                .hasSizeGreaterThan(50)
                .allMatch(leaf -> Colours.green(leaf.colour()) > Colours.red(leaf.colour()));
        assertThat(leaves(0.75))
                .hasSameSizeAs(leaves(0.4))
                .allMatch(leaf -> Colours.red(leaf.colour()) > Colours.green(leaf.colour()));
        assertThat(new ShapeList(leaves(0.4)).bounds().y1()).isGreaterThan(4);
        assertThat(new ShapeList(leaves(0.945)).bounds().y1()).isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p1", "p2", "p3"})
    void aMarkedStepShowsTheColourOfTheRootsFateAndNoOther(String certain) {
        Tree tree = Plants.tree(certain + "=1&steps=1&step=0");
        int[] pixels = Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), new Box(-0.2, 0.8, 0.2, 1.2), 100, 100))
                .pixels();
        for (int fate = 0; fate < 3; fate++) {
            int colour =
                    ColourKind.colourOf(FateBadge.colour(Fate.values()[fate]).substring(1));
            assertThat(Arrays.stream(pixels).anyMatch(pixel -> pixel == colour))
                    .isEqualTo(certain.equals("p" + (fate + 1)));
        }
    }

    @Test
    void everyFormOfLeafAndFlowerLooksDifferent() {
        List<String> values = new ArrayList<>();
        ArtworkParameters.LEAF_NAMES.forEach(name -> values.add("flower=none&leaf=" + name));
        ArtworkParameters.FLOWER_NAMES.forEach(name -> values.add("stems=drift&flower=" + name));
        assertThat(values.stream()
                        .map(value -> Arrays.hashCode(
                                Plants.picture(Plants.tree(value)).pixels())))
                .doesNotHaveDuplicates();
    }

    /** A shape that passed its reach would be cut off at the edge of a tile. */
    @Test
    void noShapeDrawsBeyondItsReach() {
        for (int form = 1; form < ArtworkParameters.LEAF_NAMES.size(); form++) {
            Plant plant = Plants.plant(
                    "steps=6&odds=ageing&leaf=" + ArtworkParameters.LEAF_NAMES.get(form) + "&flower="
                            + ArtworkParameters.FLOWER_NAMES.get(form % ArtworkParameters.FLOWER_NAMES.size()),
                    form);
            List<Shape> shapes = new ArrayList<>();
            new PosedPlant(plant, Placement.ALONE, new Moment(0.85, 1, 0.3, 0.4), -1).addTo(shapes);
            for (Shape shape : shapes) {
                Box reach = shape.looseBounds().grownBy(1e-4);
                assertThat(reach.union(new ShapeList(List.of(shape)).bounds()))
                        .as(shape.getClass() + " " + form)
                        .isEqualTo(reach);
            }
        }
    }

    @Test
    void aGardenHasSeveralKindsAndFollowsItsSeed() {
        Tree garden = Link.parse("garden?plants=20").tree();
        assertThat(figure(garden.grow(Assets.NONE), "kinds")).contains("Wild rose", "Camellia", "Poppy", "Harebell");
        assertThat(Plants.picture(garden).pixels())
                .isEqualTo(Plants.picture(garden).pixels())
                .isNotEqualTo(Plants.picture(garden.with("seed", "2")).pixels());
    }

    @Test
    void gardensOfAnySeedAndBreadthFillTheirFrameAndNoMore() {
        for (int seed = 0; seed < 10; seed++) {
            int breadth = 1 + seed % 3;
            Tree garden = Link.parse(
                            "garden?background=ff00ff&gust=0.5&plants=" + (1 + seed) + "&seed=" + seed + "&breadth="
                                    + breadth + "&season=" + seed / 10.0 + "&planting=" + Planting.NAMES.get(seed % 5))
                    .tree();
            Box wider = new Box(-20, -5, 20, 15);
            Bitmap picture = Drawing.of(Scene.of(garden, garden.grow(Assets.NONE), wider, 160, 80));
            for (int row = 0; row < 80; row++) {
                for (int column = 0; column < 160; column++) {
                    double outside = Math.max(Math.abs(column - 79.5) - 20 * breadth, Math.abs(row - 39.5) - 20);
                    if (outside < 0 || outside > 2) {
                        assertThat(picture.at(column, row) == 0xffff00ff).isEqualTo(outside > 0);
                    }
                }
            }
        }
    }

    @Test
    void aGardensYearEndsWhereItBegan() {
        Tree winter = Link.parse("garden?plants=3&season=0").tree();
        assertThat(Plants.picture(winter.with("season", "1")).pixels())
                .isEqualTo(Plants.picture(winter).pixels());
    }

    private static List<Shape> leaves(double season) {
        Plant plant = Plants.plant("", 1);
        List<Shape> shapes = new ArrayList<>();
        new PosedPlant(plant, Placement.ALONE, new Moment(1, 0, 0, season), -1).addTo(shapes);
        shapes.removeIf(shape -> !(shape instanceof Leaf));
        return shapes;
    }

    private static double meanColumn(Bitmap picture, int firstRow, int endRow) {
        double sum = 0;
        double weight = 0;
        for (int row = firstRow; row < endRow; row++) {
            for (int column = 0; column < picture.width(); column++) {
                int ink = Colours.blue(picture.at(0, 0)) - Colours.blue(picture.at(column, row));
                sum += ink * column;
                weight += ink;
            }
        }
        return sum / weight;
    }
}
