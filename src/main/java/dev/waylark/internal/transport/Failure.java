package dev.waylark.internal.transport;

import dev.waylark.WaylandException;
import dev.waylark.internal.Faces;
import dev.waylark.internal.prompt.Mishap;
import dev.waylark.internal.prompt.PromptHook;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.EnumNames;
import dev.waylark.internal.sync.Sleeper;
import dev.waylark.internal.trace.Flight;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Whether a connection is dead, and why. Recording it ends every wait. Safe from any thread. */
public final class Failure {
    public static final String RECONNECT = "Close this display and connect again.";

    private static final String TRACE = "Run with -Dwaylark.trace=true to see the request that caused it.";
    private static final String HUNG_UP =
            "The compositor closed the connection: it has exited or crashed, or it dropped"
                    + " this client for leaving its events unread (Display.readInBackground prevents that).";

    private final Sleeper everyone;
    private final PromptHook promptHook;

    /** Makes a new exception for each throw, so that each has its own stack. */
    private volatile @Nullable Supplier<WaylandException> cause;

    private boolean isProtocolError;

    public Failure(Sleeper everyone, PromptHook promptHook) {
        this.everyone = everyone;
        this.promptHook = promptHook;
    }

    public boolean hasFailed() {
        return cause != null;
    }

    public void throwIfFailed() {
        Supplier<WaylandException> known = cause;
        if (known != null) {
            throw known.get();
        }
    }

    /** Does nothing if the connection has failed already. */
    public void fail(String message) {
        synchronized (this) {
            if (cause != null) {
                return;
            }
            cause = () ->
                    Faces.ACCESS.connectionException(message + promptHook.advise(Mishap.CONNECTION_LOST, RECONNECT));
        }
        announce();
    }

    public void failByHangUp() {
        fail(HUNG_UP);
    }

    /**
     * Replaces an earlier failure of another kind, because a protocol error says more than a hang-up does.
     *
     * @param text asked at most once
     */
    public void failByProtocol(String name, @Nullable Definition type, int id, int code, Supplier<String> text) {
        Class<?> errors = type == null ? null : type.description().errors;
        String known = errors == null ? null : EnumNames.of(errors).wireName(code);
        String errorName = known == null ? Integer.toUnsignedString(code) : known;
        synchronized (this) {
            if (isProtocolError) {
                return;
            }
            String description = text.get();
            cause = () -> Faces.ACCESS.protocolException(
                    name, id, code, errorName, description, promptHook.advise(Mishap.PROTOCOL_ERROR, TRACE));
            isProtocolError = true;
        }
        announce();
    }

    private void announce() {
        everyone.signal();
        String message = Objects.requireNonNull(cause).get().getMessage();
        Flight.end(Flight.begin(Flight.Kind.FAILURE), String.valueOf(message), 0);
    }
}
