package dev.waylark.testing.internal.shell;

import static java.util.Objects.requireNonNull;

import dev.waylark.server.protocol.wayland.WlSeatResource;
import dev.waylark.server.protocol.xdgshell.XdgPopupResource;
import dev.waylark.server.protocol.xdgshell.XdgPositionerResource;
import dev.waylark.server.protocol.xdgshell.XdgWmBaseResource;
import java.awt.Point;
import java.awt.Rectangle;

/** An {@code xdg_popup}. */
final class Popup implements XdgPopupResource.Listener, ShellSurface.Kind {
    final ShellSurface shell;
    final ShellSurface parent;
    boolean grabs;

    private final XdgPopupResource resource;
    private final Windows windows;

    /** Both are relative to the parent's geometry. */
    private Rectangle wanted;

    private Point offset = new Point();
    private boolean dismissed;

    Popup(
            XdgPopupResource resource,
            ShellSurface shell,
            ShellSurface parent,
            XdgPositionerResource positioner,
            Windows windows) {
        this.resource = resource;
        this.shell = shell;
        this.parent = parent;
        this.windows = windows;
        this.wanted = place(positioner);
        resource.setListener(this);
    }

    private Rectangle place(XdgPositionerResource positioner) {
        Rectangle room = windows.scene.screen();
        room.translate(-parent.position().x, -parent.position().y);
        Rectangle place = requireNonNull(positioner.listener(Positioner.class)).placeIn(room);
        if (place == null) {
            shell.base.postError(
                    XdgWmBaseResource.Error.INVALID_POSITIONER, "a positioner needs a size and an anchor rectangle");
        }
        return place == null ? new Rectangle() : place;
    }

    @Override
    public void introduce() {
        Rectangle place = wanted;
        resource.configure(place.x, place.y, place.width, place.height);
        shell.configure(() -> offset = place.getLocation());
    }

    @Override
    public void show() {
        if (!parent.isShown()) {
            dismiss();
        } else if (!dismissed) {
            windows.show(this);
        }
    }

    @Override
    public void hide() {
        windows.hide(this);
    }

    @Override
    public Point position() {
        Point corner = parent.position();
        return new Point(corner.x + offset.x, corner.y + offset.y);
    }

    /** Closes the popups on this one, and then this one. */
    void dismiss() {
        if (!dismissed) {
            dismissed = true;
            hide();
            resource.popupDone();
        }
    }

    @Override
    public void grab(WlSeatResource seat, int serial) {
        if (shell.isShown()) {
            resource.postError(XdgPopupResource.Error.INVALID_GRAB, "a popup must grab before it shows");
        } else if (parent.kind instanceof Popup below && !below.grabs) {
            resource.postError(XdgPopupResource.Error.INVALID_GRAB, "the parent is a popup that does not grab");
        }
        grabs = true;
    }

    @Override
    public void reposition(XdgPositionerResource positioner, int token) {
        wanted = place(positioner);
        if (shell.isIntroduced()) {
            resource.repositioned(token);
            introduce();
        }
    }

    @Override
    public void destroy() {
        if (!windows.popupsOn(shell).isEmpty()) {
            shell.base.postError(
                    XdgWmBaseResource.Error.NOT_THE_TOPMOST_POPUP, resource + " was destroyed before a popup on it");
        }
    }
}
