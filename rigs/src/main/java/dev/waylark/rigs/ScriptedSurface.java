package dev.waylark.rigs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A surface on a {@link ScriptedDesktop}, with its xdg-shell role if it has one. Any thread may use it. */
public final class ScriptedSurface {
    static final Map<String, BiConsumer<ScriptedSurface, Request>> HANDLERS = Map.of(
            "wl_surface.attach", (surface, request) -> surface.attach = request,
            "wl_surface.set_buffer_scale", (surface, request) -> surface.scale = request.getInt("scale"),
            "wl_surface.frame", (surface, request) -> surface.pendingFrames.add(request.created()),
            "wl_surface.commit", (surface, request) -> surface.commit(),
            "xdg_surface.get_toplevel", ScriptedSurface::takeRole,
            "xdg_surface.get_popup", ScriptedSurface::becomePopup,
            "xdg_surface.ack_configure", ScriptedSurface::acknowledge);

    private final ScriptedDesktop desktop;
    private final Resource surface;
    private final List<Resource> pendingFrames = new ArrayList<>();
    private final List<Resource> dueFrames = new ArrayList<>();
    private final Set<Resource> replaced = new LinkedHashSet<>();
    private final List<Integer> unacknowledged = new ArrayList<>();
    private @Nullable Request attach;
    private @Nullable Request popupSize;
    private volatile @Nullable Resource buffer;
    private volatile @Nullable Resource role;
    private int scale = 1;
    private boolean introduced;
    private boolean acknowledged;

    ScriptedSurface(ScriptedDesktop desktop, Resource surface) {
        this.desktop = desktop;
        this.surface = surface;
    }

    /** {@return the {@code wl_surface}} */
    public Resource surface() {
        return surface;
    }

    /** {@return the live {@code xdg_toplevel} or {@code xdg_popup}} */
    public Resource role() {
        return requireNonNull(role, () -> surface + " is no toplevel or popup");
    }

    /** {@return the committed {@code wl_buffer}} Its {@link Resource#origin} has its size and format. */
    public @Nullable Resource buffer() {
        return buffer;
    }

    /** Sends a toplevel's configure sequence, and returns its serial. */
    public int configure(int width, int height, int... states) {
        return desktop.compositor().locked(() -> {
            role().send("configure", width, height, states);
            return finishConfigure();
        });
    }

    boolean isWindow() {
        return buffer != null && role != null && role().interfaceName().equals("xdg_toplevel");
    }

    private int finishConfigure() {
        int serial = desktop.compositor().nextSerial();
        unacknowledged.add(serial);
        role().origin().target().send("configure", serial);
        return serial;
    }

    private void becomePopup(Request request) {
        popupSize = desktop.positionerSizes.get(request.getObject("positioner"));
        takeRole(request);
    }

    private void takeRole(Request request) {
        role = request.created();
        role().onDestroy(() -> {
            role = null;
            unmap();
        });
    }

    private void unmap() {
        introduced = false;
        acknowledged = false;
    }

    private void acknowledge(Request request) {
        int index = unacknowledged.indexOf(request.getInt("serial"));
        if (index < 0) {
            surface.client().reject(request + " names no configure that is outstanding");
        }
        unacknowledged.subList(0, index + 1).clear();
        acknowledged = introduced;
    }

    private void commit() {
        Resource before = buffer;
        if (attach != null) {
            show(attach.getObject("buffer"));
            attach = null;
        }
        Resource shown = buffer;
        if (shown != null) {
            check(shown.origin());
        } else if (before != null) {
            unmap();
        } else if (role != null && !introduced) {
            introduce();
        }
        dueFrames.addAll(pendingFrames);
        pendingFrames.clear();
        settle();
    }

    private void show(@Nullable Resource next) {
        if (buffer != null) {
            replaced.add(buffer);
        }
        replaced.remove(next);
        buffer = next;
    }

    private void check(Request creation) {
        if (role != null && !acknowledged) {
            surface.client().reject(surface + " has a buffer before its configure was acknowledged");
        } else if (creation.name().equals("wl_shm_pool.create_buffer")
                && (scale < 1 || creation.getInt("width") % scale != 0 || creation.getInt("height") % scale != 0)) {
            surface.client().reject(surface + " has scale " + scale + ", which does not divide " + creation);
        }
    }

    private void introduce() {
        introduced = true;
        if (role().interfaceName().equals("xdg_toplevel")) {
            configure(0, 0);
        } else {
            Request size = requireNonNull(popupSize, "the popup's positioner had no size");
            role().send("configure", 0, 0, size.getInt("width"), size.getInt("height"));
            finishConfigure();
        }
    }

    /** Sends what the desktop does not hold back. */
    void settle() {
        if (!desktop.holdingBuffers) {
            releaseReplaced();
        }
        if (!desktop.holdingFrames) {
            int millis = (int) (System.nanoTime() / 1_000_000);
            dueFrames.forEach(callback -> callback.sendIfSupported("done", millis));
            dueFrames.clear();
        }
    }

    private void releaseReplaced() {
        replaced.forEach(each -> each.sendIfSupported("release"));
        replaced.clear();
    }

    void forget() {
        show(null);
        releaseReplaced();
        pendingFrames.forEach(Resource::destroy);
        dueFrames.forEach(Resource::destroy);
    }
}
