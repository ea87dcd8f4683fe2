package dev.waylark.server.internal.schema;

import dev.waylark.server.ResourceType;
import dev.waylark.server.internal.schema.Parameter.Kind;
import dev.waylark.server.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages of one interface by opcode, as its binding lists them. */
public final class Messages implements Schema {
    private final String owner;
    private final List<Message> requests = new ArrayList<>();
    private final List<Message> events = new ArrayList<>();
    private List<Message> current = requests;

    Messages(String owner) {
        this.owner = owner;
    }

    /** Returns null if there is no such request. */
    public @Nullable Message requestAt(int opcode) {
        return opcode < requests.size() ? requests.get(opcode) : null;
    }

    /** Tells whether a client with this version can say that it has let go of an object. */
    public boolean hasDestructorRequest(int version) {
        return requests.stream().anyMatch(request -> request.destructor && request.since <= version);
    }

    public Message eventAt(int opcode) {
        return events.get(opcode);
    }

    @Override
    public Schema request(String name) {
        return start(requests, name);
    }

    @Override
    public Schema event(String name) {
        return start(events, name);
    }

    @Override
    public Schema since(int version) {
        current.getLast().since = version;
        return this;
    }

    @Override
    public Schema destructor() {
        current.getLast().destructor = true;
        return this;
    }

    @Override
    public Schema int32(String name) {
        return add(name, Kind.INT, null);
    }

    @Override
    public Schema uint32(String name) {
        return add(name, Kind.INT, null);
    }

    @Override
    public Schema fixed(String name) {
        return add(name, Kind.FIXED, null);
    }

    @Override
    public Schema string(String name) {
        return add(name, Kind.STRING, null);
    }

    @Override
    public Schema array(String name) {
        return add(name, Kind.ARRAY, null);
    }

    @Override
    public Schema fd(String name) {
        return add(name, Kind.FD, null);
    }

    @Override
    public Schema object(String name) {
        return add(name, Kind.OBJECT, null);
    }

    @Override
    public Schema object(String name, ResourceType<?> type) {
        return add(name, Kind.OBJECT, Definition.of(type));
    }

    @Override
    public Schema newId(String name) {
        return add(name, Kind.NEW_ID, null);
    }

    @Override
    public Schema newId(String name, ResourceType<?> type) {
        return add(name, Kind.NEW_ID, Definition.of(type));
    }

    @Override
    public Schema nullable() {
        Parameter[] parameters = current.getLast().parameters;
        Parameter last = parameters[parameters.length - 1];
        parameters[parameters.length - 1] = new Parameter(last.name(), last.kind(), true, last.type());
        return this;
    }

    private Schema start(List<Message> kind, String name) {
        current = kind;
        kind.add(new Message(owner + "." + name));
        return this;
    }

    private Schema add(String name, Kind kind, @Nullable Definition<?> type) {
        current.getLast().add(new Parameter(name, kind, false, type));
        return this;
    }
}
