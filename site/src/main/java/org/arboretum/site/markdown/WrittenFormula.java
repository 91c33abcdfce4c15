package org.arboretum.site.markdown;

import org.arboretum.site.formula.Formula;
import org.arboretum.site.yaml.Origin;

/**
 * A formula in its place in the content.
 *
 * @param typed its source, with the delimiters
 * @param certain false where content format 1 allows the same characters as plain text, so that faulty TeX there is
 *     shown as typed and may not stop a build
 */
public record WrittenFormula(Origin origin, Formula formula, String typed, boolean certain) {
    WrittenFormula withDecimalCommas() {
        return new WrittenFormula(origin, formula.withDecimalCommas(), typed, certain);
    }
}
