package dev.waylark.testing.internal.seat;

import dev.waylark.server.Resource;
import dev.waylark.testing.internal.scene.Surface;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The objects of one kind that clients have made, such as their keyboards. */
final class Devices<T extends Resource> {
    private final Set<T> live = new LinkedHashSet<>();

    void add(T device) {
        live.add(device);
        device.onDestroy(() -> live.remove(device));
    }

    /** Returns those of the surface's client, and none if there is no surface. */
    List<T> of(@Nullable Surface surface) {
        return live.stream().filter(device -> owns(device, surface)).toList();
    }

    static boolean owns(Resource device, @Nullable Surface surface) {
        return surface != null && surface.resource().client() == device.client();
    }
}
