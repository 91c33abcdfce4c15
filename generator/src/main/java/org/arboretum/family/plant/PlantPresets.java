package org.arboretum.family.plant;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.tree.Preset;

/** The named kinds of plant. Gardens are sown from them, so a change to any but a seed changes published gardens. */
public final class PlantPresets {
    public static final Preset ROSE =
            kind(PlantMessages.presetWildRose(), "steps=10&angle=46&leaf=rose&leafsize=1.2&flowersize=0.34");
    public static final Preset POPPY = kind(
            PlantMessages.presetPoppy(),
            "steps=6&angle=26&curve=30&droop=-0.3&shrink=1&thickness=0.06&flower=poppy&flowersize=0.42&petals=e23d28"
                    + "&leaf=oak&leafsize=0.95&foliage=7ba383&bark=7f9460&seed=13");
    public static final Preset HAREBELL = kind(
            PlantMessages.presetHarebell(),
            "steps=8&leader=on&angle=38&shrink=0.8&thickness=0.06&flower=bell&flowersize=0.27&petals=8c8fd9"
                    + "&leaf=willow&leafsize=1.2&bark=77864e&seed=7");
    public static final Preset MARGUERITE = kind(
            PlantMessages.presetMarguerite(),
            "steps=8&angle=32&shrink=0.95&flower=daisy&flowersize=0.4&petals=fbf7f0&leaf=fern&leafsize=1.15&bark=77864e");
    public static final Preset BUTTERCUP = kind(
            PlantMessages.presetButtercup(),
            "steps=9&angle=34&shrink=0.92&thickness=0.055&flowersize=0.25&petals=f8d43c&leaf=maple&leafsize=0.85&bark=77864e&seed=16");
    public static final Preset LARKSPUR = kind(
            PlantMessages.presetLarkspur(),
            "steps=12&leader=on&angle=34&curve=14&droop=-0.3&shrink=0.62&flower=star&flowersize=0.3&petals=5f7fd0"
                    + "&leaf=willow&leafsize=1.3&bark=77864e&seed=8");
    public static final Preset CAMELLIA = kind(
            PlantMessages.presetCamellia(),
            "steps=8&angle=46&thickness=0.1&flower=rose&flowersize=0.42&petals=f08a93&leafsize=0.9&leaves=2&foliage=54855a&seed=19");
    public static final Preset CHERRY = kind(
            PlantMessages.presetCherry(),
            "steps=24&angle=50&jitter=14&curve=30&droop=-0.08&shrink=0.85&thickness=0.26&flowersize=0.13&petals=f7bccb"
                    + "&leafsize=0.36&foliage=7da458&bark=6b4d42&seed=13");
    public static final Preset MAPLE = kind(
            PlantMessages.presetMaple(),
            "steps=20&angle=50&jitter=14&curve=30&shrink=0.85&thickness=0.24&flower=none&leaf=maple&leafsize=0.68"
                    + "&leaves=2&bark=6b5745&seed=2");
    public static final Preset GINKGO = kind(
            PlantMessages.presetGinkgo(),
            "steps=17&leader=on&angle=52&droop=-0.25&shrink=0.75&thickness=0.28&flower=none&leaf=ginkgo&leafsize=0.8&leaves=3"
                    + "&foliage=93b257&bark=85735c&seed=16");
    public static final Preset ROWAN = kind(
            PlantMessages.presetRowan(),
            "steps=17&angle=42&thickness=0.2&flower=berry&flowersize=0.13&petals=d9442a&leaf=fern&leafsize=1"
                    + "&leaves=2&bark=7d7163&seed=7");
    public static final Preset WILLOW = kind(
            PlantMessages.presetWillow(),
            "steps=17&angle=38&droop=0.3&shrink=0.84&thickness=0.3&flower=none&leaf=weeping&leafsize=1.8&leaves=3"
                    + "&foliage=9ab86c&seed=5");
    public static final Preset FANCIFUL = kind(
            PlantMessages.presetFancifulTree(),
            "steps=13&leader=on&angle=60&curve=65&droop=-0.35&shrink=0.82&thickness=0.36&stems=drift&leaf=tendril"
                    + "&leafsize=1.1&foliage=c99a3c&flowersize=0.22&petals=ee7f86&seed=9");
    public static final Preset ALIEN = kind(
            PlantMessages.presetAlien(),
            "steps=13&angle=55&curve=70&droop=-0.3&thickness=0.26&stems=random&leaf=ginkgo&foliage=4fb0b5"
                    + "&flower=berry&flowersize=0.22&background=night&seed=7");
    public static final Preset LANTERN = kind(
            PlantMessages.presetLantern(),
            "steps=8&curve=60&thickness=0.12&stems=drift&leaf=heart&foliage=5f8fb8&flower=bell&petals=ffc95e&background=night&seed=13");
    static final Preset FIRST = new Preset(
            PlantMessages.presetBurnssFirst(),
            "angle=30&jitter=0&curve=0&droop=0&shrink=0.85&thickness=0.07&leaf=none&flower=disc&flowersize=0.08"
                    + "&petals=c8452f&ground=off");

    /** Only ever seen far off, behind a garden. */
    public static final Preset HEDGE = kind(
            PlantMessages.presetHedge(),
            "steps=12&angle=52&shrink=0.85&thickness=0.2&flower=none&leaf=heart&leafsize=1.3&leaves=3&foliage=4f8566&ground=off");

    static final List<Preset> ALL = List.of(
            ROSE,
            POPPY,
            HAREBELL,
            MARGUERITE,
            BUTTERCUP,
            LARKSPUR,
            CAMELLIA,
            CHERRY,
            MAPLE,
            GINKGO,
            ROWAN,
            WILLOW,
            FANCIFUL,
            ALIEN,
            LANTERN,
            FIRST);

    private PlantPresets() {}

    /** The same kind with some values changed. */
    public static Preset variety(Preset kind, String values) {
        return new Preset(kind.title(), kind.values() + "&" + values);
    }

    /** With ageing odds the root always forks, so every seed gives a whole plant. */
    private static Preset kind(Message title, String values) {
        return new Preset(title, "odds=ageing&" + values);
    }
}
