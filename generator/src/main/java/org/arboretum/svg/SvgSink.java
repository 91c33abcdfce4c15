package org.arboretum.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.colour.Colours;
import org.arboretum.draw.ShapeSink;
import org.arboretum.draw.Texture;
import org.arboretum.draw.TextureSink;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/** Turns shapes into SVG elements, front to back, measured in the picture's pixels. */
final class SvgSink implements ShapeSink, TextureSink {
    private static final int ELEMENTS_PER_BLOCK = 500;

    private final Viewport viewport;
    private final Box view;

    private final PathWriter paths;

    /** The frontmost first. Elements are joined into blocks, since a string of its own would double each one's size. */
    private final List<String> blocks = new ArrayList<>();

    private final List<String> unjoined = new ArrayList<>();
    private final IdentityHashMap<Texture, String> textureIds = new IdentityHashMap<>();
    private final double mostCharacters;
    /** A picture's URL can take a second to make, so the next try at a file takes these over. */
    private final Map<Texture, String> urls = new HashMap<>();

    private final Map<Texture, String> earlierUrls;
    private int elements;
    private int characters;
    private boolean inked;

    SvgSink(Viewport viewport, double mostCharacters, Map<Texture, String> earlierUrls) {
        this.mostCharacters = mostCharacters;
        this.earlierUrls = earlierUrls;
        this.viewport = viewport;

        view = viewport.box();
        paths = new PathWriter(viewport);
    }

    /** An empty sink for another try at the same file. */
    SvgSink emptied() {
        return new SvgSink(viewport, mostCharacters, urls);
    }

    boolean overflowed() {
        return characters > mostCharacters;
    }

    int elements() {
        return elements;
    }

    /** Adds the text of the elements so far, the hindmost first. */
    void addTo(List<String> parts) {
        join();
        for (int i = blocks.size() - 1; i >= 0; i--) {
            parts.add(blocks.get(i));
        }
    }

    /** Whether any detail was replaced by ink. */
    boolean inked() {
        return inked;
    }

    @Override
    public void polygon(double[] points, int count, int colour) {
        String path = paths.path(points, count);
        if (!path.isEmpty()) {
            add("<path d=\"" + path + "\"" + fill(colour) + "/>");
        }
    }

    @Override
    public void ink(double x, double y, double radius, double area, int colour) {
        if (!view.meets(x - radius, y - radius, x + radius, y + radius)) {
            return;
        }
        inked = true;
        // An opaque dot of the right area, since viewers round faint fills away.
        double dot = Math.min(radius, Math.sqrt(area / Math.PI)) * viewport.scale();
        add("<circle cx=\"" + Decimals.fixed(viewport.column(x), 1) + "\" cy=\"" + Decimals.fixed(viewport.row(y), 1)
                + "\" r=\"" + Decimals.fixed(dot, 2) + "\"" + fill(colour) + "/>");
    }

    @Override
    public void texture(Texture texture, Affine placement) {
        if (overflowed()) {
            return;
        }
        String id = textureIds.get(texture);
        if (id == null) {
            id = "p" + textureIds.size();
            textureIds.put(texture, id);
            add("<defs><image id=\"" + id + "\" width=\"" + texture.width() + "\" height=\"" + texture.height()
                    + "\" xlink:href=\"" + Words.escapeMarkup(urlOf(texture)) + "\"/></defs>");
        }
        StringBuilder matrix = new StringBuilder();
        for (double part : new double[] {placement.ux(), -placement.uy(), placement.vx(), -placement.vy()}) {
            matrix.append(Decimals.significant(part * viewport.scale(), 6)).append(' ');
        }
        add("<use xlink:href=\"#" + id + "\" transform=\"matrix(" + matrix
                + Decimals.fixed(viewport.column(placement.x()), 2) + " "
                + Decimals.fixed(viewport.row(placement.y()), 2) + ")\"/>");
    }

    private String urlOf(Texture texture) {
        String url = earlierUrls.get(texture);
        if (url == null) {
            url = texture.dataUrl();
        }
        urls.put(texture, url);
        return url;
    }

    private void add(String element) {
        unjoined.add(element);
        characters += element.length() + 1;
        if (++elements % ELEMENTS_PER_BLOCK == 0) {
            join();
        }
    }

    private void join() {
        StringBuilder block = new StringBuilder();
        while (!unjoined.isEmpty()) {
            block.append(unjoined.remove(unjoined.size() - 1)).append('\n');
        }
        blocks.add(block.toString());
    }

    private static String fill(int colour) {
        String opacity = Colours.alpha(colour) == 0xff
                ? ""
                : " fill-opacity=\"" + Decimals.fixed(Colours.alpha(colour) / 255.0, 3) + "\"";
        return " fill=\"#" + Colours.hex(colour) + "\"" + opacity;
    }
}
