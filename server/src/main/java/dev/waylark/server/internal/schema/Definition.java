package dev.waylark.server.internal.schema;

import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.spi.Binding;
import dev.waylark.server.spi.Handle;
import dev.waylark.server.spi.Schema;
import org.jspecify.annotations.Nullable;

/** An interface and its binding. */
public final class Definition<T extends Resource> implements ResourceType<T> {
    private static final Binding<Resource> OPAQUE = new Binding<>() {
        @Override
        public void describe(Schema schema) {}

        @Override
        public Resource create(Handle handle) {
            return new Resource(handle) {};
        }
    };

    private final String name;
    private final int version;
    private final Binding<T> binding;
    private volatile @Nullable Messages messages;

    public Definition(String name, int version, Binding<T> binding) {
        this.name = name;
        this.version = version;
        this.binding = binding;
    }

    public static Definition<Resource> external(String name) {
        return new Definition<>(name, 1, OPAQUE);
    }

    public static <T extends Resource> Definition<T> of(ResourceType<T> type) {
        return (Definition<T>) type;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int version() {
        return version;
    }

    public Binding<T> binding() {
        return binding;
    }

    public boolean isExternal() {
        return binding == OPAQUE;
    }

    /** Tells whether an object may stand where a message asks for this interface. */
    public boolean accepts(ResourceType<?> actual) {
        return actual == this || (isExternal() && actual.name().equals(name));
    }

    /** It takes no lock, since describing initialises other classes. Threads that race build the same list. */
    public Messages messages() {
        Messages known = messages;
        if (known == null) {
            known = new Messages(name);
            binding.describe(known);
            messages = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return name;
    }
}
