package dev.waylark.testing.internal.scene;

import static java.util.Objects.requireNonNull;

import dev.waylark.server.Resource;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlCallbackResource;
import dev.waylark.server.protocol.wayland.WlOutputResource;
import dev.waylark.server.protocol.wayland.WlRegionResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource.Error;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code wl_surface}. */
public final class Surface implements WlSurfaceResource.Listener {
    /** The object that gives a surface its purpose, while it lives. */
    public interface Role {
        /** Runs when a commit has been applied. */
        void committed();

        /** Tells whether the client must destroy something before it may destroy the surface. */
        boolean outlivesSurface();
    }

    final Content pending = new Content();
    Content current;

    @Nullable
    Viewport viewport;

    private final WlSurfaceResource resource;
    private final Scene scene;
    private final List<WlCallbackResource> pendingFrames = new ArrayList<>();
    private final List<WlCallbackResource> cachedFrames = new ArrayList<>();
    private @Nullable Content cached;
    private @Nullable WlBufferResource buffer;
    private boolean attached;
    private @Nullable String roleName;
    private @Nullable Role role;

    Surface(WlSurfaceResource resource, Scene scene) {
        this.resource = resource;
        this.scene = scene;
        pending.layers.add(new Content.Layer(this, 0, 0));
        current = pending.copy();
        resource.setListener(this);
        resource.onDestroy(() -> {
            current = new Content();
            Stream.concat(pendingFrames.stream(), cachedFrames.stream()).forEach(Resource::destroy);
            scene.changed();
        });
    }

    public static Surface of(WlSurfaceResource resource) {
        return requireNonNull(
                resource.listener(Surface.class), "the surface is not of the desktop's own wl_compositor");
    }

    public WlSurfaceResource resource() {
        return resource;
    }

    /** Returns false if the surface has a role's object, or ever had a role of another name. */
    public boolean takeRole(String name, @Nullable Role object) {
        if (role != null || (roleName != null && !roleName.equals(name))) {
            return false;
        }
        roleName = name;
        role = object;
        return true;
    }

    public void dropRole() {
        role = null;
    }

    /** Tells whether the last commit that was applied left a buffer. */
    public boolean hasPicture() {
        return current.picture != null;
    }

    /** Tells whether a buffer is attached, be it committed or not. */
    public boolean hasBuffer() {
        return attached ? buffer != null : pending.picture != null;
    }

    /** Returns the rectangle around this surface and its subsurfaces. */
    public Rectangle extent() {
        var extent = new Rectangle(current.size());
        new Placed(this, 0, 0).layers().forEach(layer -> extent.add(layer.area()));
        return extent;
    }

    /** Returns the surface at the top of the tree of subsurfaces. */
    public Surface root() {
        Surface parent = parent();
        return parent == null ? this : parent.root();
    }

    @Nullable
    Surface parent() {
        return role instanceof Subsurface subsurface ? subsurface.parent : null;
    }

    @Override
    public void destroy() {
        if (role != null && role.outlivesSurface()) {
            resource.postError(
                    Error.DEFUNCT_ROLE_OBJECT, "the surface was destroyed before the object of its role, " + roleName);
        }
    }

    @Override
    public void attach(@Nullable WlBufferResource next, int x, int y) {
        if ((x != 0 || y != 0) && resource.version() >= WlSurfaceResource.OFFSET_SINCE) {
            resource.postError(Error.INVALID_OFFSET, "attach takes no offset at this version; use the request offset");
        }
        buffer = next;
        attached = true;
    }

    @Override
    public void frame(WlCallbackResource callback) {
        pendingFrames.add(callback);
    }

    @Override
    public void setInputRegion(@Nullable WlRegionResource region) {
        pending.input = region == null
                ? point -> true
                : requireNonNull(region.listener(Region.class)).snapshot();
    }

    @Override
    public void setBufferTransform(WlOutputResource.Transform transform) {
        if (transform.isKnown()) {
            pending.transform = transform.value();
        } else {
            resource.postError(Error.INVALID_TRANSFORM, "there is no transform " + transform);
        }
    }

    @Override
    public void setBufferScale(int scale) {
        if (scale > 0) {
            pending.scale = scale;
        } else {
            resource.postError(Error.INVALID_SCALE, "a buffer cannot have a scale of " + scale);
        }
    }

    @Override
    public void commit() {
        if (attached) {
            pending.picture = buffer == null ? null : scene.copyAndRelease(buffer);
            buffer = null;
            attached = false;
        }
        checkSize();
        cached = pending.copy();
        cachedFrames.addAll(pendingFrames);
        pendingFrames.clear();
        applyUnlessSynchronized();
    }

    private void checkSize() {
        Picture picture = pending.picture;
        if (picture != null && (picture.width() % pending.scale != 0 || picture.height() % pending.scale != 0)) {
            resource.postError(
                    Error.INVALID_SIZE,
                    "a scale of " + pending.scale + " does not divide a buffer of " + picture.width() + "x"
                            + picture.height());
        } else if (viewport != null) {
            viewport.check();
        }
    }

    void applyUnlessSynchronized() {
        if (!isSynchronized()) {
            apply();
            scene.changed();
        }
    }

    private boolean isSynchronized() {
        return role instanceof Subsurface subsurface && (subsurface.synchronize || subsurface.parent.isSynchronized());
    }

    /** A synchronized subsurface's commit waits for its parent's. */
    private void apply() {
        Content next = cached;
        cached = null;
        if (next != null && !resource.isDestroyed()) {
            current = next;
            scene.answerAtNextFrame(cachedFrames);
            cachedFrames.clear();
        }
        for (Content.Layer layer : current.layers) {
            Surface child = layer.surface();
            if (child.parent() == this && (next != null || !child.isSynchronized())) {
                child.apply();
            }
        }
        if (next != null && role != null) {
            role.committed();
        }
    }
}
