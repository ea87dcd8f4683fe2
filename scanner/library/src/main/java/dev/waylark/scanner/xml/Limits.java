package dev.waylark.scanner.xml;

/** The most that the scanner accepts. Real protocols stay far below each of these. */
final class Limits {
    static final int FILE_BYTES = 16 << 20;
    static final int DEPTH = 32;
    static final int ELEMENTS_AND_ATTRIBUTES = 1_000_000;
    static final int ENTITY_EXPANSIONS = 10_000;

    /** On one element, and declared in a DOCTYPE, where the JDK's parser takes quadratic time. */
    static final int ATTRIBUTES = 200;

    /** Two names and a little more must fit in the name of a class file. */
    static final int NAME_LENGTH = 100;

    /** libwayland's {@code WL_CLOSURE_MAX_ARGS}. */
    static final int WIRE_ARGUMENTS = 20;

    /** For the messages and arguments of an interface, and the entries of an enum: a JVM method holds 64 KiB. */
    static final int MEMBERS = 2500;

    private Limits() {}
}
