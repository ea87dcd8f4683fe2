package dev.waylark.toolkit;

import dev.waylark.protocol.xdgshell.XdgPositioner;
import dev.waylark.protocol.xdgshell.XdgPositioner.ConstraintAdjustment;
import dev.waylark.protocol.xdgshell.XdgWmBase;

/** The rules for placing a popup. */
final class Placement {
    int width = 200;
    int height = 200;
    int offsetX;
    int offsetY;
    XdgPositioner.Anchor anchor = XdgPositioner.Anchor.BOTTOM_LEFT;
    XdgPositioner.Gravity gravity = XdgPositioner.Gravity.BOTTOM_RIGHT;
    ConstraintAdjustment adjustment = ConstraintAdjustment.FLIP_X
            .or(ConstraintAdjustment.FLIP_Y)
            .or(ConstraintAdjustment.SLIDE_X)
            .or(ConstraintAdjustment.SLIDE_Y);

    private int rectX;
    private int rectY;
    private int rectWidth = 1;
    private int rectHeight = 1;

    void setSize(int newWidth, int newHeight) {
        AppSurface.requireSize(newWidth, newHeight, 1);
        width = newWidth;
        height = newHeight;
    }

    void setRect(int x, int y, int w, int h) {
        AppSurface.requireSize(w, h, 1);
        rectX = x;
        rectY = y;
        rectWidth = w;
        rectHeight = h;
    }

    Placement copy() {
        Placement copy = new Placement();
        copy.setSize(width, height);
        copy.setRect(rectX, rectY, rectWidth, rectHeight);
        copy.offsetX = offsetX;
        copy.offsetY = offsetY;
        copy.anchor = anchor;
        copy.gravity = gravity;
        copy.adjustment = adjustment;
        return copy;
    }

    /** The protocol counts from the corner of the title bar, and allows no rectangle that leaves the parent. */
    XdgPositioner positioner(XdgWmBase base, AppSurface parent, int[] contentOrigin) {
        int x = Math.clamp(rectX, 0, parent.width() - 1);
        int y = Math.clamp(rectY, 0, parent.height() - 1);
        XdgPositioner positioner = base.createPositioner();
        positioner.setSize(width, height);
        positioner.setAnchorRect(
                x + contentOrigin[0],
                y + contentOrigin[1],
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
