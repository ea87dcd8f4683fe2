package dev.waylark.toolkit;

import dev.waylark.protocol.xdgshell.XdgPopup;
import dev.waylark.protocol.xdgshell.XdgPositioner;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A menu or tooltip, which the compositor places against a rectangle of its parent and keeps on screen.
 *
 * <p>When the compositor dismisses it, or its parent is hidden, it leaves the screen for good and
 * {@linkplain #isCloseRequested() asks to be closed}. It closes with its parent.
 */
public final class Popup extends AppSurface {
    private final AppSurface parent;
    private final Placement placement;
    private final XdgSurface xdgSurface;
    private final XdgPopup xdgPopup;
    private boolean grabbing;
    private int x;
    private int y;

    /** The options of a popup. It can open any number of them. */
    public static final class Builder {
        private final AppSurface parent;
        private final Placement placement = new Placement();
        private @Nullable Seat grab;
        private boolean transparent;

        private Builder(AppSurface parent) {
            this.parent = Objects.requireNonNull(parent, "parent");
        }

        /**
         * Sets the logical size, which is 200 by 200 otherwise.
         *
         * @param width from 1 to 32767
         * @param height from 1 to 32767
         * @return this
         */
        public Builder size(int width, int height) {
            placement.setSize(width, height);
            return this;
        }

        /**
         * Sets what to place the popup against, such as a button. It is the parent's top left corner otherwise.
         *
         * @param x the left edge, in the parent's logical coordinates
         * @param y the top edge
         * @param width from 1 to 32767
         * @param height from 1 to 32767
         * @return this
         */
        public Builder anchorRect(int x, int y, int width, int height) {
            placement.setRect(x, y, width, height);
            return this;
        }

        /**
         * Sets the point of that rectangle that the popup touches.
         *
         * @param anchor {@code BOTTOM_LEFT} otherwise
         * @return this
         */
        public Builder anchor(XdgPositioner.Anchor anchor) {
            placement.anchor = requireKnown(anchor);
            return this;
        }

        /**
         * Sets the direction in which the popup extends from that point.
         *
         * @param gravity {@code BOTTOM_RIGHT} otherwise
         * @return this
         */
        public Builder gravity(XdgPositioner.Gravity gravity) {
            placement.gravity = requireKnown(gravity);
            return this;
        }

        /**
         * Shifts the popup from that point.
         *
         * @param x to the right
         * @param y downwards
         * @return this
         */
        public Builder offset(int x, int y) {
            placement.offsetX = x;
            placement.offsetY = y;
            return this;
        }

        /**
         * Sets what the compositor may do to keep the popup on screen.
         *
         * @param adjustment flipping and sliding on both axes otherwise
         * @return this
         */
        public Builder constraintAdjustment(XdgPositioner.ConstraintAdjustment adjustment) {
            placement.adjustment = requireKnown(adjustment);
            return this;
        }

        /**
         * Makes the popup a menu: it takes the keyboard, and a click elsewhere dismisses it. Open it in answer to a
         * press, or the compositor may dismiss it at once. Any other menu is dismissed, except those that it hangs from.
         *
         * @param seat the one that pressed
         * @return this
         */
        public Builder grab(Seat seat) {
            grab = Objects.requireNonNull(seat, "seat");
            return this;
        }

        /**
         * Sets whether alpha lets what lies behind show through.
         *
         * @param transparent false otherwise
         * @return this
         */
        public Builder transparent(boolean transparent) {
            this.transparent = transparent;
            return this;
        }

        /**
         * Opens a popup, and delivers events until the compositor has placed or dismissed it.
         *
         * @return the popup, for the caller to close
         * @throws IllegalStateException if the parent is not shown, or is a popup with no grab while this has one
         * @throws dev.waylark.MissingGlobalException if the compositor has no xdg-shell
         */
        public Popup open() {
            parent.requireOpen("open a popup on");
            if (!parent.isShown()) {
                throw new IllegalStateException("Cannot open a popup on " + parent + ". Show it first.");
            }
            XdgWmBase base = parent.toolkit.globals.xdgWmBase();
            if (grab != null) {
                makeRoomForGrab(parent);
            }
            Popup popup = new Popup(parent, placement.copy(), transparent, base);
            try {
                if (grab != null) {
                    popup.xdgPopup.grab(grab.wlSeat(), grab.lastPressSerial());
                    popup.grabbing = true;
                }
                popup.wlSurface().commit();
                popup.awaitConfigure();
                popup.presenter.appear();
                return popup;
            } catch (RuntimeException | Error e) {
                popup.close();
                throw e;
            }
        }

        @Override
        public String toString() {
            return "Popup.Builder[" + placement.width + "x" + placement.height + " on " + parent + "]";
        }
    }

    private final class Events implements XdgSurface.Listener, XdgPopup.Listener {
        private int pendingX;
        private int pendingY;
        private int pendingWidth;
        private int pendingHeight;

        @Override
        public void configure(int x, int y, int width, int height) {
            pendingX = x;
            pendingY = y;
            pendingWidth = width;
            pendingHeight = height;
        }

        @Override
        public void configure(int serial) {
            xdgSurface.ackConfigure(serial);
            int[] origin = parentOrigin();
            if (x != pendingX - origin[0] || y != pendingY - origin[1]) {
                x = pendingX - origin[0];
                y = pendingY - origin[1];
                listeners.post(SurfaceListeners.STATE_CHANGED);
            }
            Popup.this.configure(
                    pendingWidth > 0 ? pendingWidth : width(), pendingHeight > 0 ? pendingHeight : height());
            listeners.flush();
        }

        @Override
        public void popupDone() {
            dismiss();
        }
    }

    private Popup(AppSurface parent, Placement placement, boolean transparent, XdgWmBase base) {
        super(parent.toolkit, placement.width, placement.height, transparent);
        this.parent = parent;
        this.placement = placement;
        xdgSurface = base.getXdgSurface(wlSurface());
        try (XdgPositioner positioner = placement.positioner(base, parent, parentOrigin())) {
            XdgSurface above = parent instanceof Window window
                    ? window.xdgSurface().orElseThrow()
                    : parent instanceof Popup popup ? popup.xdgSurface : null;
            xdgPopup = xdgSurface.getPopup(above, positioner);
        }
        if (parent instanceof LayerSurface layer) {
            layer.zwlrLayerSurfaceV1().getPopup(xdgPopup);
        }
        Events events = new Events();
        xdgSurface.setListener(events);
        xdgPopup.setListener(events);
        parent.popups.add(this);
    }

    /**
     * Starts describing a popup.
     *
     * @param parent a window, a layer surface or another popup
     * @return a builder with the defaults
     */
    public static Builder builder(AppSurface parent) {
        return new Builder(parent);
    }

    /** {@return the surface that this popup is placed against} */
    public AppSurface parent() {
        return parent;
    }

    /** {@return the left edge, in the parent's logical coordinates} */
    public int x() {
        return x;
    }

    /** {@return the top edge, in the parent's logical coordinates} */
    public int y() {
        return y;
    }

    /** {@return the protocol object, which is closed once the popup is dismissed} */
    public XdgPopup xdgPopup() {
        return xdgPopup;
    }

    /** {@return the protocol object, which is closed once the popup is dismissed} */
    public XdgSurface xdgSurface() {
        return xdgSurface;
    }

    /**
     * Asks to be placed against another rectangle of the parent. It needs version 3 of xdg-shell.
     *
     * @param x the left edge, in the parent's logical coordinates
     * @param y the top edge
     * @param width from 1 to 32767
     * @param height from 1 to 32767
     * @return false if the compositor cannot move popups, or has dismissed this one
     */
    public boolean setAnchorRect(int x, int y, int width, int height) {
        placement.setRect(x, y, width, height);
        return reposition();
    }

    /**
     * Asks for another logical size. It needs version 3 of xdg-shell.
     *
     * @param width from 1 to 32767
     * @param height from 1 to 32767
     * @return false if the compositor cannot resize popups, or has dismissed this one
     */
    public boolean setSize(int width, int height) {
        placement.setSize(width, height);
        return reposition();
    }

    @Override
    public String toString() {
        return "Popup[at " + x + "," + y + ", " + describe();
    }

    /** Leaves the screen for good. Listeners hear of it with the next batch, when the whole chain has gone. */
    void dismiss() {
        if (hasRole()) {
            unmap();
            requestClose();
            toolkit.surfaces.flushSoon();
        }
    }

    @Override
    boolean hasRole() {
        return !xdgPopup.isClosed();
    }

    @Override
    void destroyRole() {
        grabbing = false;
        if (isClosed()) {
            parent.popups.remove(this);
        }
        // Null if the connection failed during construction.
        if (xdgPopup != null) {
            xdgPopup.close();
            xdgSurface.close();
        }
    }

    /** Grabs nest in one chain. Any other arrangement is a protocol error. */
    private static void makeRoomForGrab(AppSurface parent) {
        if (parent instanceof Popup popup && !popup.grabbing) {
            throw new IllegalStateException("A popup with a grab cannot hang from " + parent + ", which has none");
        }
        for (AppSurface surface : parent.toolkit.surfaces().reversed()) {
            if (surface instanceof Popup other && other.grabbing && !other.isAtOrAbove(parent)) {
                other.dismiss();
            }
        }
    }

    private boolean isAtOrAbove(AppSurface surface) {
        return surface == this || (surface instanceof Popup popup && isAtOrAbove(popup.parent));
    }

    private boolean reposition() {
        requireOpen("change");
        if (!hasRole() || xdgPopup.version() < XdgPopup.REPOSITION_SINCE) {
            return false;
        }
        try (XdgPositioner positioner = placement.positioner(toolkit.globals.xdgWmBase(), parent, parentOrigin())) {
            xdgPopup.reposition(positioner, 0);
        }
        return true;
    }

    private int[] parentOrigin() {
        return parent instanceof Window window && window.mapping.role != null
                ? window.mapping.role.contentOrigin()
                : new int[2];
    }
}
