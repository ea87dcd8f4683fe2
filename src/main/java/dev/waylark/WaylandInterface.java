package dev.waylark;

import dev.waylark.internal.schema.Definition;
import dev.waylark.spi.Binding;
import dev.waylark.spi.Handle;
import dev.waylark.spi.Schema;
import java.util.Objects;

/**
 * One protocol interface, as found in each generated class's {@code INTERFACE}. Safe from any thread.
 *
 * @param <T> the class of its objects
 */
public final class WaylandInterface<T extends WaylandProxy> {
    final Definition definition;

    private WaylandInterface(String name, int version, Binding<T> binding, boolean external) {
        definition = new Definition(
                this,
                Objects.requireNonNull(name, "name"),
                version,
                Objects.requireNonNull(binding, "binding"),
                external);
    }

    /**
     * Defines an interface. For generated code.
     *
     * @param name the wire name
     * @param version the highest version that the binding describes
     * @param binding its messages and its class
     * @param <T> the class of its objects
     * @return the interface
     * @throws IllegalArgumentException if the version is below 1
     */
    public static <T extends WaylandProxy> WaylandInterface<T> define(String name, int version, Binding<T> binding) {
        if (version < 1) {
            throw new IllegalArgumentException(name + " has version " + version + ", but versions start at 1");
        }
        return new WaylandInterface<>(name, version, binding, false);
    }

    /**
     * Names an interface whose definition is not at hand. Any object with that wire name is accepted for it. An object
     * created with it has no messages, so an event for it ends the connection. For generated code.
     *
     * @param name the wire name
     * @return the interface
     */
    public static WaylandInterface<WaylandProxy> external(String name) {
        return new WaylandInterface<>(name, 1, new External(), true);
    }

    /** {@return the wire name, such as {@code wl_surface}} */
    public String name() {
        return definition.name;
    }

    /** {@return the highest version that this build knows} */
    public int version() {
        return definition.version;
    }

    @Override
    public String toString() {
        return name() + " version " + version();
    }

    private static final class External extends Binding<WaylandProxy> {
        @Override
        public void describe(Schema schema) {}

        @Override
        public WaylandProxy create(Handle handle) {
            return new WaylandProxy(handle) {};
        }
    }
}
