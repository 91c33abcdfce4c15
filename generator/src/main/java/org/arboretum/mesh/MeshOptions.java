package org.arboretum.mesh;

import java.util.List;
import java.util.Map;
import org.arboretum.message.MeshMessages;
import org.arboretum.message.Message;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;

/**
 * What a user asks of a 3D file. All but the budget are for a print.
 *
 * @param triangles the most that the file may hold
 * @param height in millimetres, with the foot
 * @param thinnest the least diameter that can be printed, in millimetres
 * @param thicken a twig that is up to this many times too thin is thickened; a thinner one is left out. NaN
 *     leaves the choice to the tree.
 */
public record MeshOptions(MeshFormat format, int triangles, double height, double thinnest, double thicken) {
    public static final int MOST_TRIANGLES = 5_000_000;

    public static final String USUAL_HEIGHT = "150";

    /** Two lines of the usual nozzle. */
    public static final String USUAL_THINNEST = "0.8";

    /**
     * One value that a user may set.
     *
     * @param name as the command line spells it, without its dashes
     */
    public record Setting(String name, Message label, Range range, String usual) {}

    /** The settings that a format has. */
    public static List<Setting> settings(MeshFormat format) {
        Setting budget = new Setting(
                "triangles",
                MeshMessages.settingTriangles(),
                Range.wholeNumbers(1000, MOST_TRIANGLES),
                Integer.toString(format.usualTriangles));
        return format == MeshFormat.GLB
                ? List.of(budget)
                : List.of(
                        new Setting("height", MeshMessages.settingHeight(), Range.of(10, 1000), USUAL_HEIGHT),
                        new Setting("thinnest", MeshMessages.settingThinnest(), Range.of(0.2, 20), USUAL_THINNEST),
                        new Setting(
                                "thicken",
                                MeshMessages.settingThicken(),
                                Range.of(1, 20).orAuto(),
                                Range.AUTO),
                        budget);
    }

    /**
     * Reads what a user typed, by the settings' names. A setting that is missing has its usual value.
     *
     * @throws org.arboretum.BadInputException for a value that is not allowed
     */
    public static MeshOptions of(MeshFormat format, Map<String, String> typed) {
        return new MeshOptions(
                format,
                (int) read(format, "triangles", typed),
                read(format, "height", typed),
                read(format, "thinnest", typed),
                read(format, "thicken", typed));
    }

    /** NaN for a setting that the format lacks. */
    private static double read(MeshFormat format, String name, Map<String, String> typed) {
        for (Setting setting : settings(format)) {
            if (setting.name.equals(name)) {
                return Decimals.parse(setting.range.canonical(name, typed.getOrDefault(name, setting.usual)));
            }
        }
        return Double.NaN;
    }
}
