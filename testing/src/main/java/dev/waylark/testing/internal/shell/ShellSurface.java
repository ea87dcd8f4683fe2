package dev.waylark.testing.internal.shell;

import dev.waylark.server.Resource;
import dev.waylark.server.protocol.xdgshell.XdgPopupResource;
import dev.waylark.server.protocol.xdgshell.XdgPositionerResource;
import dev.waylark.server.protocol.xdgshell.XdgSurfaceResource;
import dev.waylark.server.protocol.xdgshell.XdgSurfaceResource.Error;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource;
import dev.waylark.server.protocol.xdgshell.XdgWmBaseResource;
import dev.waylark.testing.internal.scene.Placed;
import dev.waylark.testing.internal.scene.Surface;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code xdg_surface}: the exchange of configures, and the window's geometry. */
final class ShellSurface implements XdgSurfaceResource.Listener, Surface.Role {
    /** A toplevel or a popup. */
    interface Kind {
        /** Sends the configure that answers the first commit. */
        void introduce();

        /** Runs after each commit that leaves a buffer. */
        void show();

        /** Runs when there is no buffer or no role any more. */
        void hide();

        /** Returns the top left corner of the geometry, on the screen. */
        Point position();
    }

    private record Configure(int serial, Runnable onCommit) {}

    final Surface surface;
    final XdgWmBaseResource base;

    @Nullable
    Kind kind;

    private final XdgSurfaceResource resource;
    private final Windows windows;
    private final List<Configure> outstanding = new ArrayList<>();
    private @Nullable Configure acknowledged;
    private @Nullable Rectangle pendingGeometry;
    private @Nullable Rectangle geometry;
    private boolean introduced;
    private boolean configured;
    private boolean shown;

    ShellSurface(XdgSurfaceResource resource, Surface surface, XdgWmBaseResource base, Windows windows) {
        this.resource = resource;
        this.surface = surface;
        this.base = base;
        this.windows = windows;
    }

    /** Returns the part of the surface that counts as the window. */
    Rectangle geometry() {
        return geometry == null ? surface.extent() : geometry;
    }

    Point position() {
        return kind == null ? new Point() : kind.position();
    }

    Placed placed() {
        Point corner = position();
        Rectangle window = geometry();
        return new Placed(surface, corner.x - window.x, corner.y - window.y);
    }

    boolean isIntroduced() {
        return introduced;
    }

    boolean isShown() {
        return shown;
    }

    /** Ends a configure sequence. The action runs at the commit after the client has acknowledged it. */
    void configure(Runnable onCommit) {
        var configure = new Configure(windows.serials.getAsInt(), onCommit);
        outstanding.add(configure);
        resource.configure(configure.serial);
    }

    @Override
    public void getToplevel(XdgToplevelResource id) {
        become(id, new Toplevel(id, this, windows));
    }

    @Override
    public void getPopup(XdgPopupResource id, @Nullable XdgSurfaceResource parent, XdgPositionerResource positioner) {
        ShellSurface owner = parent == null ? null : parent.listener(ShellSurface.class);
        if (parent == null) {
            become(id, new Orphan(base));
        } else if (owner == null || owner.kind == null) {
            base.postError(
                    XdgWmBaseResource.Error.INVALID_POPUP_PARENT, "a popup needs a toplevel or a popup as its parent");
        } else {
            become(id, new Popup(id, this, owner, positioner, windows));
        }
    }

    private void become(Resource object, Kind chosen) {
        if (kind != null) {
            resource.postError(Error.ALREADY_CONSTRUCTED, "the xdg_surface is a toplevel or a popup already");
            return;
        }
        kind = chosen;
        object.onDestroy(() -> {
            unmap(chosen);
            kind = null;
        });
    }

    @Override
    public void setWindowGeometry(int x, int y, int width, int height) {
        if (requireKind() && (width <= 0 || height <= 0)) {
            resource.postError(Error.INVALID_SIZE, "a window cannot be " + width + "x" + height);
        }
        pendingGeometry = new Rectangle(x, y, width, height);
    }

    @Override
    public void ackConfigure(int serial) {
        int index = outstanding.stream().map(Configure::serial).toList().indexOf(serial);
        if (requireKind() && index < 0) {
            resource.postError(Error.INVALID_SERIAL, "no configure with the serial " + serial + " is outstanding");
        } else if (index >= 0) {
            acknowledged = outstanding.get(index);
            outstanding.subList(0, index + 1).clear();
            configured = introduced;
        }
    }

    private boolean requireKind() {
        if (kind == null) {
            resource.postError(Error.NOT_CONSTRUCTED, "the xdg_surface must first become a toplevel or a popup");
        }
        return kind != null;
    }

    @Override
    public void destroy() {
        if (kind != null) {
            resource.postError(Error.DEFUNCT_ROLE_OBJECT, "the xdg_surface was destroyed before its toplevel or popup");
        }
    }

    @Override
    public boolean outlivesSurface() {
        return kind != null;
    }

    @Override
    public void committed() {
        Kind role = kind;
        geometry = pendingGeometry;
        if (role == null) {
            return;
        }
        if (surface.hasPicture() && !configured) {
            resource.postError(Error.UNCONFIGURED_BUFFER, "a buffer was committed before a configure was acknowledged");
        } else if (surface.hasPicture()) {
            if (acknowledged != null) {
                acknowledged.onCommit.run();
                acknowledged = null;
            }
            shown = true;
            role.show();
        } else if (shown) {
            unmap(role);
        } else if (!introduced) {
            introduced = true;
            role.introduce();
        }
    }

    private void unmap(Kind role) {
        introduced = false;
        configured = false;
        shown = false;
        acknowledged = null;
        role.hide();
    }
}
