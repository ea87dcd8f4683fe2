package dev.waylark.server.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.waylark.server.internal.libc.LibC;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Locale;

/**
 * The functions that jextract found, called through one signature of six words, which x86-64 and AArch64 pass in
 * registers. jextract's own wrappers would lose {@code errno}.
 */
@SuppressWarnings({"restricted", "ImmutableEnumChecker"})
enum Call {
    ACCEPT(LibC.accept4$address()),
    BIND(LibC.bind$address()),
    CLOSE(LibC.close$address()),
    CONNECT(LibC.connect$address()),
    EPOLL_CREATE(LibC.epoll_create1$address()),
    EPOLL_CTL(LibC.epoll_ctl$address()),
    EPOLL_WAIT(LibC.epoll_wait$address()),
    EVENTFD(LibC.eventfd$address()),
    EVENTFD_WRITE(LibC.eventfd_write$address()),
    FCNTL(LibC.fcntl.address()),
    FLOCK(LibC.flock$address()),
    GETSOCKOPT(LibC.getsockopt$address()),
    LISTEN(LibC.listen$address()),
    MEMFD_CREATE(LibC.memfd_create$address()),
    MMAP(LibC.mmap$address()),
    MUNMAP(LibC.munmap$address()),
    OPEN(LibC.open.address()),
    PIPE(LibC.pipe2$address()),
    POLL(LibC.poll$address()),
    PREAD(LibC.pread$address()),
    PWRITE(LibC.pwrite$address()),
    READ(LibC.read$address()),
    RECVMSG(LibC.recvmsg$address()),
    SENDMSG(LibC.sendmsg$address()),
    SETSOCKOPT(LibC.setsockopt$address()),
    SOCKET(LibC.socket$address()),
    SOCKETPAIR(LibC.socketpair$address()),
    STRERROR(LibC.strerror$address()),
    WRITE(LibC.write$address());

    private static final long ERRNO =
            Linker.Option.captureStateLayout().byteOffset(MemoryLayout.PathElement.groupElement("errno"));
    private static final MethodHandle WORDS = Linker.nativeLinker()
            .downcallHandle(
                    FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
                    Linker.Option.captureCallState("errno"));

    private final MemorySegment function;

    Call(MemorySegment function) {
        this.function = MemorySegment.ofAddress(function.address());
    }

    /** Returns the whole result register, for a function that returns a pointer. */
    long word(long a, long b, long c, long d, long e, long f) {
        try {
            return (long) WORDS.invokeExact(function, Scratch.get().callState, a, b, c, d, e, f);
        } catch (Throwable t) {
            throw new IllegalStateException("cannot call " + this, t);
        }
    }

    /** Returns the result, or else {@code errno} negated. A call that a signal cut short is made again. */
    int attempt(long a, long b, long c, long d, long e) {
        int result;
        do {
            result = (int) word(a, b, c, d, e, 0);
            if (result < 0) {
                result = -Scratch.get().callState.get(JAVA_INT, ERRNO);
            }
        } while (result == -LibC.EINTR());
        return result;
    }

    int attempt(long a, long b, long c) {
        return attempt(a, b, c, 0, 0);
    }

    int require(long a, long b, long c, long d) {
        return check(attempt(a, b, c, d, 0));
    }

    int require(long a, long b, long c) {
        return check(attempt(a, b, c));
    }

    /** Passes on the result of {@link #attempt}, unless it is a failure. */
    int check(int result) {
        if (result >= 0) {
            return result;
        }
        String reason = MemorySegment.ofAddress(STRERROR.word(-result, 0, 0, 0, 0, 0))
                .reinterpret(Integer.MAX_VALUE)
                .getString(0);
        String message = name().toLowerCase(Locale.ROOT) + ": " + reason;
        throw new UncheckedIOException(message, new IOException(message));
    }
}
