package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.toolkit.internal.surface.Surface;

/** A window as its {@link Frame} sees it. A serial is that of the press which asks. */
public interface Framed {
    /** The content, with its size and scale. */
    Surface surface();

    String title();

    /** Whether the user may change the size: the program allows it, and the limits leave room. */
    boolean canResize();

    /** Asks about one of the {@code _VALUE} constants of {@link XdgToplevel.State}. */
    boolean hasState(int state);

    boolean supports(XdgToplevel.WmCapabilities capability);

    void move(WlSeat seat, int serial);

    void resize(WlSeat seat, int serial, XdgToplevel.ResizeEdge edge);

    /** The position is in the content's coordinates, so it is negative within the title bar. */
    void showMenu(WlSeat seat, int serial, int x, int y);

    void setMaximized(boolean maximized);

    void minimize();

    /** Tells the program's listeners, which may close the window and its frame within this call. */
    void requestClose();
}
