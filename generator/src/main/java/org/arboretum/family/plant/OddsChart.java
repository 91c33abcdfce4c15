package org.arboretum.family.plant;

import org.arboretum.diagram.Axis;
import org.arboretum.diagram.Chart;
import org.arboretum.diagram.Diagram;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.family.plant.artwork.FateBadge;
import org.arboretum.family.plant.growth.Fate;
import org.arboretum.family.plant.growth.Odds;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;

/** The three odds against time, as in Burns's figure 3. Its key is also the key to the marks on the plant. */
final class OddsChart {

    private static final int PIECES = 40;

    private OddsChart() {}

    /** Draws a line at step {@code now}, if that is one of the steps. */
    static Diagram of(Odds odds, double now) {
        Message description = odds.ageing ? PlantMessages.plotAgeing() : PlantMessages.plotConstant();
        return new Diagram(
                "odds", PlantMessages.plotTitle(), description, language -> draw(odds, now, description, language));
    }

    private static String draw(Odds odds, double now, Message description, Language language) {
        Chart chart = new Chart(
                Axis.linear(PlantMessages.plotStepAxis(), 0, odds.lastStep),
                Axis.linear(PlantMessages.plotOddsAxis(), 0, 1),
                description,
                language);
        boolean running = now >= 0 && now <= odds.lastStep;
        if (running) {
            chart.curve(Message.EMPTY, SvgBuilder.INK, now, 0, now, 1);
        }
        for (Fate fate : Fate.values()) {
            double[] points = new double[2 * PIECES + 2];
            for (int i = 0; i <= PIECES; i++) {
                points[2 * i] = (double) odds.lastStep * i / PIECES;
                points[2 * i + 1] = odds.of(fate, points[2 * i]);
            }
            chart.curve(PlantMessages.plotCurve(fate.key()), FateBadge.colour(fate), points);
            if (running) {
                chart.dots(Message.EMPTY, FateBadge.colour(fate), 6, now, odds.of(fate, now));
            }
        }
        return chart.svg();
    }
}
