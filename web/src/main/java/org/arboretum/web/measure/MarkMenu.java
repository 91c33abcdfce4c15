package org.arboretum.web.measure;

import org.arboretum.fit.table.DecimalMark;
import org.arboretum.web.dom.Tag;

/** A menu of decimal marks. */
record MarkMenu(Tag menu) {
    DecimalMark chosen() {
        String name = menu.getValue();
        return name.equals("point") ? DecimalMark.POINT : name.equals("comma") ? DecimalMark.COMMA : DecimalMark.AUTO;
    }
}
