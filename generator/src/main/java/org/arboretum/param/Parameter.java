package org.arboretum.param;

import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;

/**
 * A family's one declaration of a value. Validation, links, controls, help, the schema and the docs all read it.
 *
 * @param name its lower-case spelling in links, commands and YAML
 * @param label its name on a control or an axis
 * @param help one sentence
 * @param original whether its family has had it since the family was first released
 */
public record Parameter(
        String name, Message label, Message help, Kind kind, String defaultValue, Role role, boolean original) {
    /** Every family that makes random choices takes this one. */
    public static final Parameter SEED = new Parameter(
            "seed",
            CommonMessages.seedLabel(),
            CommonMessages.seedHelp(),
            Range.wholeNumbers(0, Integer.MAX_VALUE).slider(0, 100),
            "1",
            Role.SEED,
            true);

    /** What a parameter is for, which decides where its control goes. */
    public enum Role {
        /** One of the few values that define the tree. */
        SHAPE,
        /** Shapes the tree too, but matters less to a newcomer. */
        DETAIL,
        SEED,
        /** Changes the look and leaves the tree as it is. */
        STYLE
    }

    public static Parameter shape(String name, Message label, Message help, Kind kind, String defaultValue) {
        return new Parameter(name, label, help, kind, defaultValue, Role.SHAPE, true);
    }

    public static Parameter detail(String name, Message label, Message help, Kind kind, String defaultValue) {
        return new Parameter(name, label, help, kind, defaultValue, Role.DETAIL, true);
    }

    public static Parameter style(String name, Message label, Message help, Kind kind, String defaultValue) {
        return new Parameter(name, label, help, kind, defaultValue, Role.STYLE, true);
    }

    /** Marks a parameter that a released family gains. What was written before it is whole without it. */
    public Parameter addedLater() {
        return new Parameter(name, label, help, kind, defaultValue, role, false);
    }

    public static Parameter palette(String defaultValue) {
        return style(
                "palette",
                CommonMessages.paletteLabel(),
                CommonMessages.paletteHelp(),
                new PaletteKind(),
                defaultValue);
    }

    /** Every family takes a background. */
    public static Parameter background(String defaultValue) {
        return style(
                "background",
                CommonMessages.backgroundLabel(),
                CommonMessages.backgroundHelp(),
                new ColourKind(),
                defaultValue);
    }
}
