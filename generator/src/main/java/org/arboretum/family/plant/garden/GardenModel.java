package org.arboretum.family.plant.garden;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.family.plant.artwork.Ground;
import org.arboretum.family.plant.artwork.Moment;
import org.arboretum.family.plant.artwork.Placement;
import org.arboretum.family.plant.artwork.Plant;
import org.arboretum.family.plant.artwork.PlantColours;
import org.arboretum.family.plant.artwork.Species;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.GardenMessages;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.param.Parameter;
import org.arboretum.shape.Contour;
import org.arboretum.shape.LazyShapes;
import org.arboretum.shape.Shape;
import org.arboretum.shape.ShapeList;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Colouring;
import org.arboretum.tree.Count;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Framing;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Model;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** One garden at one moment, cut to a frame. */
final class GardenModel implements Model {
    private static final double HEIGHT = 10;

    private final Moment moment;
    private final int hash;
    private final Box frame;

    private final Landscape landscape;
    private final GardenLayout layout;

    private final int plants;
    private final PlantCache plantCache;
    private final LazyShapes shapes = new LazyShapes(() -> new ShapeList(paint()));

    GardenModel(Tree tree, GrowthCache cache) {
        moment = Moment.of(tree);
        hash = PathHash.root(tree.whole(Parameter.SEED));
        double halfWidth = HEIGHT * tree.number(GardenFamily.BREADTH) / 2;
        frame = new Box(-halfWidth, 0, halfWidth, HEIGHT);
        landscape = new Landscape(frame, moment, tree.background(), PathHash.child(hash, -1));

        plants = tree.whole(GardenFamily.PLANTS);
        String planting = tree.value(GardenFamily.PLANTING);
        plantCache = PlantCache.of(planting, hash, cache);
        layout = new GardenLayout(Planting.named(planting), plantCache, plants, landscape, frame, hash);
    }

    @Override
    public Walk walk(RenderTarget target) {
        return shapes.get().walkWithin(frame, target);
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
    public Framing framing() {
        return Framing.COVER;
    }

    @Override
    public Colouring colouring() {
        return Colouring.CONTINUOUS;
    }

    @Override
    public List<Figure> figures() {
        return List.of(
                Figure.count("plants", GardenMessages.figurePlants(), Count.of(plants)),
                Figure.text("kinds", GardenMessages.figureKinds(), Message.listOf(layout.kinds)),
                Figure.count("nodes", GardenMessages.figureNodes(), Count.of(layout.nodes)));
    }

    @Override
    public Message description() {
        return Message.sentences(
                GardenMessages.description(plants, Message.listOf(layout.kinds)),
                PlantMessages.describeSeason(moment.seasonName()));
    }

    @Override
    public List<Animation> animations() {
        return Moment.animations();
    }

    /** Grass is laid row by row from the front, and each plant goes in when its row is reached. */
    private List<Shape> paint() {
        int tufts = (int) (34 * frame.width());
        List<Shape> list = new ArrayList<>(PlantCache.SHAPES_PER_NODE * (layout.nodes + 2 * tufts));
        List<Shape> shadows = new ArrayList<>();
        landscape.snow(list);
        Ground ground = new Ground(moment);
        int next = 0;
        for (int i = 0; i <= tufts; i++) {
            double back = (double) i / tufts;
            double y = (Landscape.HORIZON + 0.5) * back - 0.4;
            for (;
                    next < layout.sown.size()
                            && layout.sown.get(next).placement().y() < y;
                    next++) {
                Plant plant = layout.sown.get(next).plant();
                Placement placement = layout.sown.get(next).placement();
                list.addAll(plantCache.shapes(layout.sown.get(next).plot(), plant, placement, moment));
                double spread = 0.5 * placement.scale() * plant.frame.width() * moment.growth();
                if (spread > 0 && plant.species.thickness > 0.15) {
                    ground.shadow(shadows, landscape.turf(placement.x(), placement.y(), spread), plant.trunk.node.hash);
                }
            }
            int own = PathHash.child(hash, -2 - i);
            double x = frame.x0()
                    + frame.width() * ((i * GardenLayout.STRIDE_ACROSS + 0.1 * PathHash.uniform(own, 1)) % 1);
            double height = (1.1 - back) * (1.1 - back) * (0.4 + 0.8 * PathHash.uniform(own, 0));
            ground.tuft(list, landscape.turf(x, y, height), own);
            strew(list, landscape.placement(x, y, 1.15 - back), own);
        }
        list.addAll(shadows);
        landscape.addTo(list);
        return list;
    }

    /** Dabs of colour in the grass, for far flowers and fallen leaves too small to draw one by one. */
    private void strew(List<Shape> list, Placement placement, int own) {
        double bloom = moment.since(0.18, 0.14) - moment.since(0.44, 0.1);
        Species near = layout.sown
                .get((int) (3 + placement.y() + Math.sin(placement.x())) % layout.sown.size())
                .plant()
                .species;
        double litter = moment.since(0.64, 0.16) - moment.since(0.9, 0.07);
        double size = 0.065
                * placement.scale()
                * (litter + (near.flowerSize > 0 && placement.y() > 1.2 ? bloom : 0))
                * Scalars.smoothstep(moment.growth(), 0.6, 1);
        for (int i = 0; size > 0 && i < 3; i++) {
            double x = placement.x() + placement.scale() * PathHash.uniform(own, 3 + i);
            double y = placement.y() + 0.25 * placement.scale() * PathHash.uniform(own, 6 + i);
            list.add(
                    litter > 0
                            ? Contour.LEAF.at(
                                    x,
                                    y,
                                    3 * size,
                                    size * (PathHash.uniform(own, 9 + i) - 0.5),
                                    0.36,
                                    placement.hazed(Colours.mix(PlantColours.GOLD, PlantColours.RUST, 0.4 * i)))
                            : Contour.DISC.at(x, y, size, 0, 0.7, placement.hazed(near.petals)));
        }
    }
}
