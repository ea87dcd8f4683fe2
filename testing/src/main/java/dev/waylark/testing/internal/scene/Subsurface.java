package dev.waylark.testing.internal.scene;

import dev.waylark.server.protocol.wayland.WlSubcompositorResource;
import dev.waylark.server.protocol.wayland.WlSubsurfaceResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;

/** A {@code wl_subsurface}. Its position and its place in the stack are part of its parent's state. */
final class Subsurface implements WlSubsurfaceResource.Listener, Surface.Role {
    final Surface parent;
    boolean synchronize = true;

    private final WlSubsurfaceResource resource;
    private final Surface surface;

    private Subsurface(WlSubsurfaceResource resource, Surface surface, Surface parent) {
        this.resource = resource;
        this.surface = surface;
        this.parent = parent;
    }

    static void serve(WlSubcompositorResource global, Scene scene) {
        global.setListener(new WlSubcompositorResource.Listener() {
            @Override
            public void getSubsurface(WlSubsurfaceResource id, WlSurfaceResource surface, WlSurfaceResource parent) {
                new Subsurface(id, Surface.of(surface), Surface.of(parent)).join(global, scene);
            }
        });
    }

    private void join(WlSubcompositorResource global, Scene scene) {
        if (parent.root() == surface) {
            global.postError(
                    WlSubcompositorResource.Error.BAD_PARENT, surface.resource() + " would be its own ancestor");
        } else if (!surface.takeRole("wl_subsurface", this)) {
            global.postError(WlSubcompositorResource.Error.BAD_SURFACE, surface.resource() + " has a role already");
        } else {
            parent.pending.layers.add(new Content.Layer(surface, 0, 0));
            resource.setListener(this);
            resource.onDestroy(() -> {
                surface.dropRole();
                parent.pending.layers.remove(indexOf(surface));
                scene.changed();
            });
        }
    }

    @Override
    public void setPosition(int x, int y) {
        parent.pending.layers.set(indexOf(surface), new Content.Layer(surface, x, y));
    }

    @Override
    public void placeAbove(WlSurfaceResource sibling) {
        place(Surface.of(sibling), 1);
    }

    @Override
    public void placeBelow(WlSurfaceResource sibling) {
        place(Surface.of(sibling), 0);
    }

    private void place(Surface sibling, int offset) {
        if (sibling == surface || indexOf(sibling) < 0) {
            resource.postError(
                    WlSubsurfaceResource.Error.BAD_SURFACE,
                    sibling.resource() + " is neither a sibling nor the parent");
        } else {
            Content.Layer own = parent.pending.layers.remove(indexOf(surface));
            parent.pending.layers.add(indexOf(sibling) + offset, own);
        }
    }

    private int indexOf(Surface wanted) {
        return parent.pending.layers.stream()
                .map(Content.Layer::surface)
                .toList()
                .indexOf(wanted);
    }

    @Override
    public void setSync() {
        synchronize = true;
    }

    @Override
    public void setDesync() {
        synchronize = false;
        surface.applyUnlessSynchronized();
    }

    @Override
    public void committed() {}

    @Override
    public boolean outlivesSurface() {
        return true;
    }
}
