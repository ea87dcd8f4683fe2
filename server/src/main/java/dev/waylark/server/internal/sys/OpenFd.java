package dev.waylark.server.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.waylark.server.ServerFd;
import dev.waylark.server.internal.libc.LibC;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A descriptor with one owner, which may count against a client for as long as it is open. */
public final class OpenFd implements ServerFd {
    private static final int CLOSED = -1;
    private static final int MAP_FAILED = -1;
    private static final int OWNER_AND_GROUP = 0660;

    private volatile int number;
    private @Nullable AtomicInteger tally;
    private boolean taken;

    OpenFd(int number) {
        this.number = number;
    }

    public static OpenFd duplicate(int number) {
        int result = Call.FCNTL.attempt(number, LibC.F_DUPFD_CLOEXEC(), 0);
        if (result == -LibC.EBADF()) {
            throw new IllegalArgumentException(number + " is not an open file descriptor");
        }
        return new OpenFd(Call.FCNTL.check(result));
    }

    public static Pipe pipe() {
        MemorySegment ends = Scratch.get().data;
        Call.PIPE.require(ends.address(), LibC.O_CLOEXEC(), 0);
        return new Pipe(new OpenFd(ends.getAtIndex(JAVA_INT, 0)), new OpenFd(ends.getAtIndex(JAVA_INT, 1)));
    }

    /** Makes an anonymous file that whoever gets it may still seal. */
    public static OpenFd memoryFile(byte[] content) {
        try (var arena = Arena.ofConfined();
                var file = new OpenFd(Call.MEMFD_CREATE.require(
                        arena.allocateFrom("waylark-server").address(),
                        LibC.MFD_CLOEXEC() | LibC.MFD_ALLOW_SEALING(),
                        0))) {
            long start = arena.allocateFrom(JAVA_BYTE, content).address();
            // The position goes to the client with the descriptor, so it stays at the start.
            for (long done = 0; done < content.length; ) {
                done += Call.PWRITE.require(file.number, start + done, content.length - done, done);
            }
            return file.move();
        }
    }

    public static OpenFd sealedFile(byte[] content) {
        try (OpenFd file = memoryFile(content)) {
            // Before Linux 6.7, F_SEAL_WRITE refuses even a read-only shared mapping, which old clients make of a
            // keymap.
            int size = LibC.F_SEAL_GROW() | LibC.F_SEAL_SHRINK() | LibC.F_SEAL_SEAL();
            if (Call.FCNTL.attempt(file.number, LibC.F_ADD_SEALS(), size | LibC.F_SEAL_FUTURE_WRITE()) < 0) {
                Call.FCNTL.require(file.number, LibC.F_ADD_SEALS(), size | LibC.F_SEAL_WRITE());
            }
            return file.move();
        }
    }

    /**
     * Creates a file if need be, and locks it until the descriptor is closed. Returns null if another holds the lock.
     * libwayland uses {@code flock}, which does not see the JDK's kind of lock.
     */
    public static @Nullable OpenFd lock(Path file) {
        try (var arena = Arena.ofConfined();
                var opened = new OpenFd(Call.OPEN.require(
                        arena.allocateFrom(file.toString()).address(),
                        LibC.O_CREAT() | LibC.O_RDWR() | LibC.O_CLOEXEC(),
                        OWNER_AND_GROUP))) {
            int result = Call.FLOCK.attempt(opened.number, LibC.LOCK_EX() | LibC.LOCK_NB(), 0);
            if (result == -LibC.EAGAIN()) {
                return null;
            }
            Call.FLOCK.check(result);
            return opened.move();
        }
    }

    /** Adds one to a count, and takes it off when the descriptor is closed, by whichever owner. */
    public synchronized OpenFd countIn(AtomicInteger count) {
        tally = count;
        count.incrementAndGet();
        return this;
    }

    /** Tells whether this is memory or a plain file, and not something whose reader could be kept waiting. */
    public synchronized boolean isMappable() {
        long address = Call.MMAP.word(0, 1, LibC.PROT_READ(), LibC.MAP_SHARED(), number(), 0);
        if (address != MAP_FAILED) {
            Call.MUNMAP.require(address, 1, 0);
        }
        return address != MAP_FAILED;
    }

    @Override
    public int number() {
        int current = number;
        if (current == CLOSED) {
            throw new IllegalStateException("The descriptor is closed. To keep a request's, call take().");
        }
        return current;
    }

    @Override
    public synchronized OpenFd take() {
        number();
        taken = true;
        return this;
    }

    public synchronized void closeUnlessTaken() {
        if (!taken) {
            close();
        }
    }

    /** Hands the descriptor to a new owner, out of a {@code try} that would close it. */
    public synchronized OpenFd move() {
        var heir = new OpenFd(number());
        heir.tally = tally;
        number = CLOSED;
        return heir;
    }

    /** Duplicates this while no other thread can close it, and so make its number another file's. */
    public synchronized OpenFd copy() {
        return duplicate(number());
    }

    /** @throws UncheckedIOException if it cannot be read by position */
    @Override
    public synchronized long read(long position, MemorySegment into) {
        MemorySegment data = Scratch.get().data;
        long done = 0;
        int count;
        do {
            long wanted = Math.min(into.byteSize() - done, Scratch.DATA_SIZE);
            count = Call.PREAD.require(number(), data.address(), wanted, position + done);
            MemorySegment.copy(data, 0, into, done, count);
            done += count;
        } while (count > 0 && done < into.byteSize());
        return done;
    }

    @Override
    public InputStream inputStream() {
        return FdStreams.input(this);
    }

    @Override
    public OutputStream outputStream() {
        return FdStreams.output(this);
    }

    @Override
    public boolean isClosed() {
        return number == CLOSED;
    }

    @Override
    public synchronized void close() {
        int closing = number;
        if (closing != CLOSED) {
            number = CLOSED;
            // Linux frees the number even when close fails, so a second try could hit somebody else's.
            Call.CLOSE.word(closing, 0, 0, 0, 0, 0);
            if (tally != null) {
                tally.decrementAndGet();
            }
        }
    }

    @Override
    public String toString() {
        return number == CLOSED ? "closed descriptor" : "descriptor " + number;
    }
}
