package dev.waylark.internal.schema;

import java.util.List;

/** One request or event, with what the hot paths ask about it worked out in advance. */
public final class Message {
    /** libwayland's limits. Later versions take longer messages, but compositors refuse them. */
    public static final int MAX_ARGUMENTS = 20;

    public static final int MAX_BYTES = 4096;
    public static final int HEADER_BYTES = 8;

    public final String name;
    public final int opcode;
    public final int since;
    public final boolean destructor;
    public final Argument[] arguments;
    public final int count;

    /** The kinds of all arguments, so that one comparison checks a whole request. See {@link #extendShape}. */
    public final long shape;

    public final boolean onlyNumbers;
    public final int fds;

    /** Whether receiving this hands over something to release: a descriptor or a new object. */
    public final boolean carriesResources;

    /** The position of the last new id, or -1. */
    public final int newId;

    public Message(String name, int opcode, int since, boolean destructor, List<Argument> arguments) {
        this.name = name;
        this.opcode = opcode;
        this.since = since;
        this.destructor = destructor;
        this.arguments = arguments.toArray(new Argument[0]);
        this.count = this.arguments.length;
        long kinds = 0;
        boolean numbers = true;
        int descriptors = 0;
        int created = -1;
        int onWire = 0;
        for (int i = 0; i < this.arguments.length; i++) {
            Argument argument = this.arguments[i];
            kinds = extendShape(kinds, argument.kind());
            numbers &= argument.isNumber();
            descriptors += argument.kind() == Argument.FD ? 1 : 0;
            created = argument.kind() == Argument.NEW_ID ? i : created;
            onWire += argument.isUntypedNewId() ? 3 : 1;
        }
        if (onWire > MAX_ARGUMENTS) {
            throw new IllegalArgumentException(name + " has more than " + MAX_ARGUMENTS + " arguments");
        }
        this.shape = kinds;
        this.onlyNumbers = numbers;
        this.fds = descriptors;
        this.newId = created;
        this.carriesResources = descriptors > 0 || created >= 0;
    }

    /** Appends one kind as three bits. */
    public static long extendShape(long shape, char kind) {
        int code = switch (kind) {
            case Argument.INT, Argument.UINT -> 1;
            case Argument.FIXED -> 2;
            case Argument.STRING -> 3;
            case Argument.OBJECT -> 4;
            case Argument.NEW_ID -> 5;
            case Argument.ARRAY -> 6;
            default -> 7;
        };
        return shape << 3 | code;
    }
}
