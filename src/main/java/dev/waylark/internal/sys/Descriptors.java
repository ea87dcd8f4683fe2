package dev.waylark.internal.sys;

import static dev.waylark.internal.sys.WordCall.call;
import static dev.waylark.internal.sys.WordCall.function;

import dev.waylark.WaylandException;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.libc.pollfd;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** libc's calls on file descriptors. Those that the event loop makes allocate nothing. */
public final class Descriptors {
    /** The size of one {@code struct pollfd}. */
    public static final long POLL_ENTRY = pollfd.sizeof();

    /** The end of each message about {@link #areExhausted}. */
    public static final String NONE_LEFT =
            "the process has no file descriptor left. Close some, or raise the limit (ulimit -n).";

    private static final MemorySegment POLL = function(LibC.poll$address());
    private static final MemorySegment PPOLL = function(LibC.ppoll$address());
    private static final MemorySegment CLOSE = function(LibC.close$address());
    private static final MemorySegment FCNTL = function(LibC.fcntl.address());
    private static final MemorySegment EVENTFD = function(LibC.eventfd$address());
    private static final MemorySegment EVENTFD_READ = function(LibC.eventfd_read$address());
    private static final MemorySegment EVENTFD_WRITE = function(LibC.eventfd_write$address());

    private static final MemorySegment IOCTL = function(LibC.ioctl.address());
    private static final MemorySegment GETRLIMIT = function(LibC.getrlimit$address());

    /** Where results that nobody reads are written. */
    private static final long DISCARD = Memory.allocate(Arena.global(), Memory.WORD);

    private Descriptors() {}

    /** Fills a {@code struct pollfd}: an int and two shorts, which make one little-endian word. */
    public static void watch(long entry, int fd, int events) {
        Memory.putLong(entry, Integer.toUnsignedLong(fd) | (long) events << (Byte.SIZE * pollfd.events$offset()));
    }

    /** Polls, and returns what happened to the first entry. A signal counts as nothing having happened. */
    public static int poll(long entries, int count, int timeoutMillis) {
        return (int) call(POLL, entries, count, timeoutMillis) <= 0 ? 0 : happened(entries);
    }

    /** As {@link #poll}, to the nanosecond. {@code timespec} is room for two words. */
    public static int pollNanos(long entries, int count, long timespec, long nanos) {
        Memory.putLong(timespec, nanos / 1_000_000_000);
        Memory.putLong(timespec + Memory.WORD, nanos % 1_000_000_000);
        long limit = nanos == Long.MAX_VALUE ? 0 : timespec;
        return (int) call(PPOLL, entries, count, limit, 0, 0, 0) <= 0 ? 0 : happened(entries);
    }

    /** Whether none of the entries' numbers is an open descriptor. */
    public static boolean areAllClosed(long entries, int count) {
        boolean closed = (int) call(POLL, entries, count, 0) == count;
        for (int i = 0; i < count && closed; i++) {
            closed = happened(entries + i * POLL_ENTRY) == LibC.POLLNVAL();
        }
        return closed;
    }

    private static int happened(long entry) {
        return (int) (Memory.getLong(entry) >>> (Byte.SIZE * pollfd.revents$offset()));
    }

    public static void close(int fd) {
        call(CLOSE, fd);
    }

    public static boolean isOpen(int fd) {
        return (int) call(FCNTL, fd, LibC.F_GETFD()) >= 0;
    }

    /** A close-on-exec copy, or -1. */
    public static int duplicate(int fd) {
        return (int) call(FCNTL, fd, LibC.F_DUPFD_CLOEXEC(), 0);
    }

    /** A blocking eventfd, or -1. */
    public static int createEvent() {
        return (int) call(EVENTFD, 0, LibC.EFD_CLOEXEC());
    }

    /** The read end and the write end of a new pipe. */
    public static int[] pipe(String purpose) {
        try (Arena arena = Arena.ofConfined()) {
            long ends = Memory.allocate(arena, 2L * Integer.BYTES);
            if ((int) call(LibC.pipe2$address(), ends, LibC.O_CLOEXEC()) < 0) {
                throw exhausted(purpose);
            }
            return new int[] {Memory.getInt(ends), Memory.getInt(ends + Integer.BYTES)};
        }
    }

    /** One more than the highest number that a new descriptor may have. {@code scratch} is room for two words. */
    public static long limit(long scratch) {
        call(GETRLIMIT, LibC.RLIMIT_NOFILE(), scratch);
        return Memory.getLong(scratch);
    }

    public static WaylandException exhausted(String purpose) {
        return new WaylandException("Cannot " + purpose + ": " + NONE_LEFT);
    }

    /** Whether the process can open no more. */
    public static boolean areExhausted() {
        int spare = createEvent();
        if (spare >= 0) {
            close(spare);
        }
        return spare < 0;
    }

    public static void raiseEvent(int fd) {
        call(EVENTFD_WRITE, fd, 1);
    }

    /** Waits until the eventfd has been raised, and clears it. False if a signal came first. */
    public static boolean takeEvent(int fd) {
        return (int) call(EVENTFD_READ, fd, DISCARD) == 0 || !isOpen(fd);
    }

    /** How many bytes wait in a socket. */
    public static int unreadBytes(int fd) {
        try (Arena arena = Arena.ofConfined()) {
            long count = Memory.allocate(arena, Integer.BYTES);
            call(IOCTL, fd, LibC.FIONREAD(), count);
            return Memory.getInt(count);
        }
    }

    /** Whether the peer has read all that was written to a socket. {@code scratch} is room for an int. */
    public static boolean isDrained(int fd, long scratch) {
        return (int) call(IOCTL, fd, LibC.TIOCOUTQ(), scratch) < 0 || Memory.getInt(scratch) == 0;
    }

    /** Reads a socket's pending error, which clears it. */
    public static void clearSocketError(int fd) {
        try (Arena arena = Arena.ofConfined()) {
            long length = Memory.allocate(arena, Integer.BYTES);
            Memory.putInt(length, Integer.BYTES);
            call(LibC.getsockopt$address(), fd, LibC.SOL_SOCKET(), LibC.SO_ERROR(), DISCARD, length, 0);
        }
    }
}
