package org.arboretum.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.arboretum.family.branching.BranchingFamily;
import org.arboretum.family.branching.spatial.SpatialFamily;
import org.arboretum.family.cantor.CantorFamily;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.plant.PlantFamily;
import org.arboretum.family.plant.garden.GardenFamily;
import org.arboretum.family.vee.VeeFamily;
import org.arboretum.family.window.WindowFamily;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.UnknownName;
import org.arboretum.text.Words;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Family;

/** The list of families: the one place outside their packages that names them. */
public final class Families {
    public static final List<Family> ALL = all();

    /** The names of those that arboretum.js leaves out. */
    static final List<String> FULL_ONLY = List.of("spatial");

    private Families() {}

    /** The family of this name, in any letter case; an unknown name is refused with the nearest right one. */
    public static Family named(String name) {
        List<String> names = new ArrayList<>();
        for (Family family : ALL) {
            if (family.name().equals(Words.lower(name.trim()))) {
                return family;
            }
            names.add(family.name());
        }

        throw UnknownName.refusal(LinkMessages.unknownFamily(Words.quote(name)), name, names);
    }

    private static List<Family> all() {
        List<Family> families = new ArrayList<>(List.of(
                new BranchingFamily(),
                new CantorFamily(),
                new PlantFamily(),
                new GardenFamily(),
                new WindowFamily(),
                new VeeFamily(),
                new PhotoFamily()));
        if (Edition.isFull()) {
            families.add(1, new SpatialFamily());
        }
        return Collections.unmodifiableList(families);
    }
}
