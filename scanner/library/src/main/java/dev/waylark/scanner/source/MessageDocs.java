package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.model.Message;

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
        if (unit.side == Side.SERVER && !message.isReceived() && wire.since() > 1) {
            own += " An object of an earlier version is sent nothing.";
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

    static void parameters(Unit unit, Javadoc doc, JavaMessage message, boolean lists) {
        for (JavaArg arg : message.parameters()) {
            doc.tag("param", arg.name() + " " + ArgumentDocs.describe(unit, message, arg, lists));
        }
    }
}
