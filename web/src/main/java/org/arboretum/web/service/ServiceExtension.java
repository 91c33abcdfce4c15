package org.arboretum.web.service;

import java.util.Map;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What one family's editor adds to the render service. */
public interface ServiceExtension {
    /** Starts on a request, or gives null if its operation is not this extension's. */
    @Nullable
    Job start(Packet request, Workspace workspace);

    /** The text that stands in for each text parameter that the tree leaves at "auto", by the parameter's name. */
    Map<String, String> resolved(Tree tree, Assets assets);
}
