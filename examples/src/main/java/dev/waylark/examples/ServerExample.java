package dev.waylark.examples;

import dev.waylark.examples.launch.NamedOptions;
import dev.waylark.server.Client;
import dev.waylark.server.ServerShm;
import dev.waylark.server.ServerShmBuffer;
import dev.waylark.server.WaylandServer;
import dev.waylark.server.protocol.presentationtime.WpPresentationFeedbackResource;
import dev.waylark.server.protocol.presentationtime.WpPresentationFeedbackResource.Kind;
import dev.waylark.server.protocol.presentationtime.WpPresentationResource;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlCallbackResource;
import dev.waylark.server.protocol.wayland.WlCompositorResource;
import dev.waylark.server.protocol.wayland.WlOutputResource;
import dev.waylark.server.protocol.wayland.WlOutputResource.Mode;
import dev.waylark.server.protocol.wayland.WlOutputResource.Subpixel;
import dev.waylark.server.protocol.wayland.WlOutputResource.Transform;
import dev.waylark.server.protocol.wayland.WlSubcompositorResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import dev.waylark.server.protocol.xdgshell.XdgPopupResource;
import dev.waylark.server.protocol.xdgshell.XdgPositionerResource;
import dev.waylark.server.protocol.xdgshell.XdgSurfaceResource;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource;
import dev.waylark.server.protocol.xdgshell.XdgWmBaseResource;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A compositor with no screen. It takes windows, reads their pixels, and says at 60 Hz that they were shown. */
public final class ServerExample {
    private static final int CLOCK_MONOTONIC = 1;
    private static final long SECOND = 1_000_000_000;

    /** Refresh number n is at n times this on the monotonic clock, which is that of {@link System#nanoTime}. */
    static final int PERIOD = 16_666_667;

    private final WaylandServer server;
    private final ServerShm shm;
    private final Set<Surface> committed = new LinkedHashSet<>();
    private long nextRefresh;

    private ServerExample(WaylandServer server) {
        this.server = server;
        shm = ServerShm.offer(server);
        server.addGlobal(WlOutputResource.INTERFACE, 4, ServerExample::describe);
        server.addGlobal(WlCompositorResource.INTERFACE, 4, this::compositor);
        // With nothing to draw, it does not matter where a subsurface is, so its requests need no listener.
        server.addGlobal(WlSubcompositorResource.INTERFACE, 1, _ -> {});
        server.addGlobal(XdgWmBaseResource.INTERFACE, 3, this::shell);
        server.addGlobal(WpPresentationResource.INTERFACE, 1, ServerExample::presentation);
        server.onClient(
                client -> client.onDisconnect(() -> log(client, client.error().orElse("left"))));
    }

