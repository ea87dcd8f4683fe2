package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.xdgshell.XdgPositioner;
import dev.waylark.protocol.xdgshell.XdgPositioner.ConstraintAdjustment;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.toolkit.internal.draw.Extent;

/** The rules for placing a popup of some size against a rectangle of its parent's content. */
public record Placement(
        int width,
        int height,
        int rectX,
        int rectY,
        int rectWidth,
        int rectHeight,
        int offsetX,
        int offsetY,
        XdgPositioner.Anchor anchor,
        XdgPositioner.Gravity gravity,
        ConstraintAdjustment adjustment) {
    public Placement withSize(int newWidth, int newHeight) {
        return new Placement(
                newWidth,
                newHeight,
                rectX,
                rectY,
                rectWidth,
                rectHeight,
                offsetX,
                offsetY,
                anchor,
                gravity,
                adjustment);
    }

    public Placement withRect(int x, int y, int w, int h) {
        return new Placement(width, height, x, y, w, h, offsetX, offsetY, anchor, gravity, adjustment);
    }

    /**
     * The protocol counts from the corner of the title bar. It allows no rectangle that leaves the parent, and no popup
     * that does not touch it: Mutter dismisses one. So the rectangle and the offset are cut short where they would.
     */
    XdgPositioner positioner(XdgWmBase base, Extent parent, int barHeight) {
        Axis across =
                new Axis(parent.width(), rectX, rectWidth, width, acrossOf(anchor.value()), acrossOf(gravity.value()));
        Axis down =
                new Axis(parent.height(), rectY, rectHeight, height, downOf(anchor.value()), downOf(gravity.value()));
        int shiftY = down.limit(offsetY, 0);
        // To meet at a corner is not to touch.
        int shiftX = across.limit(offsetX, down.overlap(shiftY, false) > 0 ? 0 : 1);
        int allowed = adjustment.value();
        if (across.overlap(shiftX, true) < (down.overlap(shiftY, false) > 0 ? 0 : 1)) {
            allowed = slideInstead(allowed, ConstraintAdjustment.FLIP_X, ConstraintAdjustment.SLIDE_X);
        }
        if (down.overlap(shiftY, true) < (across.overlap(shiftX, false) > 0 ? 0 : 1)) {
            allowed = slideInstead(allowed, ConstraintAdjustment.FLIP_Y, ConstraintAdjustment.SLIDE_Y);
        }

        XdgPositioner positioner = base.createPositioner();
        positioner.setSize(width, height);
        positioner.setAnchorRect(across.start, down.start + barHeight, across.length, down.length);
        positioner.setAnchor(anchor);
        positioner.setGravity(gravity);
        positioner.setConstraintAdjustment(ConstraintAdjustment.of(allowed));
        positioner.setOffset(shiftX, shiftY);
        if (positioner.version() >= XdgPositioner.SET_REACTIVE_SINCE) {
            positioner.setReactive();
        }
        return positioner;
    }

    /** A flip keeps the offset, and so can carry a popup off its parent. */
    private static int slideInstead(int allowed, ConstraintAdjustment flip, ConstraintAdjustment slide) {
        return (allowed & flip.value()) == 0 ? allowed : (allowed & ~flip.value()) | slide.value();
    }

    /** Anchors and gravities have the same values. */
    private static int acrossOf(int direction) {
        return switch (direction) {
            case XdgPositioner.Anchor.LEFT_VALUE,
                    XdgPositioner.Anchor.TOP_LEFT_VALUE,
                    XdgPositioner.Anchor.BOTTOM_LEFT_VALUE -> -1;
            case XdgPositioner.Anchor.RIGHT_VALUE,
                    XdgPositioner.Anchor.TOP_RIGHT_VALUE,
                    XdgPositioner.Anchor.BOTTOM_RIGHT_VALUE -> 1;
            default -> 0;
        };
    }

    private static int downOf(int direction) {
        return switch (direction) {
            case XdgPositioner.Anchor.TOP_VALUE,
                    XdgPositioner.Anchor.TOP_LEFT_VALUE,
                    XdgPositioner.Anchor.TOP_RIGHT_VALUE -> -1;
            case XdgPositioner.Anchor.BOTTOM_VALUE,
                    XdgPositioner.Anchor.BOTTOM_LEFT_VALUE,
                    XdgPositioner.Anchor.BOTTOM_RIGHT_VALUE -> 1;
            default -> 0;
        };
    }

    /** The placement along one axis. An anchor or a gravity is -1 for the start, 0 for the middle and 1 for the end. */
    private static final class Axis {
        final int start;
        final int length;
        private final int parent;
        private final int popup;
        private final int anchor;
        private final int gravity;

        Axis(int parent, int rectStart, int rectLength, int popup, int anchor, int gravity) {
            this.start = Math.clamp(rectStart, 0, parent - 1);
            this.length = Math.clamp((long) rectStart + rectLength - start, 1, parent - start);
            this.parent = parent;
            this.popup = popup;
            this.anchor = anchor;
            this.gravity = gravity;
        }

        /** The nearest offset that leaves the popup at least this much over the parent. */
        int limit(int offset, int least) {
            return Math.clamp(offset, least - popup - origin(false), parent - least - origin(false));
        }

        /** How much of the popup lies over the parent: 0 if they only meet, and less if there is a gap. */
        int overlap(int offset, boolean flipped) {
            int from = origin(flipped) + offset;
            return Math.min(from + popup, parent) - Math.max(from, 0);
        }

        private int origin(boolean flipped) {
            int sign = flipped ? -1 : 1;
            return start + length * (1 + sign * anchor) / 2 - popup * (1 - sign * gravity) / 2;
        }
    }
}
