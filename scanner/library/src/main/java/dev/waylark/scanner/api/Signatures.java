package dev.waylark.scanner.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Spells the Java side of a message for people: types without their packages, and no modifiers. */
public final class Signatures {
    private Signatures() {}

    /** Returns the request's method, or the event's listener method, and on a second line its form with lists. */
    public static String method(JavaMessage message) {
        return method(message, false) + (message.hasLists() ? "\n" + method(message, true) : "");
    }

    private static String method(JavaMessage message, boolean lists) {
        List<String> parameters = new ArrayList<>(
                message.parameters().stream().map(arg -> parameter(arg, lists)).toList());
        String returned = message.created().map(arg -> arg.type().local()).orElse("void");
        if (message.isGeneric()) {
            returned = "<T extends WaylandProxy> T";
            parameters.addAll(List.of("WaylandInterface<T> type", "int version"));
        }
        return returned + " " + message.method() + "(" + String.join(", ", parameters) + ")";
    }

    public static String eventRecord(JavaMessage event) {
        return event.args().stream()
                .map(arg -> parameter(arg, false))
                .collect(Collectors.joining(", ", "record Event." + event.recordName() + "(", ")"));
    }

    private static String parameter(JavaArg arg, boolean lists) {
        TypeName element = lists ? arg.element() : null;
        String type = element == null ? arg.type().local() : "List<" + element.local() + ">";
        return (arg.nullable() ? "@Nullable " : "") + type + " " + arg.name();
    }
}
