package org.arboretum.family.plant.artwork;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.PlantMessages;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.tree.Animation;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** When a plant is seen: how far through its life, through a gust of wind, and through the year. */
public record Moment(double growth, double wind, double gust, double season) {
    public static final Parameter GROWTH =
            Parameter.style("growth", PlantMessages.growthLabel(), PlantMessages.growthHelp(), Range.of(0, 1), "1");
    public static final Parameter SEASON = Parameter.style(
            "season", PlantMessages.seasonLabel(), PlantMessages.seasonHelp(0.4, 0.7), Range.of(0, 1), "0.4");
    public static final Parameter WIND =
            Parameter.style("wind", PlantMessages.windLabel(), PlantMessages.windHelp(), Range.of(0, 2), "1");
    public static final Parameter GUST =
            Parameter.style("gust", PlantMessages.gustLabel(), PlantMessages.gustHelp(), Range.of(0, 1), "0");

    /** About where a gust bends a plant furthest. */
    public static final double PEAK = 0.5;

    private static final double TURN = 2 * Math.PI;

    public static Moment of(Tree tree) {
        return new Moment(tree.number(GROWTH), tree.number(WIND), tree.number(GUST), tree.number(SEASON));
    }

    public static List<Animation> animations() {
        return new ArrayList<>(List.of(
                new Animation("growth", CommonMessages.growth(), GROWTH, 0, 1, 7, false),
                new Animation("wind", PlantMessages.animationWind(), GUST, 0, 1, 6, true),
                new Animation("seasons", PlantMessages.animationSeasons(), SEASON, 0, 1, 16, true)));
    }

    public String seasonName() {
        return season < 0.05 || season > 0.92
                ? "winter"
                : season < 0.3 ? "spring" : season < 0.55 ? "summer" : "autumn";
    }

    /** How far a change of the year has come. */
    public double since(double start, double span) {
        return Scalars.smoothstep((season - start) / span);
    }

    /** How deep the snow lies, from 0 to 1. */
    public double snow() {
        return 1 - since(0.02, 0.07) + since(0.92, 0.07);
    }

    /** The wind's push to the right, up to about 1. Its swells reach a point later by {@code lag} radians. */
    double push(double lag) {
        return gust == 0 ? 0 : swell() * (0.62 - 0.38 * Math.sin(3 * TURN * gust - lag + 2.6));
    }

    /** The quicker trembling of one twig or leaf, from about −1 to 1. */
    double flutter(int hash) {
        return gust == 0 ? 0 : swell() * Math.sin(TURN * ((5 + (hash & 3)) * gust + PathHash.uniform(hash, 20)));
    }

    /** Zero, and level, at both ends of a gust, so that the loop has no jolt. */
    private double swell() {
        double rise = Math.sin(Math.PI * gust);
        return wind * rise * rise * (2 - rise);
    }
}
