package dev.waylark.scanner.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One protocol file.
 *
 * @param pinnedPackage the package, below the base package, that the file asks for instead of the derived one
 */
public record Protocol(
        String name,
        Copyright copyright,
        @Nullable String pinnedPackage,
        List<Interface> interfaces,
        Prose prose,
        Location location) {
    public Optional<Interface> find(String interfaceName) {
        return interfaces.stream().filter(i -> i.name().equals(interfaceName)).findFirst();
    }

    /** Returns the protocol's summary or, as many files have none, that of its first interface. */
    public String summary() {
        return prose.summary().isEmpty() ? interfaces.getFirst().prose().summary() : prose.summary();
    }

    public Protocol with(@Nullable String newPinnedPackage, List<Interface> newInterfaces) {
        return new Protocol(name, copyright, newPinnedPackage, newInterfaces, prose, location);
    }
}
