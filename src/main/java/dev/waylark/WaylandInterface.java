package dev.waylark;

import dev.waylark.spi.Binding;
import dev.waylark.spi.Handle;
import dev.waylark.spi.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One protocol interface, as found in each generated class's {@code INTERFACE}. Safe from any thread.
 *
 * @param <T> the class of its objects
 */
public final class WaylandInterface<T extends WaylandProxy> {
    private final String name;
    private final int version;
    final Binding<T> binding;
    private volatile @Nullable Description description;

    /** Whether some event that this process can receive has an argument of this interface. */
    volatile boolean namedByEvents;

    /** The finished {@code wl_interface}, or 0. See {@link NativeTables}. */
    volatile long table;

    private WaylandInterface(String name, int version, Binding<T> binding) {
        this.name = Objects.requireNonNull(name, "name");
        this.version = version;
        this.binding = Objects.requireNonNull(binding, "binding");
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
        return new WaylandInterface<>(name, version, binding);
    }

    /**
     * Names an interface whose definition is not at hand. Any object with that wire name is accepted for it. An object
     * created with it has no messages, so an event for it ends the connection. For generated code.
     *
     * @param name the wire name
     * @return the interface
     */
    public static WaylandInterface<WaylandProxy> external(String name) {
        return new WaylandInterface<>(name, 1, new External());
    }

    /** {@return the wire name, such as {@code wl_surface}} */
    public String name() {
        return name;
    }

    /** {@return the highest version that this build knows} */
    public int version() {
        return version;
    }

    @Override
    public String toString() {
        return name + " version " + version;
    }

    Description description() {
        Description known = description;
        if (known == null) {
            // A race describes it twice, alike. A lock here could deadlock with the class initialisers that this runs.
            known = DescriptionBuilder.describe(this);
            description = known;
        }
        return known;
    }

    /** Whether an object of {@code actual} may stand where this interface is asked for. */
    boolean accepts(WaylandInterface<?> actual) {
        return this == actual || (binding instanceof External && name.equals(actual.name));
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
