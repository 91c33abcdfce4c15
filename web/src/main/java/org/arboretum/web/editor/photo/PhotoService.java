package org.arboretum.web.editor.photo;

import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.cutout.ColourKey;
import org.arboretum.link.Link;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.arboretum.web.service.Job;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.ServiceExtension;
import org.arboretum.web.service.Workspace;
import org.jspecify.annotations.Nullable;

/** The photo editor's share of the render service: it cuts photos out, paints blocks, and tells where joints lie. */
public final class PhotoService implements ServiceExtension {
    private static final String CUT_OUT = "photo.cutOut";
    private static final String PAINT = "photo.paint";
    private static final int DRAFT_SIDE = 512;

    private final BackgroundCache full = new BackgroundCache(Integer.MAX_VALUE);
    private final BackgroundCache small = new BackgroundCache(DRAFT_SIDE);

    /** The answer is a {@link CutOutPhoto}. A draft is small, and quick enough to follow the tolerance slider. */
    static Request cutOutRequest(PhotoEdits edits, boolean draft) {
        Crop crop = edits.crop();
        Packet packet = new Packet(CUT_OUT).put(edits.original().id());
        packet.put(crop.left()).put(crop.top()).put(crop.width()).put(crop.height());
        packet.put(edits.tolerance()).put(edits.dabs().size());
        for (BrushDab dab : edits.dabs()) {
            packet.put(dab.x()).put(dab.y()).put(dab.radius()).put(dab.restores());
        }
        return new Request(
                packet.put(draft),
                List.of(edits.original()),
                CUT_OUT + edits.original().id());
    }

    /** The answer is the bitmap of the tree's painted block. */
    static Request paintRequest(Tree tree) {
        return new Request(new Packet(PAINT).put(tree.text()), List.of(), tree.text());
    }

    @Override
    public @Nullable Job start(Packet request, Workspace workspace) {
        return switch (request.kind()) {
            case CUT_OUT -> () -> cutOut(request, workspace);
            case PAINT ->
                () -> Packet.answer()
                        .put(Crop.copy(
                                PhotoFamily.picture(Link.parse(request.text()).tree(), workspace.assets(Map.of()))));
            default -> null;
        };
    }

    @Override
    public Map<String, String> resolved(Tree tree, Assets assets) {
        if (!(tree.family() instanceof PhotoFamily)) {
            return Map.of();
        }
        JointLayout layout = PhotoFamily.jointLayout(tree, assets);
        return Map.of(
                PhotoFamily.BASE.name(), layout.base().text(), PhotoFamily.JOINTS.name(), Joint.text(layout.joints()));
    }

    private Packet cutOut(Packet request, Workspace workspace) {
        Bitmap photo = workspace.picture(request.whole());
        Crop crop = new Crop(request.whole(), request.whole(), request.whole(), request.whole());
        double tolerance = request.number();
        List<BrushDab> dabs =
                request.list(() -> new BrushDab(request.number(), request.number(), request.number(), request.flag()));
        BackgroundCache cache = request.flag() ? small : full;
        Bitmap cutOut = Crop.copy(cache.cut(photo, crop, tolerance));
        int step = cache.step(crop);
        Bitmap shrunk = step == 1 ? photo : crop.of(photo, step);
        for (BrushDab dab : dabs) {
            if (step == 1) {
                dab.paint(cutOut, photo, crop);
            } else {
                dab.shrunk(crop, step).paint(cutOut, shrunk, Crop.whole(shrunk));
            }
        }
        ColourKey background = cache.background(photo, crop);
        return Packet.answer()
                .put(cutOut)
                .put(background.isPlain())
                .put(background.tolerance())
                .put(ColourKey.isCutOut(photo));
    }
}
