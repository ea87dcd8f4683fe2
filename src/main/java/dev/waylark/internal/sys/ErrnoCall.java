package dev.waylark.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout.PathElement;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.StructLayout;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * A {@link WordCall} that reports a failure as the negated {@code errno}. The linker saves {@code errno} before the
 * thread returns to Java, so a garbage collection cannot overwrite it.
 */
@SuppressWarnings("restricted")
public final class ErrnoCall {
    private static final StructLayout STATE = Linker.Option.captureStateLayout();
    private static final long ERRNO = STATE.byteOffset(PathElement.groupElement("errno"));
    private static final MethodHandle CALL =
            Linker.nativeLinker().downcallHandle(WordCall.WORDS, Linker.Option.captureCallState("errno"));

    private ErrnoCall() {}

    /** Calls a function that returns an {@code int}, which is -1 on failure. */
    public static int intCall(MemorySegment function, long... arguments) {
        return (int) call(function, true, arguments);
    }

    /** Calls a function that returns a size or a pointer, which is -1 on failure. */
    public static long longCall(MemorySegment function, long... arguments) {
        return call(function, false, arguments);
    }

    public static String describe(int errno) {
        return LibC.strerror(errno).getString(0);
    }

    private static long call(MemorySegment function, boolean returnsInt, long[] arguments) {
        long[] a = Arrays.copyOf(arguments, 6);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment state = arena.allocate(STATE);
            while (true) {
                long word = (long) CALL.invokeExact(function, state, a[0], a[1], a[2], a[3], a[4], a[5]);
                long result = returnsInt ? (int) word : word;
                if (result != -1) {
                    return result;
                }
                int errno = state.get(JAVA_INT, ERRNO);
                if (errno != LibC.EINTR()) {
                    return -errno;
                }
            }
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }
}
