package dev.waylark.testing.internal.scene;

import dev.waylark.server.protocol.wayland.WlRegionResource;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A {@code wl_region}. */
final class Region implements WlRegionResource.Listener {
    private record Change(Rectangle area, boolean adds) {}

    private final List<Change> changes = new ArrayList<>();

    @Override
    public void add(int x, int y, int width, int height) {
        changes.add(new Change(new Rectangle(x, y, width, height), true));
    }

    @Override
    public void subtract(int x, int y, int width, int height) {
        changes.add(new Change(new Rectangle(x, y, width, height), false));
    }

    /** Returns the region as it is now. The last change that covers a point decides. */
    Predicate<Point> snapshot() {
        List<Change> newestFirst = List.copyOf(changes.reversed());
        return point -> newestFirst.stream()
                .filter(change -> change.area.contains(point))
                .findFirst()
                .map(Change::adds)
                .orElse(false);
    }
}
