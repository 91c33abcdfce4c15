package org.arboretum.site.pictures;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.param.ColourKind;
import org.arboretum.site.testing.Fonts;
import org.arboretum.site.testing.Images;

/**
 * Labelled pictures in rows, on paper and inside a double rule. A short last row is centred.
 *
 * @param aspect each picture's width over its height
 */
record Plate(int columns, double aspect, List<Specimen> specimens) {
    static final Color RULE = new Color(0xc9c0a8);

    private static final int WIDTH = 1200;
    private static final int FRIEZE_WIDTH = 1750;
    private static final int MARGIN = 34;
    private static final int GAP = 16;
    private static final int ROW_GAP = 28;
    private static final int LINE = 26;
    private static final Color PAPER = new Color(ColourKind.colourOf("paper"));
    private static final Color INK = new Color(0x22261f);
    private static final Color ACCENT = new Color(0x2c6141);

    /** A plate without labels is a frieze, which has no margin and no rule. */
    Bitmap draw() {
        int titleHeight = specimens.stream().allMatch(each -> each.title().isEmpty()) ? 0 : LINE;
        int labelHeight =
                titleHeight + (specimens.stream().allMatch(each -> each.values().isEmpty()) ? 0 : LINE);
        int margin = labelHeight == 0 ? 0 : MARGIN;
        int gap = labelHeight == 0 ? 0 : GAP;
        int sheetWidth = labelHeight == 0 ? FRIEZE_WIDTH : WIDTH;
        int width = (sheetWidth - 2 * margin + gap) / columns - gap;
        int height = (int) Math.round(width / aspect);
        int rowHeight = height + labelHeight + ROW_GAP;
        int rows = (specimens.size() + columns - 1) / columns;
        List<Bitmap> pictures = specimens.parallelStream()
                .map(specimen -> specimen.painter().apply(width, height))
                .toList();

        BufferedImage sheet =
                new BufferedImage(sheetWidth, rows * rowHeight - ROW_GAP + 2 * margin, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = blank(sheet, margin > 0);
        Font titles = Fonts.load("DejaVuSerif-Italic", 20);
        Font values = Fonts.load("DejaVuSansMono", 18);
        for (int i = 0; i < specimens.size(); i++) {
            int row = i / columns;
            int inRow = Math.min(columns, specimens.size() - row * columns);
            int left = (sheetWidth - inRow * (width + gap) + gap) / 2 + i % columns * (width + gap);
            int top = margin + row * rowHeight;
            pen.drawImage(Images.imageOf(pictures.get(i)), left, top, null);
            pen.setColor(INK);
            label(pen, titles, specimens.get(i).title(), left, width, top + height + titleHeight);
            pen.setColor(ACCENT);
            label(pen, values, specimens.get(i).values(), left, width, top + height + labelHeight);
        }
        return Images.bitmapOf(sheet);
    }

    private static Graphics2D blank(BufferedImage sheet, boolean ruled) {
        Graphics2D pen = sheet.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        pen.setColor(PAPER);
        pen.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
        pen.setColor(RULE);
        for (int inset : ruled ? List.of(9, 10, 14) : List.<Integer>of()) {
            pen.drawRect(inset, inset, sheet.getWidth() - 2 * inset - 1, sheet.getHeight() - 2 * inset - 1);
        }
        return pen;
    }

    private static void label(Graphics2D pen, Font font, String text, int left, int width, int baseline) {
        pen.setFont(font);
        int spare = width - pen.getFontMetrics().stringWidth(text);
        if (spare < -GAP / 2) {
            throw new IllegalStateException("The label \"" + text + "\" is too wide. Use fewer columns.");
        }
        pen.drawString(text, left + spare / 2f, baseline);
    }
}
