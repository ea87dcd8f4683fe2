package dev.waylark.internal.transport.direct;

import dev.waylark.internal.transport.Failure;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The first thing that went wrong on the socket. It is found under the connection's lock, and must be reported without
 * it, since naming a protocol error runs class initialisers.
 */
final class Verdict {
    private volatile @Nullable Consumer<Failure> report;
    private boolean withholdsEvents;

    boolean isReached() {
        return report != null;
    }

    /** Events that came before a hang-up are delivered. Those beside an error or nonsense are not. Needs the lock. */
    boolean withholdsEvents() {
        return withholdsEvents;
    }

    /** One in mid-message is no different: that is how a compositor drops a client whose socket is full. */
    void hungUp() {
        reach(Failure::failByHangUp, false);
    }

    void lost(String message) {
        reach(failure -> failure.fail(message), false);
    }

    void refused(String message) {
        reach(failure -> failure.fail(message), true);
    }

    void malformed(String what) {
        refused("The compositor sent a malformed message: " + what + ".");
    }

    /** The object is null if it was destroyed. */
    void protocolError(@Nullable DirectLink object, int code, String text) {
        reach(
                failure -> failure.failByProtocol(
                        object == null ? "" : object.type.name,
                        object == null ? null : object.type,
                        object == null ? 0 : object.id,
                        code,
                        () -> text),
                true);
    }

    /** Called without the lock. */
    void reportTo(Failure failure) {
        Consumer<Failure> known = report;
        if (known != null) {
            known.accept(failure);
        }
    }

    private void reach(Consumer<Failure> first, boolean withhold) {
        if (report == null) {
            withholdsEvents = withhold;
            report = first;
        }
    }
}
