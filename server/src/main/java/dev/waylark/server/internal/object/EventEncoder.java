package dev.waylark.server.internal.object;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.ServerFd;
import dev.waylark.server.internal.schema.Definition;
import dev.waylark.server.internal.schema.Message;
import dev.waylark.server.internal.schema.Parameter;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.wire.Violation;
import dev.waylark.server.internal.wire.Words;
import dev.waylark.server.spi.EnumValue;
import dev.waylark.server.spi.OutgoingEvent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks and writes one client's events, one at a time. An event has no effect until all its arguments have passed. */
@SuppressWarnings("NullAway.Init") // start() comes first.
final class EventEncoder implements OutgoingEvent {
    private final Peer peer;
    private final byte[] bytes = new byte[Words.MAX_MESSAGE];
    private final OpenFd[] fds = new OpenFd[Message.MAX_PARAMETERS];
    private final int[] newIdOffsets = new int[Message.MAX_PARAMETERS];
    private ObjectHandle sender;
    private Message event;
    private int opcode;
    private int size;
    private int index;
    private int fdCount;
    private boolean leftOut;

    EventEncoder(Peer peer) {
        this.peer = peer;
    }

    OutgoingEvent start(ObjectHandle object, int eventOpcode) {
        Message next = object.messages().eventAt(eventOpcode);
        // Storing a reference costs a collector's barrier, and bursts repeat themselves.
        if (sender != object || event != next) {
            sender = object;
            event = next;
        }
        opcode = eventOpcode;
        size = Words.HEADER;
        index = 0;
        fdCount = 0;
        leftOut = object.isDestroyed() || next.since() > object.version() || !peer.isConnected();
        return this;
    }

    @Override
    public OutgoingEvent putInt(int value) {
        Words.put(bytes, claim(Integer.BYTES), value);
        index++;
        return this;
    }

    @Override
    public OutgoingEvent putEnum(EnumValue value) {
        requirePresent(value);
        return putInt(value.value());
    }

    @Override
    public OutgoingEvent putFixed(double value) {
        double scaled = Math.rint(value * 256);
        if (Double.isNaN(scaled) || scaled < Integer.MIN_VALUE || scaled > Integer.MAX_VALUE) {
            throw unfit("is " + value + ", which 24.8 bits cannot hold");
        }
        return putInt((int) scaled);
    }

    @Override
    public OutgoingEvent putString(@Nullable String value) {
        if (value == null) {
            return putNull();
        }
        if (value.indexOf('\0') >= 0) {
            throw unfit("contains NUL");
        }
        byte[] text = value.getBytes(UTF_8);
        System.arraycopy(text, 0, bytes, claimBlob(text.length + 1), text.length);
        return this;
    }

    @Override
    public OutgoingEvent putArray(@Nullable ByteBuffer value) {
        if (value == null) {
            return putNull();
        }
        value.get(value.position(), bytes, claimBlob(value.remaining()), value.remaining());
        return this;
    }

    @Override
    public OutgoingEvent putObject(@Nullable Resource value) {
        if (value == null) {
            return putNull();
        }
        Parameter parameter = event.parameter(index);
        if (value.client() != peer) {
            throw unfit("is " + value + " of another client; find this client's with Client.resources");
        }
        if (parameter.type() != null && !parameter.type().accepts(value.type())) {
            throw unfit("must be a " + parameter.type() + ", not " + value);
        }
        leftOut |= value.isDestroyed() && !parameter.nullable();
        return putInt(value.isDestroyed() ? 0 : value.id());
    }

    @Override
    public OutgoingEvent putFd(ServerFd value) {
        requirePresent(value);
        value.number(); // Throws if it is closed, even for an event that is left out.
        fds[fdCount++] = (OpenFd) value;
        index++;
        return this;
    }

    @Override
    public OutgoingEvent putNewId() {
        newIdOffsets[index] = size;
        return putInt(0);
    }

    @Override
    public void send() {
        if (leftOut) {
            return;
        }
        Words.putHeader(bytes, sender.id(), opcode, size);
        if (fdCount > 0) {
            peer.attach(Arrays.asList(fds).subList(0, fdCount));
        }
        peer.send(bytes, size);
        if (fdCount > 0) {
            peer.checkDescriptors();
        }
        if (event.isDestructor()) {
            sender.destroy();
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The binding names the same interface here and in its schema.
    public <T extends Resource> T create(ResourceType<T> type) {
        return (T) createAll().getFirst();
    }

    @Override
    public List<Resource> createAll() {
        List<Resource> created = new ArrayList<>(1);
        for (int i = 0; i < event.parameterCount(); i++) {
            if (event.parameter(i).kind() == Parameter.Kind.NEW_ID) {
                Definition<?> type = Objects.requireNonNull(event.parameter(i).type());
                int id = leftOut ? 0 : newId();
                Words.put(bytes, newIdOffsets[i], id);
                created.add(ObjectHandle.create(peer, id, type, sender.version()));
            }
        }
        send();
        return created;
    }

    private int newId() {
        try {
            return peer.objects().reserveServerId();
        } catch (Violation tooMany) {
            peer.fail(tooMany);
            return 0;
        }
    }

    private OutgoingEvent putNull() {
        if (!event.parameter(index).nullable()) {
            requirePresent(null);
        }
        return putInt(0);
    }

    /** Writes a length, and returns the offset of that many bytes, whose last word is cleared for the padding. */
    private int claimBlob(int length) {
        int start = claim(Integer.BYTES + Words.padded(Math.min(length, Words.MAX_MESSAGE)));
        Words.put(bytes, size - Integer.BYTES, 0);
        Words.put(bytes, start, length);
        index++;
        return start + Integer.BYTES;
    }

    private int claim(int length) {
        if (length > Words.MAX_MESSAGE - size) {
            throw unfit("makes the message longer than the " + Words.MAX_MESSAGE + " bytes that clients take");
        }
        size += length;
        return size - length;
    }

    private void requirePresent(@Nullable Object value) {
        if (value == null) {
            throw new NullPointerException(describe("must not be null"));
        }
    }

    private IllegalArgumentException unfit(String problem) {
        return new IllegalArgumentException(describe(problem));
    }

    private String describe(String problem) {
        return event + ": " + event.parameter(index).name() + " " + problem;
    }
}
