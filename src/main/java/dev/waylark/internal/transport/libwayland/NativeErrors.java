package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.transport.Failure;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.raw.WaylandClient;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.wl_interface;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Turns the error that libwayland holds into the connection's failure. */
final class NativeErrors {
    private final long display;
    private final Failure failure;
    private final long openedNanos = System.nanoTime();

    NativeErrors(long display, Failure failure) {
        this.display = display;
        this.failure = failure;
    }

    void diagnose() {
        int errno = LibWayland.error(display);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment table = arena.allocate(Memory.WORD, Memory.WORD);
            MemorySegment id = arena.allocate(Integer.BYTES, Integer.BYTES);
            int code = WaylandClient.wl_display_get_protocol_error(MemorySegment.ofAddress(display), table, id);
            if (errno == LibC.EPROTO() || Memory.getLong(table.address()) != 0) {
                failByProtocol(Memory.getLong(table.address()), Memory.getInt(id.address()), code);
                return;
            }
        }
        String explanation = NativeLog.takeExplanation(openedNanos);
        if (explanation != null) {
            // The kernel drops a descriptor that the process has no room for, and libwayland then misses it.
            failure.fail("The connection failed. libwayland says: " + explanation + "."
                    + (Descriptors.areExhausted() ? " Most likely " + Descriptors.NONE_LEFT : ""));
        } else if (errno == LibC.EPIPE() || errno == LibC.ECONNRESET()) {
            failure.failByHangUp();
        } else if (errno == LibC.E2BIG() || errno == LibC.EOVERFLOW()) {
            failure.fail("The compositor sent a malformed message, or one over " + Message.MAX_BYTES + " bytes.");
        } else {
            failure.fail(
                    "The connection failed, on a malformed event or on its socket: " + ErrnoCall.describe(errno) + ".");
        }
    }

    private void failByProtocol(long table, int id, int code) {
        String name = table == 0 ? "" : Memory.getString(Memory.getLong(table + wl_interface.name$offset()));
        Definition type = name.equals(WlDisplay.INTERFACE.name())
                ? Definition.of(WlDisplay.INTERFACE)
                : NativeTables.find(name, table);
        failure.failByProtocol(name, type, id, code, () -> NativeLog.takeProtocolErrorText(id, code));
    }
}
