package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.xdgdecoration.v1.ZxdgDecorationManagerV1;
import dev.waylark.protocol.xdgdecoration.v1.ZxdgToplevelDecorationV1;
import dev.waylark.protocol.xdgdialog.v1.XdgDialogV1;
import dev.waylark.protocol.xdgdialog.v1.XdgWmDialogV1;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.surface.Surface;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A window on xdg-shell, with the compositor's frame, ours or none. The protocol's sizes include our title bar, and
 * those of every other class do not, so they are converted here.
 */
final class XdgShowing implements Showing, XdgSurface.Listener, XdgToplevel.Listener {
    final XdgSurface xdgSurface;
    final XdgToplevel toplevel;
    private final Toplevel window;
    private final Surface surface;
    private final Globals globals;
    private final Frame.@Nullable Maker frames;
    private final FullscreenAnswer answer;
    private @Nullable ZxdgToplevelDecorationV1 decoration;
    private @Nullable XdgDialogV1 dialog;
    private @Nullable Frame frame;
    private boolean serverSide;
    private boolean decorationChanged;
    private boolean limitsLifted;
    private boolean refilled;
    private @Nullable WlCallback lifting;
    private int pendingWidth;
    private int pendingHeight;
    private int pendingStates;
    private int boundsWidth;
    private int boundsHeight;

    /** The window's latest geometry outside fullscreen. */
    private int windowedWidth;

    private int windowedHeight;

    /** With no maker, the window gets no frame of ours. */
    XdgShowing(Toplevel window, XdgWmBase base, Globals globals, Frame.@Nullable Maker frames) {
        this.window = window;
        this.surface = window.surface();
        this.globals = globals;
        this.frames = frames;
        answer = new FullscreenAnswer(window);
        xdgSurface = base.getXdgSurface(surface.wlSurface());
        toplevel = xdgSurface.getToplevel();
        xdgSurface.setListener(this);
        toplevel.setListener(this);
    }

    @Override
    public void map() {
        if (globals.offers("zxdg_decoration_manager_v1")) {
            negotiateDecoration();
        } else {
            chooseFrame();
        }
        sendNames();
        if (window.wantsMaximized()) {
            toplevel.setMaximized();
        }
        if (window.wantsFullscreen()) {
            sendFullscreen();
        }
        window.sendRelations(toplevel);
        if (window.family.isModal() && globals.offers("xdg_wm_dialog_v1")) {
            dialog = globals.get(XdgWmDialogV1.INTERFACE, 1).getXdgDialog(toplevel);
            dialog.setModal();
        }
        sendLimits();
        surface.wlSurface().commit();
    }

    @Override
    public void sendNames() {
        toplevel.setTitle(window.title());
        if (!window.appId().isEmpty()) {
            toplevel.setAppId(window.appId());
        }
        updateFrame();
    }

    @Override
    public void sendGeometry() {
        sendLimits();
        sendSize();
    }

    @Override
    public void sendFullscreen() {
        if (followFullscreenWithLimits()) {
            surface.presenter().commitIfOurs();
        }
        if (window.wantsFullscreen()) {
            toplevel.setFullscreen(Monitor.proxyOf(window.wantedMonitor()));
            answer.expect();
        } else {
            toplevel.unsetFullscreen();
        }
    }

    @Override
    public void destroy() {
        closeFrame();
        answer.close();
        if (lifting != null) {
            lifting.close();
        }
        if (decoration != null) {
            decoration.close();
        }
        if (dialog != null) {
            dialog.close();
        }
        toplevel.close();
        xdgSurface.close();
    }

    @Override
    public void configure(int width, int height, ByteBuffer states) {
        pendingWidth = width;
        pendingHeight = height;
        pendingStates = bits(states);
    }

    @Override
    public void close() {
        window.requestClose();
    }

    @Override
    public void configureBounds(int width, int height) {
        boundsWidth = width;
        boundsHeight = height;
    }

    @Override
    public void wmCapabilities(ByteBuffer capabilities) {
        window.setCapabilities(bits(capabilities));
    }

    @Override
    public void configure(int serial) {
        surface.beginChange();
        xdgSurface.ackConfigure(serial);
        if (decoration != null && (decorationChanged || !surface.isShown())) {
            chooseFrame();
            sendLimits();
        }
        if (decorationChanged) {
            decorationChanged = false;
            surface.stateChanged();
        }
        if (surface.isShown()) {
            answer.configured((pendingStates & Toplevel.bit(XdgToplevel.State.FULLSCREEN_VALUE)) != 0);
        }
        int bar = barHeight(pendingStates);
        window.size().setBounds(boundsWidth, withoutBar(boundsHeight, barHeight(0)));
        window.configure(pendingWidth, withoutBar(pendingHeight, bar), pendingStates);
        followFullscreen();
        sendSize();
        surface.flush();
    }

    /** A wish that was refused would keep the limits lifted, and hold back every request to maximise. */
    void followFullscreen() {
        if (answer.isRefusal()) {
            window.forgetFullscreenWish();
        }
        followFullscreenWithLimits();
    }

    boolean hasTitleBar() {
        return serverSide || frame != null;
    }

    /** The height of our title bar for a window in these states. */
    int barHeight(int states) {
        return frame == null || (states & Toplevel.bit(XdgToplevel.State.FULLSCREEN_VALUE)) != 0
                ? 0
                : frame.barHeight();
    }

