package dev.waylark.testing.internal.shell;

import dev.waylark.server.protocol.xdgshell.XdgPositionerResource;
import dev.waylark.server.protocol.xdgshell.XdgPositionerResource.ConstraintAdjustment;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;

/** An {@code xdg_positioner}. */
final class Positioner implements XdgPositionerResource.Listener {
    /** By the number of an anchor or a gravity: -1 is left or up, 0 the middle, and 1 right or down. */
    private static final int[] ACROSS = {0, 0, 0, -1, 1, -1, -1, 1, 1};

    private static final int[] DOWN = {0, -1, 1, 0, 0, -1, 1, -1, 1};

    /** A stretch of one axis. */
    private record Span(int start, int length) {
        int end() {
            return start + length;
        }

        boolean holds(Span other) {
            return other.start >= start && other.end() <= end();
        }

        /** Returns a span that starts from one of this one's ends, or from its middle, and grows to a side. */
        Span beside(int from, int towards, int shift, int size) {
            return new Span(start + (from + 1) * length / 2 + (towards - 1) * size / 2 + shift, size);
        }
    }

    private final XdgPositionerResource resource;
    private @Nullable Dimension size;
    private @Nullable Rectangle around;
    private int anchor;
    private int gravity;
    private int adjustments;
    private Point offset = new Point();

    Positioner(XdgPositionerResource resource) {
        this.resource = resource;
    }

    /** Returns null if the client has not said enough. */
    @Nullable
    Rectangle placeIn(Rectangle room) {
        if (size == null || around == null) {
            return null;
        }
        var across = new Span(around.x, around.width);
        var down = new Span(around.y, around.height);
        Span x = fit(
                across.beside(ACROSS[anchor], ACROSS[gravity], offset.x, size.width),
                across.beside(-ACROSS[anchor], -ACROSS[gravity], offset.x, size.width),
                new Span(room.x, room.width),
                adjustments);
        // Each adjustment's bit for y follows its bit for x.
        Span y = fit(
                down.beside(DOWN[anchor], DOWN[gravity], offset.y, size.height),
                down.beside(-DOWN[anchor], -DOWN[gravity], offset.y, size.height),
                new Span(room.y, room.height),
                adjustments >> 1);
        return new Rectangle(x.start, y.start, x.length, y.length);
    }

    private static Span fit(Span wanted, Span flipped, Span room, int allowed) {
        Span span = wanted;
        if (!room.holds(span) && (allowed & ConstraintAdjustment.FLIP_X_VALUE) != 0 && room.holds(flipped)) {
            span = flipped;
        }
        if ((allowed & ConstraintAdjustment.SLIDE_X_VALUE) != 0) {
            span = new Span(Math.max(room.start, Math.min(span.start, room.end() - span.length)), span.length);
        }
        int start = Math.max(span.start, room.start);
        int end = Math.min(span.end(), room.end());
        return (allowed & ConstraintAdjustment.RESIZE_X_VALUE) != 0 && end > start
                ? new Span(start, end - start)
                : span;
    }

    @Override
    public void setSize(int width, int height) {
        require(width > 0 && height > 0, "a popup of " + width + "x" + height);
        size = new Dimension(width, height);
    }

    @Override
    public void setAnchorRect(int x, int y, int width, int height) {
        require(width >= 0 && height >= 0, "an anchor rectangle of " + width + "x" + height);
        around = new Rectangle(x, y, width, height);
    }

    @Override
    public void setAnchor(XdgPositionerResource.Anchor chosen) {
        require(chosen.isKnown(), "the anchor " + chosen);
        anchor = chosen.value();
    }

    @Override
    public void setGravity(XdgPositionerResource.Gravity chosen) {
        require(chosen.isKnown(), "the gravity " + chosen);
        gravity = chosen.value();
    }

    @Override
    public void setConstraintAdjustment(ConstraintAdjustment allowed) {
        adjustments = allowed.value();
    }

    @Override
    public void setOffset(int x, int y) {
        offset = new Point(x, y);
    }

    private void require(boolean valid, String what) {
        if (!valid) {
            resource.postError(XdgPositionerResource.Error.INVALID_INPUT, "there cannot be " + what);
        }
    }
}
