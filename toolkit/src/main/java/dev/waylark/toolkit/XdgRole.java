package dev.waylark.toolkit;

import dev.waylark.protocol.xdgdecoration.v1.ZxdgDecorationManagerV1;
import dev.waylark.protocol.xdgdecoration.v1.ZxdgToplevelDecorationV1;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A window on xdg-shell, with the compositor's title bar or none. */
final class XdgRole extends ToplevelRole implements XdgSurface.Listener, XdgToplevel.Listener {
    static final String DECORATION_MANAGER = "zxdg_decoration_manager_v1";

    private final XdgSurface xdgSurface;
    private final XdgToplevel toplevel;
    private @Nullable ZxdgToplevelDecorationV1 decoration;
    private boolean serverSide;
    private boolean decorationChanged;
    private int pendingWidth;
    private int pendingHeight;
    private int pendingStates;

    XdgRole(Window window) {
        super(window);
        xdgSurface = window.toolkit.globals.xdgWmBase().getXdgSurface(window.wlSurface());
        toplevel = xdgSurface.getToplevel();
        xdgSurface.setListener(this);
        toplevel.setListener(this);
    }

    @Override
    public void map() {
        Globals globals = window.toolkit.globals;
        if (globals.offers(DECORATION_MANAGER)) {
            decoration = globals.get(ZxdgDecorationManagerV1.INTERFACE, 1).getToplevelDecoration(toplevel);
            decoration.setListener(new ZxdgToplevelDecorationV1.Listener() {
                @Override
                public void configure(ZxdgToplevelDecorationV1.Mode mode) {
                    boolean now = mode == ZxdgToplevelDecorationV1.Mode.SERVER_SIDE;
                    decorationChanged |= now != serverSide;
                    serverSide = now;
                }
            });
            decoration.setMode(
                    window.wishes.decorated
                            ? ZxdgToplevelDecorationV1.Mode.SERVER_SIDE
                            : ZxdgToplevelDecorationV1.Mode.CLIENT_SIDE);
        }
        sendProperties();
        sendLimits();
        window.wlSurface().commit();
    }

    @Override
    public XdgSurface xdgSurface() {
        return xdgSurface;
    }

    @Override
    public XdgToplevel xdgToplevel() {
        return toplevel;
    }

    @Override
    public void sendTitle() {
        toplevel.setTitle(window.title());
    }

    @Override
    public void sendAppId() {
        if (!window.appId().isEmpty()) {
            toplevel.setAppId(window.appId());
        }
    }

    @Override
    public void sendGeometry() {
        sendLimits();
        sendSize();
    }

    @Override
    public boolean hasTitleBar() {
        return serverSide;
    }

    @Override
    public void destroy() {
        if (decoration != null) {
            decoration.close();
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
        window.listeners.flush();
    }

    @Override
    public void configureBounds(int width, int height) {
        window.wishes.boundsWidth = width;
        window.wishes.boundsHeight = height;
    }

    @Override
    public void wmCapabilities(ByteBuffer capabilities) {
        window.mapping.capabilities = bits(capabilities);
    }

    @Override
    public void configure(int serial) {
        xdgSurface.ackConfigure(serial);
        window.mapping.configure(pendingWidth, pendingHeight, pendingStates);
        sendSize();
        if (decorationChanged) {
            decorationChanged = false;
            window.listeners.post(SurfaceListeners.STATE_CHANGED);
        }
        window.listeners.flush();
    }

    private void sendLimits() {
        WindowWishes wishes = window.wishes;
        toplevel.setMinSize(wishes.leastWidth(), wishes.leastHeight());
        toplevel.setMaxSize(wishes.mostWidth(), wishes.mostHeight());
    }

    /** With its geometry stated, a maximised window breaks no rule by presenting one more frame of the old size. */
    private void sendSize() {
        xdgSurface.setWindowGeometry(0, 0, window.width(), window.height());
    }

    private static int bits(ByteBuffer values) {
        int bits = 0;
        while (values.remaining() >= Integer.BYTES) {
            bits |= WindowMapping.bit(values.getInt());
        }
        return bits;
    }
}
