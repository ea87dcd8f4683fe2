package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaMessage;

/** Writes the {@code Listener} interface and its setter: for events in a client, and for requests in a server. */
final class ListenerWriter {
    private ListenerWriter() {}

    static void setter(Unit unit, Javadoc doc) {
        unit.code
                .doc(doc)
                .open("public void setListener(Listener listener)")
                .line("handle.setListener(listener);")
                .close();
    }

    static void declaration(Unit unit) {
        String kind = unit.proxy.received().getFirst().kind();
        unit.code.doc(new Javadoc()
                .paragraph("Receives the " + kind + "s of {@code "
                        + unit.proxy.wire().name() + "}. Override the methods for those that you need."));
        unit.code.open("public interface Listener");
        unit.proxy.received().forEach(message -> method(unit, message));
        unit.code.close();
    }

    private static void method(Unit unit, JavaMessage message) {
        String head = "default void " + message.method();
        if (message.hasLists()) {
            document(unit, message, false)
                    .open(head, unit.parameters(message))
                    .list("this." + message.method(), ArrayWriter.decoded(unit, message), ";")
                    .close();
        }
        document(unit, message, message.hasLists()).list(head, unit.parameters(message, true), " {}");
    }

    private static Code document(Unit unit, JavaMessage message, boolean lists) {
        Javadoc doc = MessageDocs.describe(unit, message);
        if (message.hasLists()) {
            doc.paragraph(
                    lists
                            ? "This is not called if the form that takes a {@code ByteBuffer} is overridden."
                            : "By default this calls the form that takes a {@code List}. Override one of the two.");
        }
        MessageDocs.parameters(unit, doc, message, lists);
        return unit.member(
                doc.specification(MessageDocs.specification(unit, message)),
                message.wire().deprecatedSince());
    }
}