    public static void main(String[] args) {
        var options = new NamedOptions("server --socket NAME", args);
        String name = options.get("--socket", text -> text).orElseThrow(() -> options.mistake("Name a socket"));
        try (var server = WaylandServer.listen(name)) {
            var _ = new ServerExample(server);
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            System.out.println("Run clients with WAYLAND_DISPLAY=" + server.socket());
            server.run();
        } catch (UncheckedIOException | IllegalArgumentException | IllegalStateException e) {
            throw options.mistake(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    private static void log(Client client, String text) {
        System.out.println("process " + client.pid() + ": " + text.replaceAll("\\p{Cc}", "?"));
    }

    private static void describe(WlOutputResource output) {
        output.geometry(0, 0, 0, 0, Subpixel.UNKNOWN, "Waylark", "Headless", Transform.NORMAL);
        output.mode(Mode.CURRENT.or(Mode.PREFERRED), 1280, 800, 60_000);
        output.scale(1);
        output.name("HEADLESS-1");
        output.done();
    }

    private void compositor(WlCompositorResource compositor) {
        compositor.setListener(new WlCompositorResource.Listener() {
            @Override
            public void createSurface(WlSurfaceResource resource) {
                var surface = new Surface(resource);
                resource.setListener(surface);
                resource.onDestroy(surface::discard);
            }
        });
    }

    private void shell(XdgWmBaseResource base) {
        base.setListener(new XdgWmBaseResource.Listener() {
            @Override
            public void getXdgSurface(XdgSurfaceResource xdg, WlSurfaceResource resource) {
                Surface surface = Objects.requireNonNull(resource.listener(Surface.class));
                if (surface.window != null && !surface.window.xdg.isDestroyed()) {
                    base.postError(XdgWmBaseResource.Error.ROLE, resource + " has a role already");
                }
                surface.window = new Window(xdg);
                xdg.setListener(surface.window);
            }
        });
    }

    private static void presentation(WpPresentationResource presentation) {
        presentation.clockId(CLOCK_MONOTONIC);
        presentation.setListener(new WpPresentationResource.Listener() {
            @Override
            public void feedback(WlSurfaceResource surface, WpPresentationFeedbackResource feedback) {
                Objects.requireNonNull(surface.listener(Surface.class))
                        .pendingFeedback
                        .add(feedback);
            }
        });
    }

    /** The timer runs only while a commit waits for it. */
    private void showSoon(Surface surface) {
        if (committed.isEmpty()) {
            long now = System.nanoTime();
            nextRefresh = now / PERIOD + 1;
            CompletableFuture.delayedExecutor(nextRefresh * PERIOD - now, TimeUnit.NANOSECONDS, server)
                    .execute(this::refreshIfDue);
        }
        committed.add(surface);
    }

    private void refreshIfDue() {
        if (System.nanoTime() >= nextRefresh * PERIOD) {
            committed.forEach(surface -> surface.shown(nextRefresh, nextRefresh * PERIOD));
            committed.clear();
        }
    }

    private final class Surface implements WlSurfaceResource.Listener {
        final WlSurfaceResource resource;
        final List<WlCallbackResource> pendingFrames = new ArrayList<>();
        final List<WlCallbackResource> frames = new ArrayList<>();
        final List<WpPresentationFeedbackResource> pendingFeedback = new ArrayList<>();
        final List<WpPresentationFeedbackResource> feedback = new ArrayList<>();

        @Nullable
        WlBufferResource pendingBuffer;

        @Nullable
        Window window;

        Surface(WlSurfaceResource resource) {
            this.resource = resource;
        }

        @Override
        public void attach(@Nullable WlBufferResource buffer, int x, int y) {
            pendingBuffer = buffer;
            if (buffer == null && window != null && window.mapped) {
                window.unmap();
            }
        }

        @Override
        public void frame(WlCallbackResource callback) {
            pendingFrames.add(callback);
        }

        @Override
        public void commit() {
            // The timer may be late, and this commit must not be dated to a refresh that came before it.
            refreshIfDue();
            if (window != null) {
                window.commit(
                        pendingBuffer == null ? null : shm.buffer(pendingBuffer).orElse(null));
            }
            if (pendingBuffer != null) {
                pendingBuffer.release();
                pendingBuffer = null;
            }
            feedback.forEach(WpPresentationFeedbackResource::discarded);
            feedback.clear();
            feedback.addAll(pendingFeedback);
            pendingFeedback.clear();
            frames.addAll(pendingFrames);
            pendingFrames.clear();
            showSoon(this);
        }

        void shown(long count, long time) {
            long seconds = time / SECOND;
            for (WpPresentationFeedbackResource each : feedback) {
                resource.client().resources(WlOutputResource.INTERFACE).forEach(each::syncOutput);
                each.presented(
                        high(seconds),
                        (int) seconds,
                        (int) (time % SECOND),
                        PERIOD,
                        high(count),
                        (int) count,
                        Kind.VSYNC);
            }
            feedback.clear();
            frames.forEach(callback -> callback.done((int) (time / 1_000_000)));
            frames.clear();
        }

        void discard() {
            feedback.forEach(WpPresentationFeedbackResource::discarded);
            pendingFeedback.forEach(WpPresentationFeedbackResource::discarded);
        }

        private static int high(long number) {
            return (int) (number >>> 32);
        }
    }

    /** The client chooses the size, and a popup is dismissed at once. */
    private final class Window implements XdgSurfaceResource.Listener {
        final XdgSurfaceResource xdg;

        @Nullable
        XdgToplevelResource toplevel;

        String title = "";
        int serial;
        boolean configured;
        boolean mapped;

        Window(XdgSurfaceResource xdg) {
            this.xdg = xdg;
        }

        @Override
        public void getToplevel(XdgToplevelResource id) {
            toplevel = id;
            id.onDestroy(this::unmap);
            id.setListener(new XdgToplevelResource.Listener() {
                @Override
                public void setTitle(String text) {
                    title = text;
                }
            });
        }

        @Override
        public void getPopup(XdgPopupResource id, @Nullable XdgSurfaceResource parent, XdgPositionerResource place) {
            id.popupDone();
        }

        @Override
        public void ackConfigure(int acknowledged) {
            configured |= acknowledged == serial;
        }

        void commit(@Nullable ServerShmBuffer buffer) {
            if (toplevel == null || toplevel.isDestroyed()) {
                return;
            }
            if (buffer == null) {
                configure(toplevel);
            } else if (!configured) {
                xdg.postError(XdgSurfaceResource.Error.UNCONFIGURED_BUFFER, "a buffer came before ack_configure");
            } else {
                look(buffer);
            }
        }

        void unmap() {
            serial = 0;
            configured = false;
            mapped = false;
        }

        private void configure(XdgToplevelResource role) {
            if (serial == 0) {
                serial = server.nextSerial();
                role.configure(0, 0, List.of());
                xdg.configure(serial);
            }
        }

        /** A real compositor would copy all that is damaged. This one copies the pixel in the middle. */
        private void look(ServerShmBuffer buffer) {
            int[] pixel = new int[1];
            long middle = (long) buffer.stride() * (buffer.height() / 2) + 4L * (buffer.width() / 2);
            if (buffer.read(middle, MemorySegment.ofArray(pixel)) && !mapped) {
                mapped = true;
                log(
                        xdg.client(),
                        "\"%s\" is %dx%d, and #%06x in the middle"
                                .formatted(title, buffer.width(), buffer.height(), pixel[0] & 0xffffff));
            }
        }
    }
}
