package dev.waylark.internal.schema;

import dev.waylark.WaylandInterface;
import dev.waylark.spi.Binding;
import dev.waylark.spi.EnumValue;
import dev.waylark.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what a binding says into a {@link Description}, and refuses what no transport can carry. */
final class DescriptionBuilder implements Schema {
    private final List<Message> requests = new ArrayList<>();
    private final List<Message> events = new ArrayList<>();
    private @Nullable Class<?> errors;

    private final List<Argument> arguments = new ArrayList<>();
    private @Nullable String message;
    private boolean event;
    private int since;
    private boolean destructor;

    private DescriptionBuilder() {}

    static Description describe(Binding<?> binding) {
        DescriptionBuilder builder = new DescriptionBuilder();
        binding.describe(builder);
        builder.endMessage();
        return new Description(builder.requests, builder.events, builder.errors);
    }

    @Override
    public Schema errors(Class<? extends EnumValue> type) {
        errors = type;
        return this;
    }

    @Override
    public Schema request(String name) {
        return begin(name, false);
    }

    @Override
    public Schema event(String name) {
        return begin(name, true);
    }

    @Override
    public Schema since(int version) {
        since = version;
        return this;
    }

    @Override
    public Schema destructor() {
        destructor = true;
        return this;
    }

    @Override
    public Schema int32(String name) {
        return add(name, Argument.INT, null);
    }

    @Override
    public Schema uint32(String name) {
        return add(name, Argument.UINT, null);
    }

    @Override
    public Schema fixed(String name) {
        return add(name, Argument.FIXED, null);
    }

    @Override
    public Schema string(String name) {
        return add(name, Argument.STRING, null);
    }

    @Override
    public Schema array(String name) {
        return add(name, Argument.ARRAY, null);
    }

    @Override
    public Schema array(String name, String layout) {
        arguments.add(new Argument(name, Argument.ARRAY, false, null, null, layout));
        return this;
    }

    @Override
    public Schema fd(String name) {
        return add(name, Argument.FD, null);
    }

    @Override
    public Schema object(String name) {
        return add(name, Argument.OBJECT, null);
    }

    @Override
    public Schema object(String name, WaylandInterface<?> type) {
        return add(name, Argument.OBJECT, definition(type));
    }

    @Override
    public Schema newId(String name) {
        return add(name, Argument.NEW_ID, null);
    }

    @Override
    public Schema newId(String name, WaylandInterface<?> type) {
        return add(name, Argument.NEW_ID, definition(type));
    }

    @Override
    public Schema nullable() {
        Argument last = arguments.removeLast();
        boolean allowed = last.kind() != Argument.NEW_ID && last.kind() != Argument.FD && !last.isNumber();
        arguments.add(new Argument(last.name(), last.kind(), allowed, last.type(), last.enumType(), last.layout()));
        return this;
    }

    @Override
    public Schema as(Class<? extends EnumValue> type) {
        Argument last = arguments.removeLast();
        arguments.add(new Argument(last.name(), last.kind(), last.nullable(), last.type(), type, last.layout()));
        return this;
    }

    private Schema begin(String name, boolean isEvent) {
        endMessage();
        message = name;
        event = isEvent;
        since = 1;
        destructor = false;
        arguments.clear();
        return this;
    }

    private Schema add(String name, char kind, @Nullable Definition type) {
        if (kind == Argument.NEW_ID) {
            if (event && type == null) {
                throw new IllegalArgumentException("The event " + message + " has a new_id without an interface");
            }
            for (Argument earlier : arguments) {
                if (!event && earlier.kind() == Argument.NEW_ID) {
                    throw new IllegalArgumentException("The request " + message + " has more than one new_id");
                }
            }
        }
        if (event && kind == Argument.OBJECT && type != null) {
            type.markNamedByEvents();
        }
        arguments.add(new Argument(name, kind, false, type, null, null));
        return this;
    }

    private static @Nullable Definition definition(@Nullable WaylandInterface<?> type) {
        return type == null ? null : Definition.of(type);
    }

    private void endMessage() {
        if (message != null) {
            List<Message> list = event ? events : requests;
            list.add(new Message(message, list.size(), since, destructor, arguments));
        }
    }
}
