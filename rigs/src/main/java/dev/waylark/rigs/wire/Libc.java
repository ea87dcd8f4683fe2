package dev.waylark.rigs.wire;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout.PathElement;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Locale;

/**
 * The functions of libc in use here. Each takes at most four integers or pointers, which x86-64 and AArch64 pass in
 * registers, so one handle serves them all and a test JVM links only once.
 */
@SuppressWarnings({"restricted", "ImmutableEnumChecker"})
enum Libc {
    ACCEPT4,
    BIND,
    CLOSE,
    CONNECT,
    DUP,
    EVENTFD,
    LISTEN,
    MEMFD_CREATE,
    PIPE2,
    POLL,
    PREAD,
    READ,
    RECVMSG,
    SENDMSG,
    SOCKET,
    WRITE;

    static final int EAGAIN = 11;
    static final int O_NONBLOCK = 0x800;
    static final int O_CLOEXEC = 0x80000;

    private static final int EINTR = 4;
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(
                    FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
                    Linker.Option.captureCallState("errno"));
    private static final long ERRNO = Linker.Option.captureStateLayout().byteOffset(PathElement.groupElement("errno"));
    private static final ThreadLocal<MemorySegment> STATE =
            ThreadLocal.withInitial(() -> Arena.ofAuto().allocate(Linker.Option.captureStateLayout()));

    private final String symbol = name().toLowerCase(Locale.ROOT);
    private final MemorySegment address =
            Linker.nativeLinker().defaultLookup().find(symbol).orElseThrow();

    /** Returns the result, or the negated errno. An interrupted call is made again. */
    int call(long a, long b, long c, long d) {
        MemorySegment state = STATE.get();
        while (true) {
            int result;
            try {
                result = (int) CALL.invokeExact(address, state, a, b, c, d);
            } catch (Throwable t) {
                throw new IllegalStateException("cannot call " + symbol, t);
            }
            if (result >= 0) {
                return result;
            }
            int errno = state.get(JAVA_INT, ERRNO);
            if (errno != EINTR) {
                return -errno;
            }
        }
    }

    /** Like {@link #call}, for calls that must succeed. */
    int require(long a, long b, long c, long d) {
        return check(call(a, b, c, d));
    }

    int check(int result) {
        if (result < 0) {
            throw new IllegalStateException(symbol + " failed with errno " + -result);
        }
        return result;
    }
}
