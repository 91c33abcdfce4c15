package org.arboretum.web.service;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.raster.TilePainter;
import org.arboretum.svg.SvgDrawing;
import org.arboretum.tree.Edition;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Model;
import org.arboretum.web.dom.Localiser;
import org.jspecify.annotations.Nullable;

/** Answers requests. An answer depends on its request alone, so any copy of the service may give it. */
public final class RenderService {
    static final String GROW = "grow";
    static final String FACTS = "facts";
    static final String TILES = "tiles";
    static final String BOXES = "boxes";
    static final String FRAME = "frame";
    static final String MESH = "mesh";
    static final String SVG = "svg";
    static final String DIAMETERS = "diameters";

    private static final int SVG_STEPS_AT_ONCE = 300;

    private final ServiceExtension extension;
    private final ModelCache models = new ModelCache();
    private final GrowthCache parts = new GrowthCache();
    private final List<TilePainter> idlePainters = new ArrayList<>();

    /** The map is replaced, never changed, so a job that waits keeps the pictures that it was promised. */
    private Map<Integer, Bitmap> pictures = new HashMap<>();

    public RenderService(ServiceExtension extension) {
        this.extension = extension;
    }

    /** Asks only that a model be ready for the requests that will follow. */
    public static Request growthRequest(TreeInput input) {
        return input.request(GROW);
    }

    /** The answer's numbers are the diameters and then the true exponent. Its message says how they were chosen. */
    public static Request diametersRequest(TreeInput input) {
        return input.request(DIAMETERS);
    }

    /** The answer holds the file's text, and then a message that says what detail it leaves out. */
    public static Request svgRequest(SceneInput scene, String title, String packedLanguage) {
        Request request = scene.request(SVG);
        request.packet().put(title).put(packedLanguage);
        return request;
    }

    public void keep(int id, Bitmap picture) {
        pictures = new HashMap<>(pictures);
        pictures.put(id, picture);
    }

    public void forget(int id) {
        pictures = new HashMap<>(pictures);
        pictures.remove(id);
    }

    /** Does no work until the job advances. The job never throws: it answers with the reason for a failure. */
    public Job accept(Packet request) {
        Workspace workspace = new Workspace(pictures, models, parts);
        return new Job() {
            private @Nullable Job started;

            @Override
            public @Nullable Packet advance() {
                try {
                    if (started == null) {
                        started = start(request, workspace);
                    }
                    return started.advance();
                } catch (RuntimeException e) {
                    return new Packet(Packet.FAILED).put(Failures.reasonOf(e));
                }
            }

            @Override
            public double progress() {
                return started == null ? 0 : started.progress();
            }

            @Override
            public void close() {
                if (started != null) {
                    started.close();
                }
            }
        };
    }

    private Job start(Packet request, Workspace workspace) {
        Job special = Edition.isFull() ? extension.start(request, workspace) : null;
        if (special != null) {
            return special;
        }
        GrownModel grown = workspace.grow(request);
        if (Edition.isFull() && request.kind().equals(DIAMETERS)) {
            return () -> diameters(grown.model);
        }
        if (Edition.isFull() && request.kind().equals(BOXES)) {
            return CountedBoxes.job(request, grown);
        }
        if (Edition.isFull() && request.kind().equals(FRAME)) {
            return new FrameJob(grown, request);
        }
        if (Edition.isFull() && request.kind().equals(MESH)) {
            return new MeshFileJob(grown, request);
        }
        return switch (request.kind()) {
            case GROW -> Packet::answer;
            case FACTS -> () -> Facts.answer(request, grown, extension);
            case TILES -> new TileJob(SceneInput.read(request, grown), request, idlePainters);
            case SVG -> svg(new SvgDrawing(SceneInput.read(request, grown)), request.text(), request.text());
            default -> throw new IllegalArgumentException("There is no operation " + request.kind());
        };
    }

    private static Packet diameters(Model model) {
        Packet answer = Packet.answer().put(model.diametersNote());
        for (double diameter : model.diameters()) {
            answer.put(diameter);
        }
        return answer.put(model.exponent());
    }

    private static Job svg(SvgDrawing drawing, String title, String packedLanguage) {
        return () -> drawing.advance(SVG_STEPS_AT_ONCE)
                ? Packet.answer()
                        .put(drawing.text(title, Localiser.unpack(packedLanguage)))
                        .put(drawing.omission())
                : null;
    }
}
