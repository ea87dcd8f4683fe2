package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Message;
import java.util.ArrayList;
import java.util.List;

/** What the comments of requests and events say about the wire, with or without the specification's prose. */
final class MessageDocs {
    private MessageDocs() {}

    static Javadoc describe(Unit unit, JavaMessage message) {
        Message wire = message.wire();
        String own =
                (message.isReceived() ? "Receives " : "Sends ") + wireName(unit, message) + since(wire.since()) + ".";
        if (wire.destructor()) {
            String verb = unit.side == Side.CLIENT ? "close" : "destroy";
            String ended = unit.side == Side.CLIENT ? "closed" : "destroyed";
            own += message.isReceived()
                    ? " The object is " + ended + " after the handler returns."
                    : " This " + verb + "s the object.";
        }
        return new Javadoc().describe(wire.prose(), own);
    }

    static String wireName(Unit unit, JavaMessage message) {
        return "{@code " + unit.proxy.wire().name() + "." + message.wire().name() + "}";
    }

    static String since(int version) {
        return version > 1 ? ", since version " + version : "";
    }

    static String specification(Unit unit, JavaMessage message) {
        return unit.specification(unit.proxy.wire().name() + ":" + message.kind() + ":"
                + message.wire().name());
    }

    static void parameters(Javadoc doc, JavaMessage message) {
        message.parameters().forEach(arg -> doc.tag("param", arg.name() + " " + argument(message, arg)));
    }

    static String argument(JavaMessage message, JavaArg arg) {
        Arg wire = arg.wire();
        List<String> parts = new ArrayList<>();
        String unnamed = wire.type() == ArgType.NEW_ID ? "the new object" : "the {@code " + wire.name() + "} argument";
        String summary = wire.prose().summary();
        parts.add(summary.isEmpty() ? unnamed : Javadoc.escape(summary.replaceFirst("\\.$", "")));
        wire.prose().paragraphs().forEach(paragraph -> parts.add(Javadoc.escape(paragraph)));
        if (arg.external() != null) {
            parts.add("of interface {@code " + arg.external() + "}");
        }
        String note = note(message, arg);
        if (!note.isEmpty()) {
            parts.add(note);
        }
        return String.join("; ", parts);
    }

    private static String note(JavaMessage message, JavaArg arg) {
        ArgType type = arg.wire().type();
        if (message.side() == Side.SERVER && type == ArgType.NEW_ID) {
            return arg.type().equals(Side.NEW_RESOURCE) ? "the handler must create it" : "it has no listener yet";
        }
        // A server is never handed null for an object that is gone, so it may be null just where a sender's may.
        boolean asSent = !message.isReceived() || (message.side() == Side.SERVER && type == ArgType.OBJECT);
        return asSent ? sent(arg) : received(arg);
    }

    private static String sent(JavaArg arg) {
        return switch (arg.wire().type()) {
            case UINT -> arg.isEnum() ? "" : "unsigned";
            case FIXED -> "rounded to 1/256";
            case FD -> "it stays the caller's";
            case ARRAY -> "its remaining bytes are sent";
            case NEW_ID -> "the caller owns it";
            case INT, STRING, OBJECT -> arg.nullable() ? "may be null" : "";
        };
    }

    private static String received(JavaArg arg) {
        return switch (arg.wire().type()) {
            case UINT -> arg.isEnum() ? "" : "unsigned";
            case FD -> "closed when the handler returns, unless taken";
            case ARRAY -> "a copy in native byte order";
            case NEW_ID -> "the handler owns it";
            case OBJECT ->
                (arg.wire().nullable() ? "null if absent, closed" : "null if closed") + " or another library's";
            case INT, FIXED, STRING -> arg.nullable() ? "may be null" : "";
        };
    }
}
