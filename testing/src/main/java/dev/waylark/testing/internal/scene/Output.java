package dev.waylark.testing.internal.scene;

import dev.waylark.server.protocol.wayland.WlOutputResource;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The one monitor, at 60 Hz and a scale of 1. It tells each surface when it comes and goes. */
final class Output {
    static final int REFRESH_MILLIHERTZ = 60_000;

    private static final int PIXELS_PER_MILLIMETRE = 4;

    private final Map<WlOutputResource, Set<Surface>> entered = new LinkedHashMap<>();
    private final Rectangle screen;

    Output(Rectangle screen) {
        this.screen = screen;
    }

    void bind(WlOutputResource output) {
        output.geometry(
                0,
                0,
                screen.width / PIXELS_PER_MILLIMETRE,
                screen.height / PIXELS_PER_MILLIMETRE,
                WlOutputResource.Subpixel.UNKNOWN,
                "Waylark",
                "scripted",
                WlOutputResource.Transform.NORMAL);
        output.mode(WlOutputResource.Mode.CURRENT, screen.width, screen.height, REFRESH_MILLIHERTZ);
        output.scale(1);
        output.name("SCRIPTED-1");
        output.description("The scripted desktop");
        output.done();
        entered.put(output, new LinkedHashSet<>());
        output.onDestroy(() -> entered.remove(output));
    }

    void show(List<Surface> visible) {
        entered.forEach((output, surfaces) -> {
            surfaces.stream()
                    .filter(surface -> !visible.contains(surface))
                    .forEach(gone -> gone.resource().leave(output));
            surfaces.retainAll(visible);
            for (Surface surface : visible) {
                if (surface.resource().client() == output.client() && surfaces.add(surface)) {
                    surface.resource().enter(output);
                }
            }
        });
    }
}
