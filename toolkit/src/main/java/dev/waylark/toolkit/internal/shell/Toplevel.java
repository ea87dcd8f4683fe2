package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.toolkit.internal.input.Seats;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;
import org.jspecify.annotations.Nullable;

/**
 * The role of a window. It keeps what the program has asked for, which outlives each {@link Showing}, and what the
 * compositor has granted.
 */
public final class Toplevel implements PopupParent, Framed {
    private static final int NOT_FLOATING = bit(XdgToplevel.State.MAXIMIZED_VALUE)
            | bit(XdgToplevel.State.FULLSCREEN_VALUE)
            | bit(XdgToplevel.State.TILED_LEFT_VALUE)
            | bit(XdgToplevel.State.TILED_RIGHT_VALUE)
            | bit(XdgToplevel.State.TILED_TOP_VALUE)
            | bit(XdgToplevel.State.TILED_BOTTOM_VALUE);

    final Family family;

    private final Surface surface;
    private final Shell shell;
    private final Globals globals;
    private final WindowSize size;

    private String title = "";
    private String appId = "";
    private boolean decorated;
    private @Nullable Overlay overlay;
    private @Nullable Shortcuts shortcuts;
    private @Nullable WindowIcon icon;
    private boolean wantsMaximized;
    private boolean wantsFullscreen;
    private @Nullable Monitor wantedMonitor;
    /** Whether the wish to be maximised or restored has yet to be sent. */
    private boolean maximizeOwed;

    private @Nullable Showing showing;
    private int states;
    /** A bit for each capability. A compositor that lists none has them all. */
    private int capabilities = -1;

    private boolean everMapped;

    public Toplevel(
            Surface surface,
            Shell shell,
            Surfaces surfaces,
            Globals globals,
            @Nullable Toplevel parent,
            boolean decorated) {
        this.surface = surface;
        this.shell = shell;
        this.globals = globals;
        family = new Family(this, surfaces, parent);
        this.decorated = decorated;
        size = new WindowSize(surface.extent().width(), surface.extent().height());
        surface.assign(this, null);
    }

    public @Nullable XdgToplevel xdgToplevel() {
        return showing instanceof XdgShowing xdg ? xdg.toplevel : null;
    }

    @Override
    public @Nullable XdgSurface xdgSurface() {
        return showing instanceof XdgShowing xdg ? xdg.xdgSurface : null;
    }

    public @Nullable ZwpFullscreenShellV1 fullscreenShell() {
        return showing instanceof KioskShowing kiosk ? kiosk.shell : null;
    }

    @Override
    public Surface surface() {
        return surface;
    }

    @Override
    public String title() {
        return title;
    }

    public String appId() {
        return appId;
    }

    public boolean isResizable() {
        return size.isResizable();
    }

    @Override
    public boolean canResize() {
        return size.mostWidth() == 0
                || size.mostHeight() == 0
                || size.mostWidth() > size.leastWidth()
                || size.mostHeight() > size.leastHeight();
    }

    public boolean hasTitleBar() {
        return showing instanceof XdgShowing xdg && xdg.hasTitleBar();
    }

    @Override
    public int barHeight() {
        return showing instanceof XdgShowing xdg ? xdg.barHeight(states) : 0;
    }

    @Override
    public boolean hasState(int state) {
        return (states & bit(state)) != 0;
    }

    @Override
    public boolean isFullscreen() {
        return hasState(XdgToplevel.State.FULLSCREEN_VALUE);
    }

    @Override
    public boolean supports(XdgToplevel.WmCapabilities capability) {
        return !(showing instanceof KioskShowing) && (capabilities & bit(capability.value())) != 0;
    }

    @Override
    public boolean isActive() {
        return showing != null;
    }

    /** Both are {@linkplain Checks#sendable sendable}. */
    public void setNames(String newTitle, String newAppId) {
        title = newTitle;
        appId = newAppId;
        if (showing != null) {
            showing.sendNames();
        }
    }

