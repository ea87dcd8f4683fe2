package dev.waylark.scanner.api;

import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Message;
import java.util.List;
import java.util.Optional;

/**
 * The method that sends a message, or the listener method that receives it.
 *
 * @param recordName empty except for an event that a client receives
 * @param sinceConstant empty for a message of version 1
 */
public record JavaMessage(
        Side side,
        Message wire,
        boolean isEvent,
        String method,
        String recordName,
        String sinceConstant,
        List<JavaArg> args) {

    public boolean isReceived() {
        return isEvent == (side == Side.CLIENT);
    }

    /** Returns {@code request} or {@code event}. */
    public String kind() {
        return isEvent() ? "event" : "request";
    }

    /** Returns the argument that a sending method returns. An event may have more. */
    public Optional<JavaArg> created() {
        return args.stream().filter(arg -> !isParameter(arg)).findFirst();
    }

    public List<JavaArg> parameters() {
        return args.stream().filter(this::isParameter).toList();
    }

    /** Tells whether the caller chooses the interface and version of the new object. */
    public boolean isGeneric() {
        return args.stream().anyMatch(arg -> arg.wire().isUntypedNewId());
    }

    /** Tells whether the method has a second form, with a {@code List} for each array of known elements. */
    public boolean hasLists() {
        return args.stream().anyMatch(arg -> arg.element() != null);
    }

    /** Returns the name of the record's method that gives an array's elements. */
    public String listAccessor(JavaArg array) {
        return new Scope(args.stream().map(JavaArg::name).toList()).claim(array.name() + "AsList");
    }

    private boolean isParameter(JavaArg arg) {
        return isReceived() || arg.wire().type() != ArgType.NEW_ID;
    }
}
