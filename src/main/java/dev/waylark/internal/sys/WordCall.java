package dev.waylark.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * Calls the addresses that jextract found through one signature: six 64-bit words in, one out.
 *
 * <p>On x86-64 and AArch64 Linux the first six integers or pointers travel in registers, and a function ignores those
 * that it does not declare, so this fits every function without floating-point or by-value struct parameters. The
 * caller narrows the result to the declared type. Unlike jextract's own wrappers it boxes no pointer, and the JVM
 * generates one adapter at start-up instead of one for each signature.
 */
@SuppressWarnings("restricted")
public final class WordCall {
    static final FunctionDescriptor WORDS =
            FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG);

    private static final FunctionDescriptor UPCALL =
            FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG);
    private static final MethodHandle CALL = Linker.nativeLinker().downcallHandle(WORDS);

    private WordCall() {}

    /** Detaches an address from its library's arena, so that calls need not keep that alive. Libraries stay loaded. */
    public static MemorySegment function(MemorySegment address) {
        return MemorySegment.ofAddress(address.address());
    }

    public static long call(MemorySegment function, long a) {
        return call(function, a, 0, 0, 0, 0, 0);
    }

    public static long call(MemorySegment function, long a, long b) {
        return call(function, a, b, 0, 0, 0, 0);
    }

    public static long call(MemorySegment function, long a, long b, long c) {
        return call(function, a, b, c, 0, 0, 0);
    }

    public static long call(MemorySegment function, long a, long b, long c, long d, long e, long f) {
        try {
            return (long) CALL.invokeExact(function, a, b, c, d, e, f);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }

    /**
     * Makes a C function that lives as long as the process out of {@code static long name(long, long, long, long,
     * long)}. That method must not throw, or the JVM ends.
     */
    public static long upcall(MethodHandles.Lookup owner, String name) {
        try {
            MethodHandle target = owner.findStatic(owner.lookupClass(), name, UPCALL.toMethodType());
            return Linker.nativeLinker()
                    .upcallStub(target, UPCALL, Arena.global())
                    .address();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
