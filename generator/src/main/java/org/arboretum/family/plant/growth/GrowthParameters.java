package org.arboretum.family.plant.growth;

import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;

/** The values that decide which nodes a plant has. */
public final class GrowthParameters {
    public static final Parameter ODDS = Parameter.shape(
            "odds",
            PlantMessages.oddsLabel(),
            PlantMessages.oddsHelp(),
            Choice.of(PlantMessages::oddsOption, "constant", "ageing"),
            "constant");
    public static final Parameter P1 = odds("p1", PlantMessages.p1Label(), PlantMessages.p1Help());
    public static final Parameter P2 = odds("p2", PlantMessages.p2Label(), PlantMessages.p2Help());
    public static final Parameter P3 = odds("p3", PlantMessages.p3Label(), PlantMessages.p3Help());
    public static final Parameter STEPS = Parameter.shape(
            "steps",
            PlantMessages.stepsLabel(),
            PlantMessages.stepsHelp(),
            Range.wholeNumbers(1, 100).slider(1, 24),
            "10");
    public static final Parameter CHILDREN = Parameter.shape(
            "children", PlantMessages.childrenLabel(), PlantMessages.childrenHelp(), Range.wholeNumbers(2, 5), "2");
    public static final Parameter LEADER =
            Parameter.shape("leader", PlantMessages.leaderLabel(), PlantMessages.leaderHelp(), Choice.SWITCH, "off");

    private GrowthParameters() {}

    private static Parameter odds(String name, Message label, Message help) {
        return Parameter.shape(name, label, help, Range.of(0, 1).orAuto(), Range.AUTO);
    }
}
