package dev.waylark.scanner.model;

import java.util.List;
import java.util.Optional;

/** An enum or a bitfield. */
public record Enumeration(
        String name, boolean bitfield, int since, List<Entry> entries, Prose prose, Location location) {
    public Optional<Entry> entry(String entryName) {
        return entries.stream().filter(e -> e.name().equals(entryName)).findFirst();
    }
}
