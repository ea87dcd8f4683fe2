package dev.waylark;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.LibWayland;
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
        Delivery delivery = null;
        try {
            try {
                ProxyHandle target = SlotTable.find((int) slot, proxy);
                if (target == null) {
                    releaseOrphan(message, arguments);
                } else {
                    delivery = target.queue.delivery;
                    delivery.receive(target, (int) opcode, arguments);
                }
            } catch (Throwable thrown) {
                if (delivery != null) {
                    delivery.report(thrown);
                }
            }
        } catch (Throwable whileReporting) {
            if (delivery != null && delivery.thrown == null) {
                delivery.thrown = whileReporting;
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
