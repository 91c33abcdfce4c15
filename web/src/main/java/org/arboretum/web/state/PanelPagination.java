package org.arboretum.web.state;

/**
 * How an embedded tree's rows of controls fit a frame with no scrollbar: below the picture or beside it, and on
 * several pages if they must.
 */
public record PanelPagination(int width, int height, int rows) {
    /** The style sheet gives every row this height. */
    private static final int ROW = 34;

    private static final int PADDING = 10;
    private static final int SMALLEST_PICTURE = 170;
    private static final int GOOD_PICTURE = 380;
    private static final int NARROW = 480;
    private static final int WIDE = 660;
    private static final int MOST_ROWS_ASKED_FOR = 14;

    /** The height to ask a host for. It depends on the width alone, so that asking never starts a loop. */
    public static int wantedHeight(int width, int rows) {
        int panel = rows == 0 ? 0 : Math.min(rows, MOST_ROWS_ASKED_FOR) * ROW + PADDING;
        return width >= WIDE && rows > 3
                ? Math.max(GOOD_PICTURE + 2 * ROW, panel)
                : Math.max(Math.max(SMALLEST_PICTURE, panel * 2 / 3 + 1), Math.min(GOOD_PICTURE, width)) + panel;
    }

    /** The further height that box counting wants: its pane goes under the picture on a narrow stage, and else beside it. */
    public static int roomForCounts(int width) {
        return width < NARROW ? 440 : 150;
    }

    /** The further height that puts a diagram under the picture on a narrow stage, where an inset would cover it. */
    public static int roomForDiagram(int width) {
        return width < NARROW ? 200 : 0;
    }

    public boolean beside() {
        return rows > 3 ? width >= WIDE || (width >= 560 && width > 1.5 * height) : width >= WIDE && height < 340;
    }

    /** How many rows one page shows. Where there are several pages, turning them takes one row more. */
    public int rowsPerPage() {
        int room = (height - PADDING - (beside() ? 0 : Math.max(SMALLEST_PICTURE, height * 2 / 5))) / ROW;
        return Math.max(1, rows <= room ? rows : room - 1);
    }

    public int pages() {
        return Math.max(1, (rows + rowsPerPage() - 1) / rowsPerPage());
    }
}