    public void setIcon(WindowIcon next) {
        WindowIcon old = icon;
        icon = next;
        if (showing instanceof XdgShowing xdg) {
            next.setOn(xdg.toplevel);
            surface.presenter().oweCommit();
        }
        if (old != null) {
            old.close();
        }
    }

    public void setSize(int width, int height) {
        size.request(width, height);
        if (showing instanceof KioskShowing kiosk) {
            kiosk.setSize(width, height);
        }
        applyGeometry();
    }

    public void setLimits(int minWidth, int minHeight, int maxWidth, int maxHeight) {
        size.setLimits(minWidth, minHeight, maxWidth, maxHeight);
        applyGeometry();
    }

    /** Two zeros free the shape. */
    public void setAspectRatio(int across, int down) {
        size.setRatio(across == 0 ? null : new AspectRatio(across, down));
        applyGeometry();
    }

    public void setDecorated(boolean now) {
        boolean changed = now != decorated;
        decorated = now;
        if (changed && showing instanceof XdgShowing xdg) {
            surface.beginChange();
            xdg.redecorate();
            applyGeometry();
        }
    }

    /** It comes before the first showing. */
    public void makeModal() {
        family.makeModal();
    }

    @Override
    public boolean isBlocked() {
        return family.isBlocked();
    }

    public Overlay overlay() {
        if (overlay == null) {
            overlay = new Overlay(surface, globals);
        }
        return overlay;
    }

    public void inhibitShortcuts(Seats seats) {
        if (shortcuts == null) {
            shortcuts = new Shortcuts(surface, seats, globals);
        }
    }

    public void restoreShortcuts() {
        if (shortcuts != null) {
            shortcuts.close();
            shortcuts = null;
        }
    }

    public boolean isShortcutsInhibited() {
        return shortcuts != null && shortcuts.isGranted();
    }

    public void setResizable(boolean resizable) {
        size.setResizable(resizable);
        applyGeometry();
    }

    @Override
    public void setMaximized(boolean maximized) {
        wantsMaximized = maximized;
        maximizeOwed = showing != null;
        sendMaximizedIfOwed();
    }

    public void setFullscreen(boolean fullscreen, @Nullable Monitor monitor) {
        wantsFullscreen = fullscreen;
        wantedMonitor = monitor;
        if (showing != null) {
            showing.sendFullscreen();
            maximizeOwed |= !fullscreen && wantsMaximized;
            sendMaximizedIfOwed();
            surface.flush();
        }
    }

    @Override
    public void minimize() {
        if (showing instanceof XdgShowing xdg) {
            xdg.toplevel.setMinimized();
        }
    }

    @Override
    public void move(WlSeat seat, int serial) {
        if (showing instanceof XdgShowing xdg) {
            xdg.toplevel.move(seat, serial);
        }
    }

    @Override
    public void resize(WlSeat seat, int serial, XdgToplevel.ResizeEdge edge) {
        if (showing instanceof XdgShowing xdg) {
            xdg.toplevel.resize(seat, serial, edge);
        }
    }

    @Override
    public void showMenu(WlSeat seat, int serial, int x, int y) {
        if (showing instanceof XdgShowing xdg) {
            xdg.toplevel.showWindowMenu(seat, serial, x, y);
        }
    }

    @Override
    public void requestClose() {
        if (!isBlocked()) {
            surface.requestClose();
            surface.flush();
        }
    }

    /** Delivers events until the compositor has given the window a size. */
    public void show() {
        if (showing != null) {
            return;
        }
        if (everMapped) {
            surface.dropBuffer();
        }
        everMapped = true;
        showing = shell.show(this);
        showing.map();
        surface.awaitConfigure();
        surface.flush();
        surface.presenter().appear();
        if (surface.isShown()) {
            Activation.useLaunchToken(globals, surface);
            family.shown();
            updateShortcuts();
        }
    }

