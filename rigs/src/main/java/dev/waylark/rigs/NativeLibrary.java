package dev.waylark.rigs;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * A C library whose functions take integers, pointers and strings. A function ignores the arguments beyond its own, so
 * one handle fits them all. Of an {@code int} result, only the lower half counts.
 */
@SuppressWarnings("restricted")
final class NativeLibrary {
    private static final int MOST_ARGUMENTS = 13;
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(
                    JAVA_LONG, Collections.nCopies(MOST_ARGUMENTS, JAVA_LONG).toArray(MemoryLayout[]::new)))
            .asSpreader(long[].class, MOST_ARGUMENTS);

    private final SymbolLookup symbols;

    NativeLibrary(String soname) {
        symbols = SymbolLookup.libraryLookup(soname, Arena.global());
    }

    /** Each argument is a number, a segment, null, or a string that lives for the call. */
    long call(String function, @Nullable Object... arguments) {
        try (var arena = Arena.ofConfined()) {
            long[] words = new long[MOST_ARGUMENTS];
            for (int i = 0; i < arguments.length; i++) {
                words[i] = switch (arguments[i]) {
                    case null -> 0;
                    case String text -> arena.allocateFrom(text).address();
                    case MemorySegment memory -> memory.address();
                    case Object number -> ((Number) number).longValue();
                };
            }
            return (long) CALL.invokeExact(symbols.find(function).orElseThrow(), words);
        } catch (Throwable t) {
            throw new IllegalStateException("cannot call " + function, t);
        }
    }

    static MemorySegment memory(long address) {
        return MemorySegment.ofAddress(address).reinterpret(Integer.MAX_VALUE);
    }
}