    /** Follows the window's wish for a frame. Where the compositor may draw one, ours waits for its answer. */
    void redecorate() {
        if (decoration != null) {
            askForDecoration(decoration);
            decorationChanged = true;
        }
        if (decoration == null || !window.isDecorated()) {
            chooseFrame();
            surface.stateChanged();
        }
    }

    void updateFrame() {
        if (frame != null && surface.isShown()) {
            frame.changed();
        }
    }

    private void negotiateDecoration() {
        decoration = globals.get(ZxdgDecorationManagerV1.INTERFACE, 1).getToplevelDecoration(toplevel);
        decoration.setListener(new ZxdgToplevelDecorationV1.Listener() {
            @Override
            public void configure(ZxdgToplevelDecorationV1.Mode mode) {
                boolean now = mode == ZxdgToplevelDecorationV1.Mode.SERVER_SIDE;
                decorationChanged |= now != serverSide;
                if (now != serverSide && now == window.isDecorated() && surface.isShown()) {
                    window.size().declineNextOffer();
                }
                serverSide = now;
            }
        });
        askForDecoration(decoration);
    }

    private void askForDecoration(ZxdgToplevelDecorationV1 negotiation) {
        negotiation.setMode(
                window.isDecorated()
                        ? ZxdgToplevelDecorationV1.Mode.SERVER_SIDE
                        : ZxdgToplevelDecorationV1.Mode.CLIENT_SIDE);
    }

    private void chooseFrame() {
        int oldBar = barHeight(0);
        if (serverSide || !window.isDecorated()) {
            closeFrame();
        } else if (frame == null && frames != null) {
            frame = frames.frame(window);
        }
        if (surface.isShown()) {
            window.size().barShrank(oldBar - barHeight(0), window.isFullscreen());
        }
    }

    private void closeFrame() {
        if (frame != null) {
            frame.close();
            frame = null;
        }
    }

    /**
     * Mutter 43 keeps a fullscreen window within its limits, so they are lifted meanwhile. That takes a commit.
     *
     * @return whether limits are newly lifted
     */
    private boolean followFullscreenWithLimits() {
        if (limitsLifted == (window.wantsFullscreen() || window.isFullscreen())) {
            return false;
        }
        sendLimits();
        WindowSize size = window.size();
        boolean lifted = limitsLifted
                && surface.isShown()
                && (size.leastWidth() | size.leastHeight() | size.mostWidth() | size.mostHeight()) != 0;
        if (lifted && lifting == null) {
            lifting = surface.wlSurface().frame();
            lifting.setListener(new WlCallback.Listener() {
                @Override
                public void done(int time) {
                    lifting = null;
                    refillMonitor();
                }
            });
        }
        surface.presenter().oweCommit();
        return lifted;
    }

    /**
     * The commit that lifted the limits has been shown. If it came after fullscreen began, as a driver's does, Mutter 43
     * does not look again by itself, and has to be led out of fullscreen and back. That is tried once.
     */
    private void refillMonitor() {
        boolean misfit = window.isFullscreen()
                && window.wantsFullscreen()
                && isHeldByOldLimits()
                && !surface.monitors().isEmpty();
        for (Monitor monitor : surface.monitors()) {
            // A fractional scale may be rounded either way.
            misfit &= Math.abs(monitor.state().width() - surface.extent().width()) > 1
                    || Math.abs(monitor.state().height() - surface.extent().height()) > 1;
        }
        refilled = misfit && !refilled;
        if (refilled) {
            toplevel.unsetFullscreen();
            sendFullscreen();
        }
    }

    /**
     * Where the limits shut the monitor's size out, Mutter 43 offers the size that the window had, cut to them. Comparing
     * with the monitor does not tell, since a Mutter that scales by whole numbers states that in pixels.
     */
    private boolean isHeldByOldLimits() {
        WindowSize size = window.size();
        int bar = barHeight(0);
        return (pendingWidth == windowedWidth && pendingHeight == windowedHeight)
                || isAt(pendingWidth, size.leastWidth(), 0)
                || isAt(pendingWidth, size.mostWidth(), 0)
                || isAt(pendingHeight, size.leastHeight(), bar)
                || isAt(pendingHeight, size.mostHeight(), bar);
    }

    private static boolean isAt(int length, int limit, int bar) {
        return limit > 0 && length == limit + bar;
    }

    private void sendLimits() {
        limitsLifted = window.wantsFullscreen() || window.isFullscreen();
        if (limitsLifted) {
            toplevel.setMinSize(0, 0);
            toplevel.setMaxSize(0, 0);
            return;
        }
        WindowSize size = window.size();
        int bar = barHeight(0);
        toplevel.setMinSize(
                size.leastWidth(), size.leastHeight() > 0 || bar > 0 ? Math.max(size.leastHeight(), 1) + bar : 0);
        toplevel.setMaxSize(size.mostWidth(), size.mostHeight() > 0 ? size.mostHeight() + bar : 0);
    }

    /** With its geometry stated, a maximised window breaks no rule by presenting one more frame of the old size. */
    private void sendSize() {
        int bar = window.barHeight();
        if (!window.isFullscreen()) {
            windowedWidth = surface.extent().width();
            windowedHeight = surface.extent().height() + bar;
        }
        xdgSurface.setWindowGeometry(
                0, -bar, surface.extent().width(), surface.extent().height() + bar);
        updateFrame();
    }

    private static int withoutBar(int height, int bar) {
        return height > 0 ? Math.max(1, height - bar) : 0;
    }

    private static int bits(ByteBuffer values) {
        int bits = 0;
        while (values.remaining() >= Integer.BYTES) {
            bits |= Toplevel.bit(values.getInt());
        }
        return bits;
    }
}
