package dev.waylark.testing.internal.shell;

import dev.waylark.server.WaylandServer;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import dev.waylark.server.protocol.xdgshell.XdgPositionerResource;
import dev.waylark.server.protocol.xdgshell.XdgSurfaceResource;
import dev.waylark.server.protocol.xdgshell.XdgWmBaseResource;
import dev.waylark.server.protocol.xdgshell.XdgWmBaseResource.Error;
import dev.waylark.testing.internal.scene.Scene;
import dev.waylark.testing.internal.scene.Surface;
import dev.waylark.testing.internal.seat.Seat;

/** One client's {@code xdg_wm_base}. */
public final class Shell implements XdgWmBaseResource.Listener {
    private final XdgWmBaseResource resource;
    private final Windows windows;
    private int surfaces;

    private Shell(XdgWmBaseResource resource, Windows windows) {
        this.resource = resource;
        this.windows = windows;
    }

    public static void offer(WaylandServer server, Scene scene, Seat seat) {
        var windows = new Windows(server::nextSerial, scene, seat);
        server.addGlobal(XdgWmBaseResource.INTERFACE, 6, bound -> bound.setListener(new Shell(bound, windows)));
    }

    @Override
    public void destroy() {
        if (surfaces > 0) {
            resource.postError(Error.DEFUNCT_SURFACES, "xdg_wm_base was destroyed before its surfaces");
        }
    }

    @Override
    public void createPositioner(XdgPositionerResource id) {
        id.setListener(new Positioner(id));
    }

    @Override
    public void getXdgSurface(XdgSurfaceResource id, WlSurfaceResource target) {
        Surface surface = Surface.of(target);
        var shellSurface = new ShellSurface(id, surface, resource, windows);
        if (!surface.takeRole("xdg_surface", shellSurface)) {
            resource.postError(Error.ROLE, target + " has a role already");
        } else if (surface.hasBuffer()) {
            resource.postError(Error.INVALID_SURFACE_STATE, target + " has a buffer already");
        } else {
            surfaces++;
            id.setListener(shellSurface);
            id.onDestroy(() -> {
                surfaces--;
                surface.dropRole();
            });
        }
    }
}
