package org.arboretum.web.state;

import java.util.Objects;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.tree.Tree;
import org.arboretum.web.service.Facts;
import org.arboretum.web.service.Report;
import org.arboretum.web.service.TreeInput;

/** A tree that the render service has grown, with what it has told of it. */
public record GrownTree(TreeInput input, Facts facts) {
    public Tree tree() {
        return input.tree();
    }

    public Box whole() {
        return facts.whole();
    }

    public Message caption() {
        return tree().family().caption(tree());
    }

    /** Only for a tree that was asked for with its report, as those of a {@link Snapshot#complete} snapshot are. */
    public Report report() {
        return Objects.requireNonNull(facts.report());
    }

    public boolean hasReport() {
        return facts.report() != null;
    }
}
