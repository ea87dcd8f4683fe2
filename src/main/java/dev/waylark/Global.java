package dev.waylark;

/**
 * Something that the compositor offers to bind.
 *
 * @param name the number by which the registry knows it
 * @param interfaceName the wire name of its interface
 * @param version the highest version that the compositor supports
 */
public record Global(int name, String interfaceName, int version) {
    /**
     * Tests the interface.
     *
     * @param type an interface, such as {@code WlOutput.INTERFACE}
     * @return whether this global has it
     */
    public boolean is(WaylandInterface<?> type) {
        return interfaceName.equals(type.name());
    }

    @Override
    public String toString() {
        return interfaceName + " version " + version + " (name " + Integer.toUnsignedString(name) + ")";
    }
}
