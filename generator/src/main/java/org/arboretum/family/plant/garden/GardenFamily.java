package org.arboretum.family.plant.garden;

import java.util.List;
import org.arboretum.family.plant.artwork.Moment;
import org.arboretum.message.GardenMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** Many plants of several kinds in one scene, as in figure 10 of Burns's paper. */
public final class GardenFamily implements Family {
    static final int MOST_PLANTS = 200;

    static final Parameter PLANTING = Parameter.shape(
            "planting",
            GardenMessages.plantingLabel(),
            GardenMessages.plantingHelp(),
            Choice.of(GardenMessages::plantingOption, Planting.NAMES),
            "cottage");
    static final Parameter PLANTS = Parameter.shape(
            "plants",
            GardenMessages.plantsLabel(),
            GardenMessages.plantsHelp(),
            Range.wholeNumbers(1, MOST_PLANTS).slider(1, 120),
            "56");
    static final Parameter BREADTH = Parameter.shape(
            "breadth", GardenMessages.breadthLabel(), GardenMessages.breadthHelp(), Range.of(1, 4), "1.5");

    @Override
    public String name() {
        return "garden";
    }

    @Override
    public Message title() {
        return GardenMessages.title();
    }

    @Override
    public Message summary() {
        return GardenMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                PLANTING,
                PLANTS,
                BREADTH,
                Parameter.SEED,
                Moment.GROWTH,
                Moment.SEASON,
                Moment.WIND,
                Moment.GUST,
                Parameter.background("paper"));
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset(GardenMessages.presetCottageGarden(), ""),
                new Preset(GardenMessages.presetMeadow(), "planting=meadow&seed=6"),
                new Preset(GardenMessages.presetOrchard(), "planting=orchard&seed=8"),
                new Preset(GardenMessages.presetAutumnWood(), "planting=wood&season=0.73"),
                new Preset(GardenMessages.presetAnotherPlanet(), "planting=alien&plants=40&background=night"));
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new GardenModel(tree, assets.cache());
    }

    @Override
    public Message caption(Tree tree) {
        return GardenMessages.caption(tree.value(Parameter.SEED));
    }
}
