package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.wl_message;
import java.lang.invoke.MethodHandles;

/** Where every event enters Java: one upcall stub, installed on each proxy with {@code wl_proxy_add_dispatcher}. */
final class Dispatcher {
    static final long FUNCTION = WordCall.upcall(MethodHandles.lookup(), "dispatch");

    private Dispatcher() {}

    /** An exception that leaves this method ends the JVM. The last resort therefore calls nothing: it is one store. */
    @SuppressWarnings("UnusedMethod") // Called by libwayland.
    private static long dispatch(long slot, long proxy, long opcode, long message, long arguments) {
        NativeInbox inbox = null;
        try {
            try {
                NativeProxy target = SlotTable.find((int) slot, proxy);
                inbox = target == null ? null : target.inbox;
                if (target == null || inbox == null) {
                    releaseOrphan(message, arguments);
                } else {
                    inbox.receive(target, (int) opcode, arguments);
                }
            } catch (Throwable thrown) {
                if (inbox != null) {
                    inbox.sink.report(thrown);
                }
            }
        } catch (Throwable whileReporting) {
            if (inbox != null && inbox.unreported == null) {
                inbox.unreported = whileReporting;
            }
        }
        return 0;
    }

    /** An event whose target was freed a moment ago still hands us its descriptors and new proxies. */
    private static void releaseOrphan(long message, long arguments) {
        String signature = Memory.getString(Memory.getLong(message + wl_message.signature$offset()));
        long slot = arguments;
        for (int i = 0; i < signature.length(); i++) {
            char kind = signature.charAt(i);
            if (kind == Argument.FD) {
                Descriptors.close(Memory.getInt(slot));
            } else if (kind == Argument.NEW_ID && Memory.getLong(slot) != 0) {
                LibWayland.destroy(Memory.getLong(slot));
            }
            slot += Character.isLetter(kind) ? Memory.WORD : 0;
        }
    }
}
