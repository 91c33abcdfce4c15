package org.arboretum.family.plant;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.diagram.Diagram;
import org.arboretum.family.plant.artwork.ArtworkParameters;
import org.arboretum.family.plant.artwork.Ground;
import org.arboretum.family.plant.artwork.Moment;
import org.arboretum.family.plant.artwork.Placement;
import org.arboretum.family.plant.artwork.Plant;
import org.arboretum.family.plant.artwork.PosedPlant;
import org.arboretum.family.plant.artwork.Species;
import org.arboretum.family.plant.growth.Fate;
import org.arboretum.family.plant.growth.Growth;
import org.arboretum.family.plant.growth.GrowthParameters;
import org.arboretum.family.plant.growth.Node;
import org.arboretum.family.plant.growth.Odds;
import org.arboretum.figures.LeonardoRule;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.param.Parameter;
import org.arboretum.shape.LazyShapes;
import org.arboretum.shape.Shape;
import org.arboretum.shape.ShapeList;
import org.arboretum.shape.ShapeModel;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Colouring;
import org.arboretum.tree.Count;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Figure;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** One plant at one moment. */
final class PlantModel implements ShapeModel {
    private static final List<Parameter> TIMING =
            List.of(Moment.GROWTH, PlantFamily.STEP, Moment.SEASON, Moment.WIND, Moment.GUST);

    /** The largest plant takes about the memory of so many pixels. */
    private static final int PIXELS = 60 * Growth.MOST_NODES;

    private final Tree tree;
    private final Plant plant;
    private final Growth growth;
    private final Moment moment;
    /** The step whose fates are marked, or −1. */
    private final int step;

    private final GrowthCache cache;
    private final PlantKey key;
    private final LazyShapes shapes;

    /** All the values but those that say when the plant is seen. */
    private record PlantKey(List<String> values) implements GrowthCache.Key<Plant> {}

    private record ViewKey(PlantKey plant, double wind) implements GrowthCache.Key<Box> {}

    PlantModel(Tree tree, GrowthCache cache) {
        this.tree = tree;
        this.cache = cache;
        List<String> values = new ArrayList<>();
        for (Parameter parameter : tree.family().parameters()) {
            values.add(TIMING.contains(parameter) ? "" : tree.value(parameter));
        }
        key = new PlantKey(values);
        plant = cache.get(key, PIXELS, () -> new Plant(new Species(tree), PathHash.root(tree.whole(Parameter.SEED))));
        growth = plant.growth;
        moment = Moment.of(tree);
        step = tree.isAuto(PlantFamily.STEP) ? -1 : tree.whole(PlantFamily.STEP);
        shapes = new LazyShapes(() -> shapesAt(moment, step));
    }

    @Override
    public ShapeList shapes() {
        return shapes.get();
    }

    @Override
    public Box view() {
        return cache.get(new ViewKey(key, moment.wind()), 0, this::summerView);
    }

    /** Frames the full-grown plant in summer with room to sway, so that every moment of it has the same view. */
    private Box summerView() {
        Moment summer = new Moment(1, moment.wind(), 0, 0.4);
        Box still = (step < 0 && moment.equals(summer) ? shapes() : shapesAt(summer, -1)).looseBounds();
        Box blown = shapesAt(new Moment(1, moment.wind(), Moment.PEAK, 0.4), -1).looseBounds();
        Box litter = new Box(0, -0.04 * plant.frame.height() - 0.35 * plant.species.leafSize, 0, 0);
        return still.union(blown).union(litter).grownBy(0.025 * still.longerSide());
    }

    @Override
    public Colouring colouring() {
        return Colouring.MIXED;
    }

