package dev.waylark.toolkit.internal.frame;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the parts of a frame are, in logical units from the content's top left corner. The measures are those of a
 * GTK 4 window that has nothing but a title in its bar.
 */
final class Layout {
    /** This and {@link #MARGIN} divide by 12, so they are whole pixels at scales in quarters and in thirds. */
    static final int BAR_HEIGHT = 36;

    /** How far the shadow reaches. */
    static final int MARGIN = 24;

    /** How far outside the window an edge can be grabbed. */
    static final int GRIP = 12;

    static final int BUTTON_DIAMETER = 22;
    private static final int BUTTON_PITCH = 33;
    private static final int OUTER_BUTTON_CENTER = 18;
    private static final int TITLE_PADDING = 16;
    private static final int CORNER_REACH = 24;

    final int width;
    final int height;
    final Form form;

    /** The edges that the user may drag, as in {@link Part#edges}. */
    final int freeEdges;

    /** From left to right. */
    final List<Part> buttons = new ArrayList<>();

    private int buttonsOnLeft;

    /**
     * Lays out a frame.
     *
     * @param order the desktop's button layout, such as {@code close:minimize}
     * @param offered the buttons that would work
     */
    Layout(int width, int height, Form form, int freeEdges, String order, List<Part> offered) {
        this.width = width;
        this.height = height;
        this.form = form;
        this.freeEdges = form == Form.FLOATING || form == Form.TILED ? freeEdges : 0;
        String[] halves = order.split(":", 2);
        addButtons(halves[0], offered);
        buttonsOnLeft = buttons.size();
        addButtons(halves.length > 1 ? halves[1] : "", offered);
        for (Part spare : List.of(Part.MINIMIZE, Part.MAXIMIZE, Part.CLOSE)) {
            int index = buttons.indexOf(spare);
            if (index >= 0 && buttons.size() * BUTTON_PITCH > width) {
                buttons.remove(index);
                buttonsOnLeft -= index < buttonsOnLeft ? 1 : 0;
            }
        }
    }

    boolean isSameAs(Layout other) {
        return width == other.width
                && height == other.height
                && form == other.form
                && freeEdges == other.freeEdges
                && buttonsOnLeft == other.buttonsOnLeft
                && buttons.equals(other.buttons);
    }

    /** The bar and the content together. */
    Box window() {
        return new Box(0, -BAR_HEIGHT, width, height);
    }

    /** The room between the buttons. It may be empty. */
    Box titleRoom() {
        int left = buttonsOnLeft * BUTTON_PITCH + TITLE_PADDING;
        int right = width - (buttons.size() - buttonsOnLeft) * BUTTON_PITCH - TITLE_PADDING;
        return new Box(left, -BAR_HEIGHT, right, 0);
    }

    int buttonCenter(int index) {
        return index < buttonsOnLeft
                ? OUTER_BUTTON_CENTER + index * BUTTON_PITCH
                : width - OUTER_BUTTON_CENTER - (buttons.size() - 1 - index) * BUTTON_PITCH;
    }

    Part partAt(double x, double y) {
        if (form == Form.FULLSCREEN || x < -GRIP || x >= width + GRIP || y < -BAR_HEIGHT - GRIP || y >= height + GRIP) {
            return Part.NOTHING;
        }
        if (x >= 0 && x < width && y >= -BAR_HEIGHT && y < height) {
            return y < 0 ? partOfBar(x) : Part.NOTHING;
        }
        int touched = edgesNear(x, y, 0) & freeEdges;
        return touched == 0 ? Part.NOTHING : Part.ofEdges(edgesNear(x, y, CORNER_REACH) & freeEdges);
    }

    /** A button takes the bar's whole height, and the last one its end, so that a screen's corner hits it. */
    private Part partOfBar(double x) {
        double inner = Math.max(OUTER_BUTTON_CENTER, Math.min(x, width - OUTER_BUTTON_CENTER));
        for (int i = 0; i < buttons.size(); i++) {
            if (Math.abs(inner - buttonCenter(i)) <= BUTTON_PITCH / 2.0) {
                return buttons.get(i);
            }
        }
        return Part.BAR;
    }

    private int edgesNear(double x, double y, int reach) {
        int across = Math.min(reach, width / 2);
        int down = Math.min(reach, (BAR_HEIGHT + height) / 2);
        return (x < across ? Part.LEFT.edges : x >= width - across ? Part.RIGHT.edges : 0)
                | (y < down - BAR_HEIGHT ? Part.TOP.edges : y >= height - down ? Part.BOTTOM.edges : 0);
    }

    private void addButtons(String names, List<Part> offered) {
        for (String name : names.split(",", -1)) {
            for (Part button : offered) {
                if (button.name().equalsIgnoreCase(name.strip()) && !buttons.contains(button)) {
                    buttons.add(button);
                }
            }
        }
    }
}
