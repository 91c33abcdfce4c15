package org.arboretum.fit.table;

import java.util.List;

/**
 * One row of a table of branches.
 *
 * @param table which of the tables in the text it stands in
 * @param groups as {@link Header#groupsOf}
 * @param id empty where the row has none, as is {@code parent}
 * @param width its value is NaN where the branch was not measured
 */
record Branch(int line, int table, List<String> groups, String id, String parent, Width width) {
    /** Whether its parent's id is one of those that tables give a trunk. A branch may still have that id. */
    boolean mayBeRoot() {
        return List.of("", "0", "-1", "root", "ground", "base").contains(parent) || parent.equals(id);
    }
}
