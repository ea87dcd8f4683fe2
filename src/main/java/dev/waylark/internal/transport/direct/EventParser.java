package dev.waylark.internal.transport.direct;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sys.Memory;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks the compositor's bytes, and puts each event into its target's inbox. It trusts nothing: the first fault becomes
 * the verdict, and ends all parsing. Needs the connection's lock.
 */
final class EventParser {
    /** How much of the wire may wait in a queue that nobody dispatches. */
    static final long MOST_UNDISPATCHED_BYTES = 256L << 20;

    private static final int HEADER_WORDS = Message.HEADER_BYTES / Integer.BYTES;
    private static final int DISPLAY_ID = 1;
    private static final int DISPLAY_ERROR = 0;

    private final ObjectIds ids;
    private final ReceivedFds fds;
    private final Verdict verdict;
    private final Values arguments = new Values(Message.MAX_ARGUMENTS);

    /** The bytes being parsed, and a copy of them: an array is quicker to read than native memory. */
    private long address;

    private final int[] words = new int[SocketReader.BUFFER_BYTES / Integer.BYTES];

    // The words of the current message that are not parsed yet.
    private int next;
    private int end;

    /** What is wrong with an argument. */
    private static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        Malformed(String message) {
            super(message, null, false, false);
        }
    }

    EventParser(ObjectIds ids, ReceivedFds fds, Verdict verdict) {
        this.ids = ids;
        this.fds = fds;
        this.verdict = verdict;
    }

    /** Parses the whole messages among at most a buffer of bytes, and returns how many bytes those were. */
    int parse(long bytes, int length) {
        int count = length / Integer.BYTES;
        address = bytes;
        Memory.getInts(bytes, words, count);
        int at = 0;
        while (count - at >= HEADER_WORDS) {
            int size = words[at + 1] >>> 16;
            if (size < Message.HEADER_BYTES || size > Message.MAX_BYTES || (size & 3) != 0) {
                verdict.malformed("its size is " + size + " bytes, but must be a multiple of 4 from "
                        + Message.HEADER_BYTES + " to " + Message.MAX_BYTES);
                break;
            }
            if (size >> 2 > count - at || !parse(words[at], (char) words[at + 1], at + HEADER_WORDS, size)) {
                break;
            }
            at += size >> 2;
        }
        return at * Integer.BYTES;
    }

    private boolean parse(int id, int opcode, int first, int size) {
        DirectLink target = ids.find(id);
        if (target == null || opcode >= target.events.length) {
            verdict.malformed(
                    target == null
                            ? "it is an event of the unknown object " + Integer.toUnsignedString(id)
                            : target + " has no event with the opcode " + opcode);
            return false;
        }
        Message event = target.events[opcode];
        DirectInbox inbox = target.inbox;

        if (event.onlyNumbers && size >= Message.HEADER_BYTES + Integer.BYTES * event.count) {
            if (inbox == null) {
                if (id == DISPLAY_ID) {
                    ids.delete(words[first]);
                }
                return true;
            }
            EventBatch batch = inbox.receiving();
            batch.add(target, event, words, first);
            return queued(target, event, batch, size);
        }
        return parseMixed(target, event, first, size);
    }

    private boolean parseMixed(DirectLink target, Message event, int first, int size) {
        next = first;
        end = first - HEADER_WORDS + size / Integer.BYTES;
        try {
            return parseArguments(target, event, size);
        } catch (Malformed fault) {
            verdict.malformed(target + "." + event.name + " " + fault.getMessage());
            return false;
        } finally {
            Arrays.fill(arguments.references, 0, event.arguments.length, null);
        }
    }

    private boolean queued(DirectLink target, Message event, EventBatch batch, int size) {
        // No delete_id comes for the compositor's own ids, so this is all the notice that it may reuse one.
        if (event.destructor && target.id < 0) {
            target.deleted = true;
        }
        if (batch.count(size) <= MOST_UNDISPATCHED_BYTES) {
            return true;
        }
        verdict.refused("Over " + (MOST_UNDISPATCHED_BYTES >> 20) + " MiB of events wait in the queue of " + target
                + ". Dispatch each queue that has objects, or close it.");
        return false;
    }

    private boolean parseArguments(DirectLink target, Message event, int size) throws Malformed {
        if (target.id == DISPLAY_ID && event.opcode == DISPLAY_ERROR) {
            DirectLink object = ids.find(word());
            int code = word();
            String text = Objects.requireNonNullElse(string(event.arguments[2]), "");
            boolean known = object != null && (object.inbox != null || object.id == DISPLAY_ID);
            verdict.protocolError(known ? object : null, code, text.stripTrailing());
            return false;
        }
        for (int i = 0; i < event.arguments.length; i++) {
            Argument argument = event.arguments[i];
            switch (argument.kind()) {
                case Argument.STRING -> arguments.references[i] = string(argument);
                case Argument.ARRAY -> arguments.references[i] = bytes(argument, word());
                case Argument.OBJECT -> arguments.references[i] = object(argument, word());
                case Argument.NEW_ID -> arguments.references[i] = child(target, argument, word());
                case Argument.FD -> {}
                default -> arguments.numbers[i] = word();
            }
        }
        takeFds(event, target.inbox != null);
        if (target.inbox == null) {
            return true;
        }
        EventBatch batch = target.inbox.receiving();
        batch.add(target, event, arguments);
        return queued(target, event, batch, size);
    }

    /** Comes last, so that a malformed event has taken none. */
    private void takeFds(Message event, boolean wanted) throws Malformed {
        if (fds.size() < event.fds) {
            throw new Malformed("came without its file descriptor");
        }
        for (int i = 0; event.fds > 0 && i < event.arguments.length; i++) {
            if (event.arguments[i].kind() == Argument.FD) {
                OpenFd fd = fds.take();
                arguments.references[i] = fd;
                if (!wanted) {
                    fd.close();
                }
            }
        }
    }

    private int word() throws Malformed {
        if (next == end) {
            throw new Malformed("is too short for its arguments");
        }
        return words[next++];
    }

    private byte[] bytes(Argument argument, int length) throws Malformed {
        if (length < 0 || length > (end - next) * Integer.BYTES) {
            throw new Malformed("is too short for the " + Integer.toUnsignedString(length) + " bytes of its argument "
                    + argument.name());
        }
        byte[] bytes = Memory.getBytes(address + (long) next * Integer.BYTES, length);
        next += (length + 3) / Integer.BYTES;
        return bytes;
    }

    private @Nullable String string(Argument argument) throws Malformed {
        byte[] bytes = bytes(argument, word());
        if (bytes.length == 0) {
            requireNullable(argument);
            return null;
        }
        String text = new String(bytes, 0, bytes.length - 1, UTF_8);
        if (bytes[bytes.length - 1] != 0 || text.indexOf('\0') >= 0) {
            throw new Malformed("has a string, " + argument.name() + ", that does not end at its first NUL");
        }
        return text;
    }

    private @Nullable DirectLink object(Argument argument, int id) throws Malformed {
        if (id == 0) {
            requireNullable(argument);
            return null;
        }
        DirectLink object = ids.find(id);
        if (object == null) {
            throw new Malformed("names the unknown object " + Integer.toUnsignedString(id) + " as " + argument.name());
        }
        Definition expected = argument.type();
        if (expected != null && expected != object.type && !expected.name.equals(object.type.name)) {
            throw new Malformed("names " + object + " as " + argument.name() + ", which must be a " + expected.name);
        }
        return object;
    }

    /** The child of a freed object is born freed. */
    private DirectLink child(DirectLink parent, Argument argument, int id) throws Malformed {
        DirectLink child = new DirectLink(id, parent.version, Objects.requireNonNull(argument.type()), parent.inbox);
        if (!ids.addTheirs(child)) {
            throw new Malformed("creates " + child + ", but that id is not the compositor's next or a free one");
        }
        return child;
    }

    private static void requireNullable(Argument argument) throws Malformed {
        if (!argument.nullable()) {
            throw new Malformed("has null for its argument " + argument.name());
        }
    }
}
