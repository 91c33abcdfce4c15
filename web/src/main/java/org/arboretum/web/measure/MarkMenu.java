package org.arboretum.web.measure;

import org.arboretum.fit.table.DecimalMark;
import org.arboretum.fit.table.TableAdvice;
import org.arboretum.param.TypedValue;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;

/** A menu of decimal marks. */
record MarkMenu(Tag menu) {
    TableAdvice advice() {
        return new TableAdvice.Menus(TypedValue.decimalMark(Localiser.languageOf(menu)) == ',');
    }

    DecimalMark chosen() {
        String name = menu.getValue();
        return name.equals("point") ? DecimalMark.POINT : name.equals("comma") ? DecimalMark.COMMA : DecimalMark.AUTO;
    }
}
