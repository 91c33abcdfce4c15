package org.arboretum.family.plant;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Sink;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Box;
import org.arboretum.message.GardenMessages;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.param.Parameter;
import org.arboretum.shape.Crop;
import org.arboretum.shape.Shape;
import org.arboretum.shape.ShapeList;
import org.arboretum.shape.Silhouette;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Count;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Model;
import org.arboretum.tree.Place;
import org.arboretum.tree.Tree;

/** One garden at one moment, cut to a frame. */
final class GardenModel implements Model {
    private static final double HEIGHT = 10;

    private final Moment moment;
    private final int place;
    private final Box frame;

    private final Landscape landscape;
    private final Beds beds;

    private final int plants;
    private final ShapeList shapes;

    GardenModel(Tree tree) {
        moment = Moment.of(tree);
        place = Place.root(tree.whole(Parameter.SEED));
        double halfWidth = HEIGHT * tree.number(GardenFamily.BREADTH) / 2;
        frame = new Box(-halfWidth, 0, halfWidth, HEIGHT);
        landscape = new Landscape(frame, moment, tree.background(), Place.child(place, -1));

        plants = tree.whole(GardenFamily.PLANTS);
        beds = new Beds(Planting.named(tree.value(GardenFamily.PLANTING)), plants, landscape, frame, place);
        shapes = new ShapeList(paint());
    }

    @Override
    public Walk walk(Sink sink) {
        return shapes.walk(new Crop(sink, frame));
    }

    @Override
    public Box bounds() {
        return frame;
    }

    @Override
    public Box view() {
        return frame;
    }

    @Override
    public List<Figure> figures() {
        return List.of(
                Figure.count("plants", GardenMessages.figurePlants(), Count.of(plants)),
                Figure.text("kinds", GardenMessages.figureKinds(), Message.listOf(beds.kinds)),
                Figure.count("nodes", GardenMessages.figureNodes(), Count.of(beds.nodes)));
    }

    @Override
    public Message description() {
        return Message.sentences(
                GardenMessages.description(plants, Message.listOf(beds.kinds)),
                PlantMessages.describeSeason(moment.seasonName()));
    }

    @Override
    public List<Animation> animations() {
        return Moment.animations();
    }

    /** Grass is laid row by row from the front, and each plant goes in when its row is reached. */
    private List<Shape> paint() {
        List<Shape> list = new ArrayList<>();
        List<Shape> shadows = new ArrayList<>();
        landscape.snow(list);
        Ground ground = new Ground(moment);
        int tufts = (int) (34 * frame.width());
        int next = 0;
        for (int i = 0; i <= tufts; i++) {
            double back = (double) i / tufts;
            double y = (Landscape.HORIZON + 0.5) * back - 0.4;
            for (; next < beds.sown.size() && beds.sown.get(next).plot().y() < y; next++) {
                Plant plant = beds.sown.get(next).plant();
                Plot plot = beds.sown.get(next).plot();
                new Specimen(plant, plot, moment, -1).addTo(list);
                double spread = 0.5 * plot.scale() * plant.frame.width() * moment.growth();
                if (spread > 0 && plant.species.thickness > 0.15) {
                    ground.shadow(shadows, landscape.turf(plot.x(), plot.y(), spread), plant.trunk.node.place);
                }
            }
            int own = Place.child(place, -2 - i);
            double x = frame.x0() + frame.width() * ((i * Beds.STRIDE_ACROSS + 0.1 * Place.uniform(own, 1)) % 1);
            double height = (1.1 - back) * (1.1 - back) * (0.4 + 0.8 * Place.uniform(own, 0));
            ground.tuft(list, landscape.turf(x, y, height), own);
            strew(list, landscape.plot(x, y, 1.15 - back), own);
        }
        list.addAll(shadows);
        landscape.addTo(list);
        return list;
    }

    /** Dabs of colour in the grass, for far flowers and fallen leaves too small to draw one by one. */
    private void strew(List<Shape> list, Plot plot, int own) {
        double bloom = moment.since(0.18, 0.14) - moment.since(0.44, 0.1);
        Species near = beds.sown
                .get((int) (3 + plot.y() + Math.sin(plot.x())) % beds.sown.size())
                .plant()
                .species;
        double litter = moment.since(0.64, 0.16) - moment.since(0.9, 0.07);
        double size = 0.065
                * plot.scale()
                * (litter + (near.flowerSize > 0 && plot.y() > 1.2 ? bloom : 0))
                * Moment.ramp(moment.growth(), 0.6, 0.4);
        for (int i = 0; size > 0 && i < 3; i++) {
            double x = plot.x() + plot.scale() * Place.uniform(own, 3 + i);
            double y = plot.y() + 0.25 * plot.scale() * Place.uniform(own, 6 + i);
            list.add(
                    litter > 0
                            ? Silhouette.LEAF.at(
                                    x,
                                    y,
                                    3 * size,
                                    size * (Place.uniform(own, 9 + i) - 0.5),
                                    0.36,
                                    plot.seen(Colours.mix(Pigments.GOLD, Pigments.RUST, 0.4 * i)))
                            : Silhouette.DISC.at(x, y, size, 0, 0.7, plot.seen(near.petals)));
        }
    }
}
