package dev.waylark.internal.evdev;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * A thread that rings whenever more arrives on some descriptors. It reads none of them, and since it waits for edges it
 * stays quiet over what is still unread. A descriptor leaves by being closed.
 */
final class Doorbell {
    /** Room for a {@code struct epoll_event} on either architecture. Only its first field is used. */
    private static final int EVENT_BYTES = 16;

    private static final MemorySegment EPOLL_WAIT = WordCall.function(LibC.epoll_wait$address());

    private final int epoll = (int) call(LibC.epoll_create1$address(), LibC.EPOLL_CLOEXEC());
    private final int stop = Descriptors.createEvent();
    private final Thread thread;
    private volatile boolean closed;

    Doorbell(Runnable ring) {
        if (epoll < 0 || stop < 0 || !watch(stop)) {
            closeDescriptors();
            throw Descriptors.exhausted("watch for gamepads");
        }
        thread = Thread.ofPlatform().name("waylark-gamepads").daemon().start(() -> keepWatch(ring));
    }

    boolean watch(int fd) {
        try (Arena arena = Arena.ofConfined()) {
            long event = Memory.allocate(arena, EVENT_BYTES);
            Memory.putInt(event, LibC.EPOLLIN() | LibC.EPOLLET());
            return (int) call(LibC.epoll_ctl$address(), epoll, LibC.EPOLL_CTL_ADD(), fd, event, 0, 0) == 0;
        }
    }

    /** Waits for the thread, whose descriptors' numbers must not be reused under it. */
    void close() {
        closed = true;
        Descriptors.raiseEvent(stop);
        boolean interrupted = false;
        while (thread.isAlive() && !thread.equals(Thread.currentThread())) {
            try {
                thread.join();
            } catch (InterruptedException later) {
                interrupted = true;
            }
        }
        closeDescriptors();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void keepWatch(Runnable ring) {
        try (Arena arena = Arena.ofConfined()) {
            long event = Memory.allocate(arena, EVENT_BYTES);
            while (!closed) {
                if ((int) call(EPOLL_WAIT, epoll, event, 1, -1, 0, 0) > 0 && !closed) {
                    ring.run();
                }
            }
        }
    }

    private void closeDescriptors() {
        Descriptors.close(epoll);
        Descriptors.close(stop);
    }
}
