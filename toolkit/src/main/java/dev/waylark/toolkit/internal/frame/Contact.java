package dev.waylark.toolkit.internal.frame;

import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.toolkit.internal.shell.Framed;
import org.jspecify.annotations.Nullable;

/** What the pointer, or a finger, does to a window through its frame. Positions are the content's. */
final class Contact {
    /** How far a press on the bar goes before it moves the window. Moving at once would swallow double clicks. */
    private static final double DRAG_DISTANCE = 8;

    private static final double DOUBLE_CLICK_DISTANCE = 5;
    private static final double DOUBLE_TAP_DISTANCE = 24;
    private static final long LONG_PRESS_NANOS = 500_000_000;

    private final Framed window;
    private final boolean finger;
    private Part under = Part.NOTHING;
    private boolean over;
    private double x;
    private double y;

    /** The seat of the press that is under way. */
    private @Nullable WlSeat holder;

    private Part held = Part.NOTHING;
    private int serial;
    private int pressMillis;
    private double pressX;
    private double pressY;
    private boolean clickedBar;
    private long menuDeadline = Waits.FOREVER;

    Contact(Framed window, boolean finger) {
        this.window = window;
        this.finger = finger;
    }

    boolean isHeld() {
        return holder != null;
    }

    /** While one seat holds a part, the others have no say. */
    boolean accepts(WlSeat seat) {
        return holder == null || holder.equals(seat);
    }

    /** The button to light up, or {@code NOTHING}. */
    Part lit() {
        return under.isButton() && (holder == null ? !finger : held == under) ? under : Part.NOTHING;
    }

    void move(Part part, double newX, double newY) {
        under = part;
        over = true;
        x = newX;
        y = newY;
        WlSeat seat = holder;
        if (seat != null && held == Part.BAR && !isNearPress(DRAG_DISTANCE)) {
            letGo();
            window.move(seat, serial);
        }
    }

    /** The parts have moved, and a contact that rests gets no event for that. */
    void lookAgain(Layout layout) {
        if (over) {
            under = layout.partAt(x, y);
        }
    }

    void press(WlSeat seat, int pressSerial, int millis, int doubleClickMillis) {
        boolean second = clickedBar
                && Integer.compareUnsigned(millis - pressMillis, doubleClickMillis) <= 0
                && isNearPress(finger ? DOUBLE_TAP_DISTANCE : DOUBLE_CLICK_DISTANCE);
        letGo();
        clickedBar = false;
        if (under.edges != 0) {
            window.resize(seat, pressSerial, XdgToplevel.ResizeEdge.of(under.edges));
        } else if (under == Part.BAR && second) {
            toggleMaximized();
        } else if (under != Part.NOTHING) {
            holder = seat;
            held = under;
            serial = pressSerial;
            pressMillis = millis;
            pressX = x;
            pressY = y;
            menuDeadline = finger && held == Part.BAR ? System.nanoTime() + LONG_PRESS_NANOS : Waits.FOREVER;
        }
    }

    /** The program's listeners may close the window, and the toolkit, within this call. */
    void release() {
        Part clicked = held == under ? held : Part.NOTHING;
        letGo();
        clickedBar = clicked == Part.BAR;
        switch (clicked) {
            case MINIMIZE -> window.minimize();
            case MAXIMIZE -> toggleMaximized();
            case CLOSE -> window.requestClose();
            default -> {}
        }
    }

    /** It has left, or has been taken away, and no release will come. */
    void leave() {
        letGo();
        over = false;
        under = Part.NOTHING;
    }

    void openMenu(WlSeat seat, int pressSerial) {
        if ((under == Part.BAR || under.isButton()) && window.supports(XdgToplevel.WmCapabilities.WINDOW_MENU)) {
            letGo();
            window.showMenu(seat, pressSerial, (int) Math.floor(x), (int) Math.floor(y));
        }
    }

    /** When a finger that rests on the bar opens the menu. */
    long menuDeadline() {
        return menuDeadline;
    }

    void longPress() {
        menuDeadline = Waits.FOREVER;
        if (holder != null) {
            openMenu(holder, serial);
        }
    }

    static boolean canToggleMaximized(Framed window) {
        return window.supports(XdgToplevel.WmCapabilities.MAXIMIZE)
                && (window.canResize() || window.hasState(XdgToplevel.State.MAXIMIZED_VALUE));
    }

    private void toggleMaximized() {
        if (canToggleMaximized(window)) {
            window.setMaximized(!window.hasState(XdgToplevel.State.MAXIMIZED_VALUE));
        }
    }

    private void letGo() {
        holder = null;
        held = Part.NOTHING;
        menuDeadline = Waits.FOREVER;
    }

    private boolean isNearPress(double distance) {
        return Math.abs(x - pressX) <= distance && Math.abs(y - pressY) <= distance;
    }
}
