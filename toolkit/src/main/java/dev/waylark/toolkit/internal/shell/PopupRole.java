package dev.waylark.toolkit.internal.shell;

import static java.util.Objects.requireNonNull;

import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.xdgshell.XdgPopup;
import dev.waylark.protocol.xdgshell.XdgPositioner;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;
import org.jspecify.annotations.Nullable;

/** The role of a menu or tooltip. Its protocol objects are made once, and it never comes back after they have gone. */
public final class PopupRole implements PopupParent, XdgSurface.Listener, XdgPopup.Listener {
    private final Surface surface;
    private final Surface parent;
    private final PopupParent parentRole;
    private final XdgWmBase base;
    private final XdgSurface xdgSurface;
    private final XdgPopup xdgPopup;
    private Placement placement;
    private @Nullable WlSeat grabbed;
    private int x;
    private int y;
    private int pendingX;
    private int pendingY;
    private int pendingWidth;
    private int pendingHeight;

    public PopupRole(Surface surface, Surface parent, Placement placement, XdgWmBase base) {
        this.surface = surface;
        this.parent = parent;
        this.parentRole = (PopupParent) requireNonNull(parent.role());
        this.placement = placement;
        this.base = base;
        xdgSurface = base.getXdgSurface(surface.wlSurface());
        try (XdgPositioner positioner = positioner()) {
            xdgPopup = xdgSurface.getPopup(parentRole.xdgSurface(), positioner);
        }
        parentRole.adopt(xdgPopup);
        xdgSurface.setListener(this);
        xdgPopup.setListener(this);
        surface.assign(this, parent);
    }

    public static void requireAllowedOn(Surface parent) {
        if (!(parent.role() instanceof PopupParent role && role.allowsPopups())) {
            throw new IllegalStateException("The role of " + parent + " has no popups. Open it on a window.");
        }
    }

    /** Grabs nest in one chain. Any other arrangement is a protocol error. */
    public static void makeRoomForGrab(Surface parent, Surfaces surfaces) {
        if (parent.role() instanceof PopupRole popup && popup.grabbed == null) {
            throw new IllegalStateException("A popup with a grab cannot hang from " + parent + ", which has none");
        }
        for (Surface other : surfaces.snapshot().reversed()) {
            if (other.role() instanceof PopupRole popup && popup.grabbed != null && !popup.isAtOrAbove(parent)) {
                other.dismiss();
            }
        }
    }

    /** Delivers events until the compositor has placed or dismissed the popup. With a seat, it is a menu. */
    public void show(@Nullable SeatDevices grab) {
        if (grab != null) {
            xdgPopup.grab(grab.wlSeat(), grab.serials().press());
            grabbed = grab.wlSeat();
        }
        surface.wlSurface().commit();
        surface.awaitConfigure();
        surface.presenter().appear();
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public Placement placement() {
        return placement;
    }

    public XdgPopup xdgPopup() {
        return xdgPopup;
    }

    @Override
    public XdgSurface xdgSurface() {
        return xdgSurface;
    }

    /** Tells whether the compositor could be asked. */
    public boolean reposition(Placement next) {
        surface.requireOpen("change");
        placement = next;
        if (!isActive() || xdgPopup.version() < XdgPopup.REPOSITION_SINCE) {
            return false;
        }
        try (XdgPositioner positioner = positioner()) {
            xdgPopup.reposition(positioner, 0);
        }
        return true;
    }

    @Override
    public boolean isActive() {
        return !xdgPopup.isClosed();
    }

    @Override
    public boolean grabs(WlSeat seat) {
        return seat.equals(grabbed);
    }

    @Override
    public void withdraw() {
        grabbed = null;
        xdgPopup.close();
        xdgSurface.close();
    }

    @Override
    public void configure(int x, int y, int width, int height) {
        pendingX = x;
        pendingY = y;
        pendingWidth = width;
        pendingHeight = height;
    }

    @Override
    public void configure(int serial) {
        surface.beginChange();
        xdgSurface.ackConfigure(serial);
        int top = pendingY - parentRole.barHeight();
        if (x != pendingX || y != top) {
            x = pendingX;
            y = top;
            surface.stateChanged();
        }
        Extent now = surface.extent();
        surface.configure(
                pendingWidth > 0 ? pendingWidth : now.width(), pendingHeight > 0 ? pendingHeight : now.height());
        surface.flush();
    }

    @Override
    public void popupDone() {
        surface.dismiss();
    }

    private XdgPositioner positioner() {
        return placement.positioner(base, parent.extent(), parentRole.barHeight());
    }

    private boolean isAtOrAbove(Surface other) {
        return other.equals(surface) || (other.role() instanceof PopupRole popup && isAtOrAbove(popup.parent));
    }
}
