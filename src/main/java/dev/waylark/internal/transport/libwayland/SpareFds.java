package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.transport.WireTransport;
import java.lang.foreign.Arena;

/**
 * libwayland copies each descriptor that it sends, and ends the connection if it cannot, so this looks first. A trial
 * copy costs two system calls. For the same price this sees that many numbers are free, which then vouches for the
 * requests of the next moment too. Near the limit it makes trial copies. Needs the connection's lock.
 */
final class SpareFds {
    /** How many of the highest numbers must be free. The kernel gives those out last. */
    private static final int MARGIN = 128;

    /** Too short for the process to open what the margin has beyond libwayland's own copies. */
    private static final long VALID_NANOS = 100_000;

    private final long scratch;
    private final long entries;
    private long watchedLimit;
    private long seenNanos;
    private int vouchedFor;

    SpareFds(Arena arena) {
        scratch = Memory.allocate(arena, 2L * Memory.WORD);
        entries = Memory.allocate(arena, MARGIN * Descriptors.POLL_ENTRY);
    }

    boolean canCopy(Message message, Values values) {
        long now = System.nanoTime();
        if (vouchedFor < message.fds || now - seenNanos > VALID_NANOS) {
            seenNanos = now;
            vouchedFor = hasMargin() ? WireTransport.MAX_FDS : 0;
        }
        if (vouchedFor < message.fds) {
            return tryCopies(message, values, 0);
        }
        vouchedFor -= message.fds;
        for (int i = 0; i < message.count; i++) {
            if (values.references[i] instanceof OpenFd fd && fd.isClosedElsewhere()) {
                return false;
            }
        }
        return true;
    }

    private boolean hasMargin() {
        long limit = Math.min(Descriptors.limit(scratch), Integer.MAX_VALUE);
        if (limit < MARGIN) {
            return false;
        }
        for (int i = 0; i < MARGIN && limit != watchedLimit; i++) {
            Descriptors.watch(entries + i * Descriptors.POLL_ENTRY, (int) limit - 1 - i, 0);
        }
        watchedLimit = limit;
        return Descriptors.areAllClosed(entries, MARGIN);
    }

    /** Recursive, so that all trial copies are open at once. */
    private static boolean tryCopies(Message message, Values values, int from) {
        for (int i = from; i < message.count; i++) {
            if (values.references[i] instanceof OpenFd fd) {
                int trial = Descriptors.duplicate(fd.number);
                if (trial < 0) {
                    return false;
                }
                try {
                    return tryCopies(message, values, i + 1);
                } finally {
                    Descriptors.close(trial);
                }
            }
        }
        return true;
    }
}
