package dev.waylark.scanner.model;

/**
 * One named value of an enum.
 *
 * @param literal the value as an expression that means the same in C and in Java, in the file's own base
 * @param deprecatedSince 0 if the entry is not deprecated
 */
public record Entry(
        String name, int value, String literal, int since, int deprecatedSince, Prose prose, Location location) {
    public Entry withProse(Prose newProse) {
        return new Entry(name, value, literal, since, deprecatedSince, newProse, location);
    }
}