    @Override
    public void withdraw() {
        Showing old = showing;
        showing = null;
        states = 0;
        size.forgetCompositor();
        maximizeOwed = false;
        family.withdrawn();
        updateShortcuts();
        if (old != null) {
            old.destroy();
        }
        if (surface.isClosed()) {
            restoreShortcuts();
            if (icon != null) {
                icon.close();
            }
            if (overlay != null) {
                overlay.close();
            }
        }
    }

    @Override
    public void outputsChanged() {
        if (showing instanceof KioskShowing kiosk) {
            kiosk.fitOutput();
        }
    }

    @Override
    public void rescaled() {
        if (showing instanceof XdgShowing xdg) {
            xdg.updateFrame();
        }
    }

    static int bit(int value) {
        return value >= 0 && value < Integer.SIZE ? 1 << value : 0;
    }

    @Nullable
    Showing showing() {
        return showing;
    }

    WindowSize size() {
        return size;
    }

    boolean isDecorated() {
        return decorated;
    }

    boolean wantsMaximized() {
        return wantsMaximized;
    }

    boolean wantsFullscreen() {
        return wantsFullscreen;
    }

    @Nullable
    Monitor wantedMonitor() {
        return wantedMonitor;
    }

    void forgetFullscreenWish() {
        wantsFullscreen = false;
        sendMaximizedIfOwed();
    }

    void setCapabilities(int bits) {
        capabilities = bits;
    }

    /** Takes a configure of the content's size, in which a length of 0 is left to us. */
    void configure(int offeredWidth, int offeredHeight, int newStates) {
        int changed = states ^ newStates;
        states = newStates;
        if (changed != 0) {
            surface.stateChanged();
        }
        // What the user chose is what the window comes back with after hiding.
        if ((changed & bit(XdgToplevel.State.MAXIMIZED_VALUE)) != 0 && !maximizeOwed) {
            wantsMaximized = hasState(XdgToplevel.State.MAXIMIZED_VALUE);
        }
        if ((changed & bit(XdgToplevel.State.FULLSCREEN_VALUE)) != 0) {
            wantsFullscreen = isFullscreen();
            sendMaximizedIfOwed();
        }
        if ((states & NOT_FLOATING) == 0) {
            size.offer(offeredWidth, offeredHeight, hasState(XdgToplevel.State.RESIZING_VALUE));
        } else if (isFullscreen()) {
            Monitor monitor = shell.likelyMonitor(surface, wantedMonitor);
            size.fill(
                    offeredWidth,
                    offeredHeight,
                    monitor == null ? 0 : monitor.state().width(),
                    monitor == null ? 0 : monitor.state().height());
        } else {
            size.impose(offeredWidth, offeredHeight);
        }
        surface.configure(size.width(), size.height());
    }

    /** Sends the parent and the icon, which belong to the {@code xdg_toplevel}. */
    void sendRelations(XdgToplevel toplevel) {
        family.sendParent();
        if (icon != null) {
            icon.setOn(toplevel);
        }
    }

    private void applyGeometry() {
        surface.resize(size.width(), size.height());
        if (showing != null) {
            showing.sendGeometry();
            surface.presenter().oweCommit();
        }
        surface.flush();
    }

    /**
     * When one of fullscreen and maximised is unset while the other holds, Weston 10 demands a size of 0 and ends the
     * connection for any other. So this waits for the end of fullscreen, and is then said again.
     */
    private void sendMaximizedIfOwed() {
        if (maximizeOwed && showing instanceof XdgShowing xdg && !wantsFullscreen) {
            maximizeOwed = false;
            if (wantsMaximized) {
                xdg.toplevel.setMaximized();
            } else {
                xdg.toplevel.unsetMaximized();
            }
        }
    }

    private void updateShortcuts() {
        if (shortcuts != null) {
            shortcuts.update();
        }
    }
}
