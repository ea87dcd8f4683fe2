package dev.waylark.testing.internal.scene;

import dev.waylark.server.ServerShm;
import dev.waylark.server.WaylandServer;
import dev.waylark.server.protocol.viewporter.WpViewporterResource;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlCallbackResource;
import dev.waylark.server.protocol.wayland.WlCompositorResource;
import dev.waylark.server.protocol.wayland.WlOutputResource;
import dev.waylark.server.protocol.wayland.WlRegionResource;
import dev.waylark.server.protocol.wayland.WlSubcompositorResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The screen, and the globals with which clients draw on it. A shell says which surfaces show, and where. */
public final class Scene {
    private static final long FRAME_MICROS = 1_000_000_000L / Output.REFRESH_MILLIHERTZ;

    private final Rectangle screen;
    private final ServerShm memory;
    private final Output output;
    private final Executor nextFrame;
    private final List<WlCallbackResource> dueFrames = new ArrayList<>();
    private final List<Runnable> watchers = new ArrayList<>();
    private Supplier<Stream<Placed>> windows = Stream::empty;

    public Scene(WaylandServer server, int width, int height) {
        screen = new Rectangle(width, height);
        output = new Output(screen);
        nextFrame = CompletableFuture.delayedExecutor(FRAME_MICROS, TimeUnit.MICROSECONDS, server);
        server.addGlobal(WlCompositorResource.INTERFACE, 6, this::serve);
        server.addGlobal(WlSubcompositorResource.INTERFACE, 1, global -> Subsurface.serve(global, this));
        server.addGlobal(WpViewporterResource.INTERFACE, 1, Viewport::serve);
        memory = ServerShm.offer(server);
        server.addGlobal(WlOutputResource.INTERFACE, 4, bound -> {
            output.bind(bound);
            changed();
        });
    }

    /** Returns the time for an event, in milliseconds. */
    public static int now() {
        return (int) (System.nanoTime() / 1_000_000);
    }

    public Rectangle screen() {
        return new Rectangle(screen);
    }

    /** Sets what lists the surfaces that have no parent surface, from the bottom up. */
    public void arrangeBy(Supplier<Stream<Placed>> shell) {
        windows = shell;
    }

    public void onChange(Runnable watcher) {
        watchers.add(watcher);
    }

    /** Is called when a surface may have come, gone or moved. */
    public void changed() {
        output.show(layers().stream().map(Placed::surface).toList());
        watchers.forEach(Runnable::run);
    }

    /** Returns the surface that takes input at a position. */
    public Optional<Placed> at(int x, int y) {
        return layers().reversed().stream()
                .filter(layer -> layer.takesInputAt(x, y))
                .findFirst();
    }

    /** Returns where a surface is, if it shows. */
    public Optional<Placed> find(Surface surface) {
        return layers().stream().filter(layer -> layer.surface() == surface).findFirst();
    }

    public BufferedImage screenshot() {
        return Painter.paint(screen, layers());
    }

    private List<Placed> layers() {
        return windows.get().flatMap(Placed::layers).toList();
    }

    @Nullable
    Picture copyAndRelease(WlBufferResource buffer) {
        Picture picture = memory.buffer(buffer).map(Picture::new).orElse(null);
        buffer.release();
        return picture;
    }

    /** Answering at once would let a client that draws continuously take a whole processor. */
    void answerAtNextFrame(List<WlCallbackResource> callbacks) {
        boolean idle = dueFrames.isEmpty();
        if (dueFrames.addAll(callbacks) && idle) {
            nextFrame.execute(() -> {
                dueFrames.forEach(callback -> callback.done(now()));
                dueFrames.clear();
            });
        }
    }

    private void serve(WlCompositorResource global) {
        global.setListener(new WlCompositorResource.Listener() {
            @Override
            public void createSurface(WlSurfaceResource id) {
                var _ = new Surface(id, Scene.this);
            }

            @Override
            public void createRegion(WlRegionResource id) {
                id.setListener(new Region());
            }
        });
    }
}
