package dev.waylark.toolkit.internal.shell;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerShellV1;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1.Anchor;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1.KeyboardInteractivity;
import dev.waylark.protocol.xdgshell.XdgPopup;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.toolkit.internal.surface.Surface;
import org.jspecify.annotations.Nullable;

/** The role of a bar, wallpaper or overlay. Once the compositor has withdrawn it, changes are dropped. */
public final class LayerRole implements PopupParent, ZwlrLayerSurfaceV1.Listener {
    public static final Anchor ACROSS = Anchor.LEFT.or(Anchor.RIGHT);
    public static final Anchor DOWN = Anchor.TOP.or(Anchor.BOTTOM);
    private static final int ON_DEMAND_SINCE = 4;

    private final Surface surface;
    private final ZwlrLayerSurfaceV1 layerSurface;
    private int askedWidth;
    private int askedHeight;
    private Anchor anchor = ACROSS.or(DOWN);

    public LayerRole(Surface surface, ZwlrLayerSurfaceV1 layerSurface) {
        this.surface = surface;
        this.layerSurface = layerSurface;
        layerSurface.setListener(this);
        surface.assign(this, null);
    }

    public ZwlrLayerSurfaceV1 layerSurface() {
        return layerSurface;
    }

    /** Delivers events until the compositor has sized or withdrawn the surface. */
    public void show() {
        surface.wlSurface().commit();
        surface.awaitConfigure();
        surface.presenter().appear();
    }

    public void setSize(int width, int height) {
        requireStretchable(width, height, anchor);
        if (change()) {
            askedWidth = width;
            askedHeight = height;
            layerSurface.setSize(width, height);
        }
    }

    public void setAnchor(Anchor edges) {
        requireStretchable(askedWidth, askedHeight, edges);
        if (change()) {
            anchor = edges;
            layerSurface.setAnchor(edges);
        }
    }

    /** Prepares for a request. False once the surface is withdrawn, which the program may not have noticed yet. */
    public boolean change() {
        surface.requireOpen("change");
        surface.presenter().oweCommit();
        return isActive();
    }

    @Override
    public @Nullable XdgSurface xdgSurface() {
        return null;
    }

    @Override
    public void adopt(XdgPopup popup) {
        layerSurface.getPopup(popup);
    }

    @Override
    public boolean isActive() {
        return !layerSurface.isClosed();
    }

    @Override
    public void withdraw() {
        layerSurface.close();
    }

    @Override
    public void configure(int serial, int width, int height) {
        surface.beginChange();
        layerSurface.ackConfigure(serial);
        surface.configure(width > 0 ? width : Math.max(askedWidth, 1), height > 0 ? height : Math.max(askedHeight, 1));
        surface.flush();
    }

    @Override
    public void closed() {
        surface.unmap();
        surface.requestClose();
        surface.flush();
    }

    public static void requireStretchable(int width, int height, Anchor anchor) {
        if ((width == 0 && !anchor.contains(ACROSS)) || (height == 0 && !anchor.contains(DOWN))) {
            throw new IllegalArgumentException("A length of 0 needs both of its anchors, but the size is " + width + "x"
                    + height + " and the anchors are " + anchor);
        }
    }

    public static void requireOffered(KeyboardInteractivity interactivity, int version) {
        if (interactivity == KeyboardInteractivity.ON_DEMAND) {
            requireVersion("Keyboard focus on demand", ON_DEMAND_SINCE, version);
        }
    }

    public static void requireVersion(String feature, int needed, int version) {
        if (version < needed) {
            String name = ZwlrLayerShellV1.INTERFACE.name();
            throw new MissingGlobalException(
                    name, feature + " needs " + name + " version " + needed + ", but the compositor offers " + version);
        }
    }
}