    @Override
    public List<Figure> figures() {
        int flowers = 0;
        int levels = 0;
        for (Node node : growth.nodes) {
            flowers += node.flowered() ? 1 : 0;
            levels = Math.max(levels, node.level);
        }
        int tips = plant.trunk.node.tips;
        Odds odds = plant.species.odds;
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.count("nodes", PlantMessages.figureNodes(), Count.of(growth.nodes.size())),
                Figure.number(
                        "expectedNodes",
                        PlantMessages.figureExpectedNodes(),
                        odds.expectedNodes(plant.species.children)),
                Figure.count("forks", PlantMessages.figureForks(), Count.of(growth.nodes.size() - tips)),
                Figure.count("flowers", PlantMessages.figureFlowers(), Count.of(flowers)),
                Figure.count("living", PlantMessages.figureLiving(), Count.of(tips - flowers)),
                Figure.count("levels", PlantMessages.figureLevels(), Count.of(levels))));
        if (!odds.ageing) {
            figures.add(Figure.numbers(
                    "odds",
                    PlantMessages.figureOdds(),
                    odds.constant(Fate.FORKS),
                    odds.constant(Fate.FLOWERS),
                    odds.constant(Fate.SLEEPS)));
        }
        if (isMarked()) {
            for (Fate fate : Fate.values()) {
                figures.add(Figure.count(
                        fate.key(), PlantMessages.figureNow(fate.key()), Count.of(growth.count(fate, step))));
            }
        }
        figures.add(LeonardoRule.ofFactor(1));
        return figures;
    }

    @Override
    public Message description() {
        return Message.sentences(
                PlantMessages.describeOdds(tree.value(GrowthParameters.ODDS), growth.nodes.size()),
                PlantMessages.describeLeaves(tree.value(ArtworkParameters.LEAF)),
                PlantMessages.describeFlowers(tree.value(ArtworkParameters.FLOWER)),
                PlantMessages.describeSeason(moment.seasonName()),
                isMarked() ? fates() : Message.EMPTY);
    }

    @Override
    public double[] diameters() {
        double[] widths = new double[growth.nodes.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = widthOf(growth.nodes.get(i));
        }
        return widths;
    }

    @Override
    public List<double[]> forks() {
        List<double[]> forks = new ArrayList<>();
        for (Node node : growth.nodes) {
            if (node.children.size() > 1 && forks.size() < MOST_FORKS) {
                double[] widths = new double[1 + node.children.size()];
                for (int i = 0; i < widths.length; i++) {
                    widths[i] = widthOf(i == 0 ? node : node.children.get(i - 1));
                }
                forks.add(widths);
            }
        }
        return forks;
    }

    @Override
    public double exponent() {
        return 2;
    }

    @Override
    public double chosen(Parameter parameter) {
        Fate fate = Odds.fateOf(parameter);
        return fate != null
                ? plant.species.odds.constant(fate)
                : parameter.equals(PlantFamily.STEP) ? growth.stepsTaken : Double.NaN;
    }

    @Override
    public List<Diagram> diagrams() {
        double now = moment.growth() < 1 ? Math.floor(plant.clock(moment, step)) - 1 : step;
        Odds odds = plant.species.odds;
        Diagram chart = OddsChart.of(odds, now);
        // With ageing odds every bud flowers in the end, so there is nothing to count.
        return Edition.isFull() && !odds.ageing
                ? List.of(chart, HundredPlants.of(odds, plant.species.children, tree.whole(Parameter.SEED)))
                : List.of(chart);
    }

    @Override
    public List<Animation> animations() {
        List<Animation> animations = Moment.animations();
        int last = growth.stepsTaken;
        animations.add(new Animation(
                "steps", PlantMessages.animationSteps(), PlantFamily.STEP, 0, last, Math.min(30, last + 1), false));
        return animations;
    }

    @Override
    public List<Message> warnings() {
        return growth.stepsTaken > plant.species.odds.lastStep
                ? List.of()
                : List.of(PlantMessages.growthStopped(
                        growth.stepsTaken,
                        Message.numeral(Count.of(Growth.MOST_NODES).grouped())));
    }

    private ShapeList shapesAt(Moment when, int markedStep) {
        List<Shape> list = new ArrayList<>();
        Ground ground = new Ground(when);
        boolean grounded = plant.species.grounded;
        double side = plant.frame.longerSide();
        int hash = PathHash.child(plant.trunk.node.hash, -2);
        for (int i = 0; grounded && i < 17; i++) {
            double x = 0.022 * side * (i - 8) * (0.7 + 0.6 * PathHash.uniform(hash, i));
            Placement placement = new Placement(
                    x,
                    -0.02 * side * PathHash.uniform(hash, 20 + i) - 0.7 * plant.trunk.width,
                    0.1 * side / (1 + 0.25 * Math.abs(i - 8)),
                    0,
                    0);
            ground.tuft(list, placement, PathHash.child(hash, i));
        }
        new PosedPlant(plant, Placement.ALONE, when, markedStep).addTo(list);
        if (grounded) {
            double y = -0.008 * side - 0.6 * plant.trunk.width;
            ground.shadow(list, new Placement(0.02 * side, y, 0.16 * side, 0, 0), hash);
            Ground.washes(
                    list,
                    new Placement(0, y, 0.38 * side, 0, 0),
                    0.12,
                    Colours.withOpacity(ground.colour(), 0.1),
                    8,
                    hash);
        }
        return new ShapeList(list);
    }

    private boolean isMarked() {
        return step >= 0 && step < growth.stepsTaken;
    }

    private Message fates() {
        return PlantMessages.describeStep(
                step,
                growth.count(Fate.FORKS, step),
                growth.count(Fate.FLOWERS, step),
                growth.count(Fate.SLEEPS, step));
    }

    private double widthOf(Node node) {
        return plant.trunk.width * Math.sqrt((double) node.tips / plant.trunk.node.tips);
    }
}
