package dev.waylark.scanner.api;

import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Message;
import java.util.List;
import java.util.Optional;

/**
 * A request's method, or an event's listener method and record.
 *
 * @param recordName empty for a request
 * @param sinceConstant empty for a message of version 1
 */
public record JavaMessage(Message wire, String method, String recordName, String sinceConstant, List<JavaArg> args) {
    public boolean isEvent() {
        return !recordName.isEmpty();
    }

    /** Returns {@code request} or {@code event}. */
    public String kind() {
        return isEvent() ? "event" : "request";
    }

    /** Returns the argument that a request's method returns. */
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

    private boolean isParameter(JavaArg arg) {
        return isEvent() || arg.wire().type() != ArgType.NEW_ID;
    }
}
