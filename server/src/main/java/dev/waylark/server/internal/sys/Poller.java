package dev.waylark.server.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.waylark.server.internal.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Waits with epoll, so that idle clients cost nothing. One thread uses it, and any may call {@link #wake}. */
public final class Poller implements AutoCloseable {
    private static final int BATCH = 256;

    // struct epoll_event is packed on x86-64 alone, so jextract's layout would be wrong elsewhere.
    private static final long DATA = System.getProperty("os.arch").equals("amd64") ? 4 : 8;
    private static final long EVENT = DATA + Long.BYTES;

    private final MemorySegment ready = Arena.ofAuto().allocate(BATCH * EVENT, Long.BYTES);
    private final OpenFd epoll;
    private final OpenFd bell;

    public Poller() {
        try (var set = new OpenFd(Call.EPOLL_CREATE.require(LibC.O_CLOEXEC(), 0, 0));
                var counter = new OpenFd(Call.EVENTFD.require(0, LibC.O_CLOEXEC() | LibC.O_NONBLOCK(), 0))) {
            // Each write is an edge, so the counter never has to be read.
            control(set, LibC.EPOLL_CTL_ADD(), counter, LibC.EPOLLIN() | LibC.EPOLLET());
            epoll = set.move();
            bell = counter.move();
        }
    }

    /** Starts to wait until a descriptor can be read. */
    public void add(OpenFd fd) {
        control(epoll, LibC.EPOLL_CTL_ADD(), fd, LibC.EPOLLIN());
    }

    /** Changes what to wait for. A hang-up is reported in any case. */
    public void change(OpenFd fd, boolean read, boolean write) {
        control(epoll, LibC.EPOLL_CTL_MOD(), fd, (read ? LibC.EPOLLIN() : 0) | (write ? LibC.EPOLLOUT() : 0));
    }

    /** Closing would not do this while a child process that is being started still has a copy. */
    public void remove(OpenFd fd) {
        control(epoll, LibC.EPOLL_CTL_DEL(), fd, 0);
    }

    /** Waits, without a bound if {@code millis} is -1, and returns how many descriptors are ready. */
    public int await(int millis) {
        return Call.EPOLL_WAIT.require(epoll.number(), ready.address(), BATCH, millis);
    }

    /** Returns the number of a ready descriptor. After a wake-up one of them is not the caller's. */
    public int number(int index) {
        return ready.get(JAVA_INT, index * EVENT + DATA);
    }

    /** Tells whether a ready descriptor has input, or has ended. */
    public boolean isReadable(int index) {
        return (ready.get(JAVA_INT, index * EVENT) & ~LibC.EPOLLOUT()) != 0;
    }

    /** Ends the current wait, or else the next. */
    public void wake() {
        Call.EVENTFD_WRITE.require(bell.number(), 1, 0);
    }

    private static void control(OpenFd epoll, int operation, OpenFd fd, int events) {
        MemorySegment event = Scratch.get().data;
        event.set(JAVA_INT, 0, events);
        event.set(JAVA_INT, DATA, fd.number());
        Call.EPOLL_CTL.require(epoll.number(), operation, fd.number(), event.address());
    }

    @Override
    public void close() {
        epoll.close();
        bell.close();
    }
}
