package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.model.ArgType;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a client's two ways to receive events: the {@code Listener} interface and the {@code Event} records. */
final class EventWriter {
    private EventWriter() {}

    static void writeApi(Unit unit) {
        String wireName = "{@code " + unit.proxy.wire().name() + "}";
        Code code = unit.code;
        ListenerWriter.setter(unit, setterDoc(unit, "listener", "has a method called for each event"));
        code.doc(setterDoc(unit, "handler", "is given a record for each event"))
                .open("public void onEvent(" + consumer(unit) + " handler)")
                .line("setListener(new " + unit.adapter + "(" + unit.name(Types.OBJECTS)
                        + ".requireNonNull(handler, \"handler\")));")
                .close();

        ListenerWriter.declaration(unit);

        code.doc(new Javadoc()
                .paragraph("An event of " + wireName
                        + ". Later versions may add records, so a {@code switch} needs a default."));
        code.open("public interface Event");
        unit.imports.hiding(
                unit.proxy.events().stream().map(JavaMessage::recordName).collect(Collectors.toSet()),
                () -> unit.proxy.events().forEach(event -> eventRecord(unit, event)));
        code.close();
    }

    static void writeAdapter(Unit unit) {
        Code code = unit.code.gap().open("private static final class " + unit.adapter + " implements Listener");
        code.line("private final " + consumer(unit) + " handler;");
        code.gap()
                .open(unit.adapter + "(" + consumer(unit) + " handler)")
                .line("this.handler = handler;")
                .close();
        for (JavaMessage event : unit.proxy.events()) {
            List<String> names = event.args().stream().map(JavaArg::name).toList();
            String handler = names.contains("handler") ? "this.handler" : "handler";
            unit.override()
                    .open("public void " + event.method(), unit.parameters(event))
                    .list(handler + ".accept(new Event." + event.recordName(), names, ");")
                    .close();
        }
        code.close();
    }

    private static Javadoc setterDoc(Unit unit, String parameter, String role) {
        return new Javadoc()
                .paragraph("Replaces this object's listener or handler, from any thread.")
                .tag("param", parameter + " " + role + ", on the thread that dispatches this object's queue")
                .tag(
                        "throws",
                        unit.name(Types.ILLEGAL_STATE)
                                + " if the object is closed, or its events belong to someone else");
    }

    private static void eventRecord(Unit unit, JavaMessage event) {
        String listener = unit.name(unit.proxy.type().member("Listener"));
        var doc = new Javadoc()
                .paragraph("The " + MessageDocs.wireName(unit, event) + " event"
                        + MessageDocs.since(event.wire().since()) + ".");
        event.args().stream()
                .filter(arg -> arg.element() != null)
                .forEach(arg -> doc.paragraph(
                        "{@link #" + event.listAccessor(arg) + "()} gives {@code " + arg.name() + "} as a list."));
        MessageDocs.parameters(unit, doc, event, false);
        doc.tag("see", listener + "#" + event.method()).specification(MessageDocs.specification(unit, event));
        Code code = unit.member(doc, event.wire().deprecatedSince());
        String head = "record " + event.recordName();
        if (event.args().stream().anyMatch(arg -> arg.wire().type() == ArgType.ARRAY)) {
            code.open(head, unit.parameters(event), " implements Event");
            ArrayWriter.recordBody(unit, event);
            code.close();
        } else {
            code.list(head, unit.parameters(event), " implements Event {}");
        }
    }

    private static String consumer(Unit unit) {
        return unit.name(Types.CONSUMER) + "<? super Event>";
    }
}
