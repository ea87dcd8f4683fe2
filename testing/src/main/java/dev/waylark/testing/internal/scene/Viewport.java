package dev.waylark.testing.internal.scene;

import dev.waylark.server.protocol.viewporter.WpViewportResource;
import dev.waylark.server.protocol.viewporter.WpViewportResource.Error;
import dev.waylark.server.protocol.viewporter.WpViewporterResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;

/** A {@code wp_viewport}. */
final class Viewport implements WpViewportResource.Listener {
    private static final int UNSET = -1;

    private final WpViewportResource resource;
    private final Surface surface;

    private Viewport(WpViewportResource resource, Surface surface) {
        this.resource = resource;
        this.surface = surface;
        resource.setListener(this);
        resource.onDestroy(() -> {
            surface.viewport = null;
            surface.pending.source = null;
            surface.pending.destination = null;
        });
    }

    static void serve(WpViewporterResource global) {
        global.setListener(new WpViewporterResource.Listener() {
            @Override
            public void getViewport(WpViewportResource id, WlSurfaceResource target) {
                Surface surface = Surface.of(target);
                if (surface.viewport == null) {
                    surface.viewport = new Viewport(id, surface);
                } else {
                    global.postError(WpViewporterResource.Error.VIEWPORT_EXISTS, target + " has a viewport already");
                }
            }
        });
    }

    @Override
    public void setSource(double x, double y, double width, double height) {
        boolean unset = x == UNSET && y == UNSET && width == UNSET && height == UNSET;
        if (accepts(
                unset || (x >= 0 && y >= 0 && width > 0 && height > 0),
                "a source of " + width + "x" + height + " at " + x + ", " + y)) {
            surface.pending.source = unset ? null : new Rectangle2D.Double(x, y, width, height);
        }
    }

    @Override
    public void setDestination(int width, int height) {
        boolean unset = width == UNSET && height == UNSET;
        if (accepts(unset || (width > 0 && height > 0), "a destination of " + width + "x" + height)) {
            surface.pending.destination = unset ? null : new Dimension(width, height);
        }
    }

    private boolean accepts(boolean valid, String what) {
        if (surface.resource().isDestroyed()) {
            resource.postError(Error.NO_SURFACE, "the viewport's surface is destroyed");
        } else if (!valid) {
            resource.postError(Error.BAD_VALUE, "there cannot be " + what);
        }
        return valid;
    }

    /** Checks what is being committed. */
    void check() {
        Content content = surface.pending;
        Rectangle2D source = content.source;
        if (source == null) {
            return;
        }
        if (content.destination == null && (source.getWidth() % 1 != 0 || source.getHeight() % 1 != 0)) {
            resource.postError(Error.BAD_SIZE, "a source of a fractional size needs a destination");
        } else if (content.picture != null && !content.whole().contains(source)) {
            resource.postError(Error.OUT_OF_BUFFER, "the source reaches beyond the buffer");
        }
    }
}
