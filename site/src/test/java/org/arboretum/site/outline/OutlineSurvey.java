package org.arboretum.site.outline;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.arboretum.BadInputException;
import org.arboretum.outline.Outline;
import org.arboretum.outline.silhouette.Silhouette;
import org.arboretum.site.io.Digest;
import org.jspecify.annotations.Nullable;

/**
 * Compares the outlines of published drawings with rsvg-convert's pictures of them. scripts/outline-survey runs it. It
 * takes a folder for its pictures, the most drawings to take from a set, and the sets.
 */
public final class OutlineSurvey {
    /** An outline is right if it overlaps the seen shape by this much. */
    private static final double RIGHT = 0.95;

    private static final int CELL = 160;
    private static final int COLUMNS = 10;
    private static final int ROWS = 6;

    private enum Verdict {
        RIGHT,
        WARNED,
        REFUSED,
        WRONG_IN_SILENCE
    }

    private final Path folder;
    private final Map<Verdict, Integer> singles = new EnumMap<>(Verdict.class);
    private final Map<Verdict, Integer> others = new EnumMap<>(Verdict.class);
    private final List<BufferedImage> misses = new ArrayList<>();
    private final List<BufferedImage> hits = new ArrayList<>();

    private OutlineSurvey(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        int most = Integer.parseInt(arguments[1]);
        for (int set = 2; set < arguments.length; set++) {
            List<Map.Entry<String, String>> drawings =
                    List.copyOf(DrawingSet.read(Path.of(arguments[set])).entrySet());
            OutlineSurvey survey = new OutlineSurvey(folder);
            int taken = Math.min(most, drawings.size());
            System.out.println("== " + arguments[set] + ": " + taken + " of " + drawings.size());
            for (int i = 0; i < taken; i++) {
                Map.Entry<String, String> drawing = drawings.get(i * drawings.size() / taken);
                survey.judge(drawing.getKey(), drawing.getValue());
            }
            System.out.println("Single silhouettes: " + survey.singles + ". Others: " + survey.others + ".");
            survey.writeSheet(folder.resolve("sheet-" + (set - 1) + ".png"));
        }
    }

    private void judge(String name, String svg) throws IOException {
        Path kept = folder.resolve(Digest.brief(svg) + ".png");
        if (!Files.exists(kept)) {
            Files.write(kept, SeenShape.drawnByRsvg(svg));
        }
        if (Files.size(kept) == 0) {
            System.out.println(name + " is left out: rsvg-convert cannot draw it.");
            return;
        }
        SeenShape seen = SeenShape.in(Files.readAllBytes(kept));
        Outline outline = null;
        Verdict verdict = Verdict.REFUSED;
        String told;
        try {
            outline = Silhouette.of(svg);
            double overlap = seen.overlap(outline.polygon());
            boolean silent = outline.warning().isEmpty();
            verdict = overlap >= RIGHT ? Verdict.RIGHT : silent ? Verdict.WRONG_IN_SILENCE : Verdict.WARNED;
            told = String.format(Locale.ROOT, "%.3f %s", overlap, outline.warning());
        } catch (BadInputException e) {
            told = e.getMessage();
        }
        (seen.isSingle() ? singles : others).merge(verdict, 1, Integer::sum);
        if (verdict != Verdict.RIGHT) {
            System.out.println(name + (seen.isSingle() ? " (single) " : " ") + verdict + " " + told);
        }
        List<BufferedImage> cells = verdict == Verdict.RIGHT ? hits : misses;
        if (cells.size() < COLUMNS * ROWS) {
            cells.add(cell(name, seen, outline, verdict == Verdict.RIGHT ? Color.GREEN : Color.RED));
        }
    }

    private static BufferedImage cell(String name, SeenShape seen, @Nullable Outline outline, Color colour) {
        BufferedImage cell = new BufferedImage(CELL, CELL, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = cell.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setColor(Color.LIGHT_GRAY);
        graphics.fillRect(0, 0, CELL, CELL);
        graphics.setColor(Color.BLACK);
        graphics.drawString(name, 4, CELL - 4);
        double scale = (CELL - 20.0) / Math.max(seen.picture.getWidth(), seen.picture.getHeight());
        graphics.translate(10, 3);
        graphics.scale(scale, scale);
        graphics.drawImage(seen.picture, 0, 0, null);
        if (outline != null) {
            graphics.setColor(colour);
            graphics.setStroke(new BasicStroke((float) (1.3 / scale), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(seen.laidOver(outline.polygon()));
        }
        return cell;
    }

    /** A contact sheet, with the misses first. */
    private void writeSheet(Path file) throws IOException {
        List<BufferedImage> cells = new ArrayList<>(misses);
        cells.addAll(hits);
        BufferedImage sheet = new BufferedImage(COLUMNS * CELL, ROWS * CELL, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = sheet.createGraphics();
        for (int i = 0; i < Math.min(cells.size(), COLUMNS * ROWS); i++) {
            graphics.drawImage(cells.get(i), i % COLUMNS * CELL, i / COLUMNS * CELL, null);
        }
        ImageIO.write(sheet, "png", file.toFile());
    }
}
