package dev.waylark.internal.transport.direct;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.waylark.Probe;
import dev.waylark.WaylandInterface;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.prompt.PromptHook;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.internal.transport.Failure;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlRegistry;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.util.List;

/**
 * Feeds any bytes to the parser, as Jazzer's target and in {@link EventParserTest}. The first byte steers it: how many
 * descriptors come along, and how the rest is cut into reads. Objects 2 to 8 exist, and handlers free some.
 */
public final class EventFuzz implements EventSink {
    private static final List<WaylandInterface<?>> TYPES = List.of(
            WlDisplay.INTERFACE,
            WlRegistry.INTERFACE,
            WlPointer.INTERFACE,
            WlKeyboard.INTERFACE,
            WlDataDevice.INTERFACE,
            WlSurface.INTERFACE,
            WlCallback.INTERFACE,
            Probe.INTERFACE);

    final Failure failure = new Failure(() -> {}, new PromptHook());
    int delivered;

    private final ObjectIds ids = new ObjectIds();
    private final ReceivedFds fds = new ReceivedFds();
    private final Verdict verdict = new Verdict();
    private final EventParser parser = new EventParser(ids, fds, verdict);
    private final DirectInbox inbox = new DirectInbox(this, ids, verdict, this);
    private final Values arguments = new Values(Message.MAX_ARGUMENTS);

    EventFuzz() {
        for (WaylandInterface<?> type : TYPES) {
            int id = ids.next();
            DirectLink link = new DirectLink(id, 1, Definition.of(type), id == 1 ? null : inbox);
            link.setOwner(link);
            ids.add(link);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            new EventFuzz().feed(input);
        }
    }

    void feed(byte[] input) {
        try (Arena arena = Arena.ofConfined()) {
            int[] pipe = Descriptors.pipe("fuzz");
            for (int i = 0; i < (input[0] & 3); i++) {
                fds.add(Descriptors.duplicate(pipe[1]));
            }
            Descriptors.close(pipe[1]);
            long start = arena.allocateFrom(JAVA_BYTE, input).address();
            int step = 1 + (input[0] & 0xfc);
            for (int done = 1, end = 1; end < input.length && !verdict.isReached(); ) {
                end = Math.min(input.length, end + step);
                done += parse(start + done, end - done);
                require(done <= end, "it parsed more than it was given");
                inbox.dispatch();
            }
            inbox.close();
            fds.closeAll();
            long entry = Memory.allocate(arena, Descriptors.POLL_ENTRY);
            Descriptors.watch(entry, pipe[0], 0);
            boolean allClosed = Descriptors.poll(entry, 1, 0) == LibC.POLLHUP();
            Descriptors.close(pipe[0]);
            require(allClosed, "a descriptor leaked");
        }
    }

    int parse(long address, int length) {
        int done = parser.parse(address, length);
        verdict.reportTo(failure);
        return done;
    }

    @Override
    public void receive(Object owner, int opcode, EventSink.Decoder decoder, long position) {
        DirectLink target = (DirectLink) owner;
        Message event = target.events[opcode];
        decoder.decode(event, position, arguments);
        for (int i = 0; i < event.arguments.length; i++) {
            Argument argument = event.arguments[i];
            Object value = arguments.references[i];
            switch (argument.kind()) {
                case Argument.FD -> ((OpenFd) value).close();
                case Argument.NEW_ID -> ((DirectLink) value).setOwner(value);
                case Argument.ARRAY -> require(value instanceof byte[], "an array is missing");
                case Argument.STRING -> require(value instanceof String || argument.nullable(), "a string is missing");
                case Argument.OBJECT ->
                    require(
                            value == null
                                    ? argument.nullable()
                                    : argument.type().accepts(((DirectLink) value).type),
                            "an object is wrong");
                default -> {}
            }
        }
        if (++delivered % 5 == 0 || event.destructor) {
            ids.free(target);
        }
    }

    @Override
    public void report(Throwable thrown) {
        throw new AssertionError(thrown);
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault);
        }
    }
}
