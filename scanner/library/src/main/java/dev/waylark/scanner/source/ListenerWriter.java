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
                        + unit.proxy.wire().name() + "}. Each method does nothing by default."));
        unit.code.open("public interface Listener");
        unit.proxy.received().forEach(message -> method(unit, message));
        unit.code.close();
    }

    private static void method(Unit unit, JavaMessage message) {
        Javadoc doc = MessageDocs.describe(unit, message);
        MessageDocs.parameters(doc, message);
        unit.member(
                        doc.specification(MessageDocs.specification(unit, message)),
                        message.wire().deprecatedSince())
                .list("default void " + message.method(), unit.parameters(message), " {}");
    }
}
