package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaEnum;
import dev.waylark.scanner.api.TypeName;

/** Writes what only a server's class has: the way to receive requests, and to refuse one with a typed error. */
final class RequestWriter {
    private RequestWriter() {}

    static void writeApi(Unit unit) {
        unit.proxy.errors().ifPresent(errors -> postError(unit, errors));
        if (!unit.proxy.requests().isEmpty()) {
            ListenerWriter.setter(
                    unit,
                    new Javadoc()
                            .paragraph("Replaces this object's listener.")
                            .tag("param", "listener has a method called for each request, on the server's thread"));
            ListenerWriter.declaration(unit);
        }
    }

    private static void postError(Unit unit, JavaEnum errors) {
        unit.code
                .doc(new Javadoc()
                        .paragraph(
                                "Sends an error of {@code " + unit.proxy.wire().name() + "} and drops the client.")
                        .tag("param", "error the rule that the client broke")
                        .tag("param", "message what it did, for its log"))
                .open("public void postError(" + unit.name(errors.type()) + " error, " + unit.name(TypeName.STRING)
                        + " message)")
                .line("handle.postError(error.value(), message);")
                .close();
    }
}
