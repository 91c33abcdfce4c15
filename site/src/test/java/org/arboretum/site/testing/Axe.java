package org.arboretum.site.testing;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.util.List;

/** The accessibility audit. */
public final class Axe {
    private Axe() {}

    /** It describes only one element for each rule that passes, since describing all costs more than the checks do. */
    public static AxeBuilder of(Page page) {
        AxeRunOptions options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        return new AxeBuilder(page).options(options);
    }
}
