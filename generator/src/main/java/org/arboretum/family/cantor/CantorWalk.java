package org.arboretum.family.cantor;

import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Streams a tree front to back: a branch's spine from the base up, then its offshoots from the largest down. The
 * first level of offshoots that is too small to open is the last one drawn, and carries the ink of all the finer ones.
 */
final class CantorWalk implements Walk {
    private final Visibility visibility;
    private final LevelOfDetail detail;
    private final PiecePainter painter;

    private @Nullable WalkFrame frame;

    CantorWalk(Branch trunk, Shading shading, RenderTarget target) {
        visibility = target.visibility();
        detail = target.detail();
        painter = new PiecePainter(shading, target);
        enter(new WalkFrame(null, trunk), 1);
    }

    @Override
    public boolean advance(int steps) {
        for (int step = 0; step < steps && frame != null; step++) {
            step(frame);
        }
        return frame == null;
    }

    private void step(WalkFrame current) {
        if (current.level == current.levels) {
            frame = current.parent;
            return;
        }
        int count;
        if (current.level < 0) {
            count = current.sections;
            int merged = current.branch.spine.pieces.length / count;
            painter.section(current, current.next * merged, ++current.next * merged - 1);
        } else {
            count = 1 << current.level;
            boolean last = current.level == current.levels - 1;
            enter(current.nextOffshoot(), last ? current.branch.areaWithFiner[current.level] : 1);
        }
        if (current.next == count) {
            current.level++;
            current.next = 0;
        }
    }

    private void enter(WalkFrame placed, double inkFactor) {
        Branch branch = placed.branch;
        if (isInked(branch)) {
            painter.ink(placed, inkFactor);
            return;
        }
        double x = placed.xOf(branch.boundingDisc.x, branch.boundingDisc.y);
        double y = placed.yOf(branch.boundingDisc.x, branch.boundingDisc.y);
        double radius = branch.scale * branch.boundingDisc.radius + detail.lengthOf(1);
        if (!visibility.shows(x - radius, y - radius, x + radius, y + radius)) {
            return;
        }
        int opened = 0;
        while (opened < branch.offshoots.length && !isInked(branch.offshoots[opened])) {
            opened++;
        }
        placed.levels = Math.min(opened + 1, branch.offshoots.length);
        placed.sections = 1 << placed.levels;
        while (placed.sections > 1 && detail.mergesSections(radius, placed.sections)) {
            placed.sections /= 2;
        }
        placed.level = -1;
        placed.next = 0;
        frame = placed;
    }

    private boolean isInked(Branch branch) {
        return detail.inksSparseDisc(branch.scale * branch.boundingDisc.radius);
    }
}
