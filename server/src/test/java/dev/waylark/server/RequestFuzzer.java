package dev.waylark.server;

import dev.waylark.server.internal.object.Host;
import dev.waylark.server.internal.object.Limits;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.receive.Dispatcher;
import dev.waylark.server.internal.registry.Globals;
import dev.waylark.server.internal.shm.ShmGlobal;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Sockets;
import dev.waylark.server.internal.wire.Inbox;
import dev.waylark.server.internal.wire.Outbox;
import dev.waylark.server.internal.wire.Words;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlShmResource;
import java.io.ByteArrayInputStream;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Jazzer's target, which server/fuzz runs. It reads its input as the moves of a client, and plays them over a real
 * socket against every bundled interface. Random bytes would seldom get past the first header, so most moves make a
 * message with a true size, and one kind sends bytes as they are.
 */
public final class RequestFuzzer implements Host {
    private static final Limits LIMITS = new Limits(1, 48, 8, 1 << 14);
    private static final int[] EDGES = {
        -1, Integer.MIN_VALUE, Integer.MAX_VALUE, 0xff000000, 0xfeffffff, 4096, 4097, 65536, 0x41414141, 0x00414141
    };
    private static final int FIRST_EDGE = 256 - EDGES.length;
    private static final RequestFuzzer INSTANCE = new RequestFuzzer();

    private final List<ResourceType<?>> types = new ArrayList<>();
    private final Globals globals = new Globals(this);
    private final Dispatcher dispatcher = new Dispatcher(this);
    private final ShmGlobal shm = new ShmGlobal(List.of());
    private final OpenFd file = OpenFd.sealedFile(new byte[200]);
    private final List<Resource> seen = new ArrayList<>();
    private final List<Throwable> thrown = new ArrayList<>();
    private ByteArrayInputStream moves;
    private int lastId;
    private int handled;

    private RequestFuzzer() {
        types.add(WlShmResource.INTERFACE);
        globals.add(WlShmResource.INTERFACE, ShmGlobal.VERSION, shm::bind);
        for (Class<?> each : Bundle.classes()) {
            try {
                var type = (ResourceType<?>) each.getField("INTERFACE").get(null);
                types.add(type);
                ServerGlobal global = globals.add(type, type.version(), this::listen);
                if (types.size() % 50 == 0) {
                    global.remove();
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        play(input);
    }

    /** Returns how many requests reached a listener, or throws if the server broke a promise. */
    static int play(byte[] input) {
        INSTANCE.moves = new ByteArrayInputStream(input);
        INSTANCE.handled = 0;
        INSTANCE.play();
        return INSTANCE.handled;
    }

    private void play() {
        seen.clear();
        thrown.clear();
        List<OpenFd> ends = Sockets.pair();
        var peer = new Peer(ends.getFirst(), LIMITS, this);
        try (OpenFd socket = ends.getLast();
                var out = new Outbox(socket);
                var in = new Inbox(socket, new AtomicInteger())) {
            globals.welcome(peer);
            lastId = RawClient.REGISTRY;
            add(out, RawClient.message(RawClient.DISPLAY, 1, RawClient.REGISTRY));
            while (moves.available() > 0 && peer.isConnected()) {
                if (move(out) || moves.available() == 0) {
                    out.flush();
                    dispatcher.serve(peer);
                    readBuffers(peer);
                    peer.settle();
                }
            }
            peer.tearDown();
            checkEvents(in, peer);
        }
        require(thrown.isEmpty(), "the runtime threw " + thrown);
        require(peer.openDescriptors() == 0, "descriptors leak");
        require(seen.stream().allMatch(Resource::isDestroyed), "objects leak");
    }

    /** Returns whether the server should read now. */
    private boolean move(Outbox out) {
        int move = next();
        switch (move % 8) {
            case 0 -> {
                byte[] bytes = new byte[next()];
                out.add(bytes, moves.readNBytes(bytes, 0, bytes.length));
            }
            case 1 -> out.attach(OpenFd.duplicate(file.number()));
            case 2, 3 -> {
                int index = next() % types.size();
                ResourceType<?> type = types.get(index);
                int version = move % 8 == 2 ? type.version() : word();
                add(out, RawClient.message(RawClient.REGISTRY, 0, index + 1, type.name(), version, ++lastId));
            }
            default -> {
                int target = move % 8 == 4 ? word() : lastId - move % 8 + 5;
                int opcode = next() % 24;
                Object[] words = new Object[next() % 10];
                for (int i = 0; i < words.length; i++) {
                    words[i] = word();
                }
                add(out, RawClient.message(target, opcode, words));
            }
        }
        return move >= 192;
    }

    private int next() {
        return Math.max(0, moves.read());
    }

    /** One byte gives a word that means something: a small number, an edge, or the next new id. */
    private int word() {
        int code = next();
        if (code >= FIRST_EDGE) {
            return EDGES[code - FIRST_EDGE];
        }
        return code >= 216 ? ++lastId : code;
    }

    private static void add(Outbox out, byte[] message) {
        out.add(message, message.length);
    }

    /** Gives a resource a listener that does the same to the objects that it is handed, and now and then destroys one. */
    private void listen(Resource resource) {
        seen.add(resource);
        for (Method setter : resource.getClass().getDeclaredMethods()) {
            if (setter.getName().equals("setListener")) {
                Object listener = Proxy.newProxyInstance(
                        getClass().getClassLoader(), setter.getParameterTypes(), (_, _, args) -> {
                            handle(resource, args == null ? new Object[0] : args);
                            return null;
                        });
                try {
                    setter.invoke(resource, listener);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
    }

    private void handle(Resource target, Object[] args) {
        require(!target.isDestroyed() && target.client().isConnected(), "a listener is called too late");
        for (Object arg : args) {
            if (arg instanceof Resource resource && resource.listener(Object.class) == null) {
                listen(resource);
            } else if (arg instanceof ServerFd fd) {
                target.onDestroy(fd.take()::close);
            } else if (arg instanceof String text) {
                require(text.indexOf('\0') < 0, "a string holds NUL");
            }
        }
        if (++handled % 7 == 0) {
            target.destroy();
        }
    }

    private void readBuffers(Peer peer) {
        for (WlBufferResource buffer : peer.resources(WlBufferResource.INTERFACE)) {
            shm.find(buffer).ifPresent(pixels -> {
                long last = (long) pixels.stride() * (pixels.height() - 1) + 4L * (pixels.width() - 1);
                require(
                        pixels.read(last, MemorySegment.ofArray(new int[1])) || !peer.isConnected(),
                        "a read fails in silence");
            });
        }
    }

    /** The events must be whole, and end with an error just if the client was dropped for one. */
    private static void checkEvents(Inbox in, Peer peer) {
        boolean error = false;
        while (in.fill()) {
            while (in.next()) {
                require(!error, "an event follows the error");
                error = in.objectId() == RawClient.DISPLAY && in.opcode() == 0;
                boolean blamesServer = error && Words.get(in.bytes(), in.bodyStart() + 4) == ServerRig.IMPLEMENTATION;
                require(!blamesServer, "the server failed");
            }
        }
        require(error == peer.error().isPresent(), "the error did not arrive");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise, INSTANCE.thrown.isEmpty() ? null : INSTANCE.thrown.getFirst());
        }
    }

    @Override
    public void checkThread() {}

    @Override
    public void settleSoon(Peer peer) {}

    @Override
    public void report(Throwable failure) {
        thrown.add(failure);
    }
}
