package dev.waylark.benchmarks.probe;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** The least that any binding pays the JDK at start-up: it loads the library, and makes one downcall and one upcall. */
public final class BareLinker {
    private BareLinker() {}

    public static void main(String[] arguments) throws Throwable {
        SymbolLookup library = SymbolLookup.libraryLookup("libwayland-client.so.0", Arena.global());
        FunctionDescriptor signature = FunctionDescriptor.of(JAVA_LONG, JAVA_LONG);
        MethodHandle target = MethodHandles.lookup().findStatic(BareLinker.class, "twice", signature.toMethodType());
        MemorySegment stub = Linker.nativeLinker().upcallStub(target, signature, Arena.global());
        long result = (long) Linker.nativeLinker().downcallHandle(signature).invokeExact(stub, 21L);
        System.out.println(result == 42 && library.find("wl_display_connect").isPresent() ? "ready" : "failed");
    }

    static long twice(long value) {
        return 2 * value;
    }
}
