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

    /** The protocol counts from the corner of the title bar, and allows no rectangle that leaves the parent. */
    XdgPositioner positioner(XdgWmBase base, Extent parent, int barHeight) {
        int x = Math.clamp(rectX, 0, parent.width() - 1);
        int y = Math.clamp(rectY, 0, parent.height() - 1);
        XdgPositioner positioner = base.createPositioner();
        positioner.setSize(width, height);
        positioner.setAnchorRect(
                x,
                y + barHeight,
                Math.clamp((long) rectX + rectWidth - x, 1, parent.width() - x),
                Math.clamp((long) rectY + rectHeight - y, 1, parent.height() - y));
        positioner.setAnchor(anchor);
        positioner.setGravity(gravity);
        positioner.setConstraintAdjustment(adjustment);
        positioner.setOffset(offsetX, offsetY);
        if (positioner.version() >= XdgPositioner.SET_REACTIVE_SINCE) {
            positioner.setReactive();
        }
        return positioner;
    }
}
