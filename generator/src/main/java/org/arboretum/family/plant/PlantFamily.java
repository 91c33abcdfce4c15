package org.arboretum.family.plant;

import java.util.List;
import org.arboretum.family.plant.artwork.ArtworkParameters;
import org.arboretum.family.plant.artwork.Moment;
import org.arboretum.family.plant.growth.Fate;
import org.arboretum.family.plant.growth.GrowthParameters;
import org.arboretum.family.plant.growth.Odds;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/** The plants of Anne M. Burns, "A Garden of Statistically Self-Similar Plants". */
public final class PlantFamily implements Family {
    static final Parameter STEP = Parameter.style(
            "step",
            PlantMessages.stepLabel(),
            PlantMessages.stepHelp(),
            Range.wholeNumbers(0, 101).slider(0, 25).orAuto(),
            Range.AUTO);

    private static final List<Parameter> PARAMETERS = List.of(
            GrowthParameters.ODDS,
            GrowthParameters.P1,
            GrowthParameters.P2,
            GrowthParameters.P3,
            GrowthParameters.STEPS,
            GrowthParameters.CHILDREN,
            ArtworkParameters.ANGLE,
            GrowthParameters.LEADER,
            Parameter.SEED,
            ArtworkParameters.JITTER,
            ArtworkParameters.CURVE,
            ArtworkParameters.DROOP,
            ArtworkParameters.SHRINK,
            ArtworkParameters.THICKNESS,
            ArtworkParameters.FLOWER,
            ArtworkParameters.FLOWER_SIZE,
            ArtworkParameters.PETALS,
            ArtworkParameters.LEAF,
            ArtworkParameters.LEAF_SIZE,
            ArtworkParameters.LEAVES,
            ArtworkParameters.FOLIAGE,
            ArtworkParameters.STEMS,
            ArtworkParameters.BARK,
            ArtworkParameters.GROUND,
            Parameter.background("paper"),
            Moment.GROWTH,
            STEP,
            Moment.SEASON,
            Moment.WIND,
            Moment.GUST);

    @Override
    public String name() {
        return "plant";
    }

    @Override
    public Message title() {
        return PlantMessages.title();
    }

    @Override
    public Message summary() {
        return PlantMessages.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Preset> presets() {
        return PlantPresets.ALL;
    }

    @Override
    public boolean hasDiameters() {
        return true;
    }

    @Override
    public Model grow(Tree tree, Assets assets) {
        return new PlantModel(tree, assets.cache());
    }

    @Override
    public void check(Tree tree) {
        Odds.check(tree);
    }

    @Override
    public Tree adjust(Tree tree, Parameter parameter, String value) {
        Fate fate = Odds.fateOf(parameter);
        String canonical = parameter.kind().canonical(parameter.name(), value);
        if (fate != null && !canonical.equals(Range.AUTO)) {
            return tree.with(new Odds(tree).moved(fate, Decimals.parse(canonical)));
        }
        Tree moved = tree.with(parameter.name(), value);
        // A marked step would hold the plant still, and the control would seem dead.
        return parameter.equals(Moment.GROWTH) || parameter.equals(GrowthParameters.STEPS)
                ? moved.with(STEP.name(), Range.AUTO)
                : moved;
    }

    @Override
    public boolean offersControl(Tree tree, Parameter parameter) {
        return switch (parameter.name()) {
            case "p1", "p2", "p3" -> tree.is(GrowthParameters.ODDS, "constant");
            case "flowersize", "petals" -> !tree.is(ArtworkParameters.FLOWER, "none");
            case "leafsize", "leaves" -> !tree.is(ArtworkParameters.LEAF, "none");
            case "bark" -> tree.is(ArtworkParameters.STEMS, "plain");
            default -> true;
        };
    }

    @Override
    public Message caption(Tree tree) {
        return PlantMessages.caption(tree.value(Parameter.SEED));
    }
}
