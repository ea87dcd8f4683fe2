package dev.waylark.server;

import dev.waylark.server.internal.schema.Definition;
import dev.waylark.server.spi.Binding;

/**
 * A protocol interface on the server's side. Each generated class has one, as {@code INTERFACE}. Any thread may use it.
 *
 * @param <T> the generated class
 */
public interface ResourceType<T extends Resource> {
    /**
     * Defines an interface. Only generated code calls this.
     *
     * @param name the wire name
     * @param version the highest version
     * @param binding describes the messages, makes resources and calls listeners
     * @param <T> the generated class
     * @return the interface
     */
    static <T extends Resource> ResourceType<T> define(String name, int version, Binding<T> binding) {
        return new Definition<>(name, version, binding);
    }

    /**
     * Stands for an interface of which the scanner knew only the name. Only generated code calls this.
     *
     * @param name the wire name
     * @return an interface that matches any of that name, and has no messages of its own
     */
    static ResourceType<Resource> external(String name) {
        return Definition.external(name);
    }

    /** {@return the wire name, such as {@code wl_surface}} */
    String name();

    /** {@return the highest version that the class was generated for} */
    int version();
}
