package org.arboretum.web.editor.photo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.link.Link;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.arboretum.web.service.Job;
import org.arboretum.web.service.Packet;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.ServiceExtension;
import org.arboretum.web.service.SharedPicture;
import org.arboretum.web.service.Workspace;
import org.jspecify.annotations.Nullable;

/** The photo editor's share of the render service: it shows cut-outs, paints blocks, and tells what was found. */
public final class PhotoService implements ServiceExtension {
    private static final String CUT_OUT = "photo.cutOut";
    private static final String DRAFT = "photo.draft";
    private static final String PAINT = "photo.paint";

    /** The answer is a {@link CutOutPhoto}. The worker that knows {@code subject} has made the cut-out already. */
    static Request cutOutRequest(Tree tree, SharedPicture photo, String subject) {
        return new Request(new Packet(CUT_OUT).put(tree.text()).put(photo.id()), List.of(photo), subject);
    }

    /** The same, but small and quick. */
    static Request draftRequest(Tree tree, SharedPicture photo) {
        return new Request(new Packet(DRAFT).put(tree.text()).put(photo.id()), List.of(photo), DRAFT + photo.id());
    }

    /** The answer is the bitmap of the tree's painted block. */
    static Request paintRequest(Tree tree) {
        return new Request(new Packet(PAINT).put(tree.text()), List.of(), tree.text());
    }

    @Override
    public @Nullable Job start(Packet request, Workspace workspace) {
        return switch (request.kind()) {
            case CUT_OUT, DRAFT -> () -> cutOut(request, workspace);
            case PAINT ->
                () -> copyOf(PhotoFamily.picture(Link.parse(request.text()).tree(), workspace.assets(Map.of())));
            default -> null;
        };
    }

    @Override
    public Map<String, String> resolved(Tree tree, Assets assets) {
        Map<String, String> found = new HashMap<>();
        if (tree.family() instanceof PhotoFamily) {
            Tree spelled = tree.family().portable(tree, assets);
            if (spelled.isAuto(PhotoFamily.BASE) || PhotoFamily.findsJoints(spelled)) {
                spelled = JointPlacement.placed(spelled, PhotoFamily.jointLayout(tree, assets));
            }
            for (Parameter parameter : tree.family().parameters()) {
                if (!tree.is(parameter, spelled.value(parameter))) {
                    found.put(parameter.name(), spelled.value(parameter));
                }
            }
        }
        return found;
    }

    private static Packet cutOut(Packet request, Workspace workspace) {
        Tree tree = Link.parse(request.text()).tree();
        Bitmap photo = workspace.picture(request.whole());
        Cutout cutout = request.kind().equals(DRAFT)
                ? Cutout.draft(photo, PhotoFamily.cutoutHints(tree))
                : PhotoFamily.cutout(tree, workspace.assets(Map.of(tree.value(PhotoFamily.IMAGE), photo)));
        return copyOf(cutout.picture())
                .put(CutOutPhoto.DOUBTS.indexOf(cutout.doubt()))
                .put(cutout.picture().equals(photo));
    }

    private static Packet copyOf(Bitmap kept) {
        return Packet.answer()
                .put(new Bitmap(kept.width(), kept.height(), kept.pixels().clone()));
    }
}
