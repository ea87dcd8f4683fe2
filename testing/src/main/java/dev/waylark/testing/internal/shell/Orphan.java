package dev.waylark.testing.internal.shell;

import dev.waylark.server.protocol.xdgshell.XdgWmBaseResource;
import java.awt.Point;

/**
 * An {@code xdg_popup} that was made with no parent. Another protocol has until the first commit to give it one, and
 * this desktop has no such protocol.
 */
record Orphan(XdgWmBaseResource base) implements ShellSurface.Kind {
    @Override
    public void introduce() {
        base.postError(XdgWmBaseResource.Error.INVALID_POPUP_PARENT, "a popup was committed with no parent");
    }

    @Override
    public void show() {}

    @Override
    public void hide() {}

    @Override
    public Point position() {
        return new Point();
    }
}
