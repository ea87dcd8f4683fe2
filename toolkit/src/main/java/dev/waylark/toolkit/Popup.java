package dev.waylark.toolkit;

import dev.waylark.protocol.xdgshell.XdgPopup;
import dev.waylark.protocol.xdgshell.XdgPositioner;
import dev.waylark.protocol.xdgshell.XdgPositioner.ConstraintAdjustment;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.shell.Checks;
import dev.waylark.toolkit.internal.shell.Placement;
import dev.waylark.toolkit.internal.shell.PopupRole;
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
    private final PopupRole role;

    /** The options of a popup. It can open any number of them. */
    public static final class Builder {
        private final AppSurface parent;
        private int width = 200;
        private int height = 200;
        private int[] rect = {0, 0, 1, 1};
        private int offsetX;
        private int offsetY;
        private XdgPositioner.Anchor anchor = XdgPositioner.Anchor.BOTTOM_LEFT;
        private XdgPositioner.Gravity gravity = XdgPositioner.Gravity.BOTTOM_RIGHT;
        private ConstraintAdjustment adjustment = ConstraintAdjustment.FLIP_X
                .or(ConstraintAdjustment.FLIP_Y)
                .or(ConstraintAdjustment.SLIDE_X)
                .or(ConstraintAdjustment.SLIDE_Y);
        private @Nullable SeatDevices grab;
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
            Checks.requireSize(width, height, 1);
            this.width = width;
            this.height = height;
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
            Checks.requireSize(width, height, 1);
            rect = new int[] {x, y, width, height};
            return this;
        }

        /**
         * Sets the point of that rectangle that the popup touches.
         *
         * @param anchor {@code BOTTOM_LEFT} otherwise
         * @return this
         */
        public Builder anchor(XdgPositioner.Anchor anchor) {
            this.anchor = Checks.requireKnown(anchor);
            return this;
        }

        /**
         * Sets the direction in which the popup extends from that point.
         *
         * @param gravity {@code BOTTOM_RIGHT} otherwise
         * @return this
         */
        public Builder gravity(XdgPositioner.Gravity gravity) {
            this.gravity = Checks.requireKnown(gravity);
            return this;
        }

        /**
         * Shifts the popup from that point. It must touch its parent, so a shift that would part them is cut short.
         *
         * @param x to the right
         * @param y downwards
         * @return this
         */
        public Builder offset(int x, int y) {
            offsetX = x;
            offsetY = y;
            return this;
        }

        /**
         * Sets what the compositor may do to keep the popup on screen.
         *
         * @param adjustment flipping and sliding on both axes otherwise
         * @return this
         */
        public Builder constraintAdjustment(XdgPositioner.ConstraintAdjustment adjustment) {
            this.adjustment = Checks.requireKnown(adjustment);
            return this;
        }

        /**
         * Makes the popup a menu: it takes the keyboard, and a click elsewhere dismisses it. Open it in answer to a
         * press, or the compositor may dismiss it at once. Any other menu is dismissed, except those that it hangs from.
         * A press on the content of one of the program's own surfaces goes to the program, which decides.
         *
         * @param seat the one that pressed
         * @return this
         */
        public Builder grab(Seat seat) {
            grab = Objects.requireNonNull(seat, "seat").devices;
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
         * @throws IllegalStateException if the parent is not shown, has a role without popups, or is a popup with no grab while this has one
         * @throws dev.waylark.MissingGlobalException if the compositor has no xdg-shell
         */
        public Popup open() {
            parent.surface.requireOpen("open a popup on");
            if (!parent.isShown()) {
                throw new IllegalStateException("Cannot open a popup on " + parent + ". Show it first.");
            }
            PopupRole.requireAllowedOn(parent.surface);
            XdgWmBase base = parent.toolkit.shell.xdgWmBase();
            if (grab != null) {
                PopupRole.makeRoomForGrab(parent.surface, parent.toolkit.surfaces);
            }
            Placement placement = new Placement(
                    width, height, rect[0], rect[1], rect[2], rect[3], offsetX, offsetY, anchor, gravity, adjustment);
            Popup popup = new Popup(parent, placement, transparent, base);
            try {
                popup.role.show(grab);
                return popup;
            } catch (RuntimeException | Error e) {
                popup.close();
                throw e;
            }
        }

        @Override
        public String toString() {
            return "Popup.Builder[" + width + "x" + height + " on " + parent + "]";
        }
    }

    private Popup(AppSurface parent, Placement placement, boolean transparent, XdgWmBase base) {
        super(parent.toolkit, placement.width(), placement.height(), transparent);
        this.parent = parent;
        this.role = new PopupRole(surface, parent.surface, placement, base);
    }

    /**
     * Starts describing a popup.
     *
     * @param parent a window, a layer surface, another popup, or a {@link CustomSurface} whose role allows it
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
        return role.x();
    }

    /** {@return the top edge, in the parent's logical coordinates} */
    public int y() {
        return role.y();
    }

    /** {@return the protocol object, which is closed once the popup is dismissed} */
    public XdgPopup xdgPopup() {
        return role.xdgPopup();
    }

    /** {@return the protocol object, which is closed once the popup is dismissed} */
    public XdgSurface xdgSurface() {
        return role.xdgSurface();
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
        Checks.requireSize(width, height, 1);
        return role.reposition(role.placement().withRect(x, y, width, height));
    }

    /**
     * Asks for another logical size. It needs version 3 of xdg-shell.
     *
     * @param width from 1 to 32767
     * @param height from 1 to 32767
     * @return false if the compositor cannot resize popups, or has dismissed this one
     */
    public boolean setSize(int width, int height) {
        Checks.requireSize(width, height, 1);
        return role.reposition(role.placement().withSize(width, height));
    }

    @Override
    public String toString() {
        return "Popup[at " + x() + "," + y() + ", " + describe();
    }
}
