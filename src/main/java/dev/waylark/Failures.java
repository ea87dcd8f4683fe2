package dev.waylark;

import dev.waylark.internal.EnumNames;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.LibWayland;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.NativeLog;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.raw.WaylandClient;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.wl_interface;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds out that a connection is dead and why, and tells every thread. Called from inside the gate, with no lock. */
final class Failures {
    static final String RECONNECT = " Close this display and connect again.";

    private static final String HUNG_UP =
            "The compositor closed the connection: it has exited or crashed, or it dropped"
                    + " this client for leaving its events unread (Display.readInBackground prevents that).";
    private static final long GRACE_NANOS = 50_000_000;

    private final Connection connection;
    private final long openedNanos = System.nanoTime();

    /** Makes a new exception for each throw, so that each has its own stack. */
    private volatile @Nullable Supplier<WaylandException> failure;

    private boolean isProtocolError;

    Failures(Connection connection) {
        this.connection = connection;
    }

    boolean hasFailed() {
        return failure != null;
    }

    void throwIfFailed() {
        Supplier<WaylandException> known = failure;
        if (known != null) {
            throw known.get();
        }
    }

    void fail(String message) {
        synchronized (this) {
            if (failure != null) {
                return;
            }
            failure = () -> new ConnectionException(message + RECONNECT);
        }
        announce();
    }

    /** libwayland records a protocol error only when it dispatches the display's own events, with any queue. */
    boolean dispatchDisplayEvents() {
        if (LibWayland.dispatchPending(connection.address, connection.queues.quiet()) >= 0) {
            return true;
        }
        diagnose();
        return false;
    }

    /**
     * The peer has gone, and its last words may be a protocol error. libwayland loses that error if it reads the end of
     * the file or a reset first, and from 1.23 it never reports an end in mid-message. So this reads only while there
     * are bytes, and declares the connection dead itself.
     */
    void hangUp() {
        Descriptors.clearSocketError(connection.socket);
        while (dispatchDisplayEvents() && Descriptors.unreadBytes(connection.socket) > 0) {
            if (!LibWayland.prepareRead(connection.address, connection.queues.quiet())) {
                continue;
            }
            if (Descriptors.unreadBytes(connection.socket) == 0) {
                LibWayland.cancelRead(connection.address);
            } else if (!connection.queues.read()) {
                diagnose();
            }
        }
        if (!hasFailed() && (connection.borrowed || connection.gate.isShared())) {
            // Another thread may have read the error, and be about to record it.
            LockSupport.parkNanos(GRACE_NANOS);
        }
        if (dispatchDisplayEvents()) {
            fail(HUNG_UP);
        }
    }

    /** Turns the error that libwayland holds into the connection's failure. */
    void diagnose() {
        int errno = LibWayland.error(connection.address);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment table = arena.allocate(Memory.WORD, Memory.WORD);
            MemorySegment id = arena.allocate(Integer.BYTES, Integer.BYTES);
            int code =
                    WaylandClient.wl_display_get_protocol_error(MemorySegment.ofAddress(connection.address), table, id);
            if (errno == LibC.EPROTO() || Memory.getLong(table.address()) != 0) {
                failByProtocol(Memory.getLong(table.address()), Memory.getInt(id.address()), code);
                return;
            }
        }
        String explanation = NativeLog.takeExplanation(openedNanos);
        if (explanation != null) {
            // The kernel drops a descriptor that the process has no room for, and libwayland then misses it.
            fail("The connection failed. libwayland says: " + explanation + "."
                    + (Descriptors.areExhausted() ? " Most likely " + Descriptors.NONE_LEFT : ""));
        } else if (errno == LibC.EPIPE() || errno == LibC.ECONNRESET()) {
            fail(HUNG_UP);
        } else if (errno == LibC.E2BIG() || errno == LibC.EOVERFLOW()) {
            fail("The compositor sent a malformed message, or one over " + Message.MAX_BYTES + " bytes.");
        } else {
            fail("The connection failed, on a malformed event or on its socket: " + ErrnoCall.describe(errno) + ".");
        }
    }

    private void failByProtocol(long table, int id, int code) {
        String name = table == 0 ? "" : Memory.getString(Memory.getLong(table + wl_interface.name$offset()));
        WaylandInterface<?> type =
                name.equals(WlDisplay.INTERFACE.name()) ? WlDisplay.INTERFACE : NativeTables.find(name, table);
        Class<?> errors = type == null ? null : type.description().errors;
        String known = errors == null ? null : EnumNames.of(errors).wireName(code);
        String errorName = known == null ? Integer.toUnsignedString(code) : known;
        // This replaces an earlier failure, because a protocol error says more than a hang-up does.
        synchronized (this) {
            if (isProtocolError) {
                return;
            }
            String text = NativeLog.takeProtocolErrorText(id, code);
            failure = () -> new ProtocolException(name, id, code, errorName, text);
            isProtocolError = true;
        }
        announce();
    }

    private void announce() {
        connection.wakeAll();
        String message = Objects.requireNonNull(failure).get().getMessage();
        Flight.end(Flight.begin(Flight.Kind.FAILURE), String.valueOf(message), 0);
    }
}
