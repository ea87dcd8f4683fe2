package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.model.Interface;

/** Writes the class of one interface: a client's proxy, or a server's resource. */
final class ClassWriter {
    private static final String CLIENT_RULES = "Requests are safe from any thread. One that is made on a closed object,"
            + " needs a later version or has a bad argument throws, and sends nothing.";
    private static final String SERVER_RULES = "Use it on the server's thread. An event is left out if the object is"
            + " destroyed or its version lacks the event.";

    private ClassWriter() {}

    static String write(Unit unit) {
        Interface wire = unit.proxy.wire();
        String versions = wire.frozen() ? "which stays at version 1" : "up to version " + wire.version();
        Code code = unit.code.doc(new Javadoc()
                .describe(wire.prose(), "An object of {@code " + wire.name() + "}, " + versions + ".")
                .paragraph(unit.side == Side.CLIENT ? CLIENT_RULES : SERVER_RULES)
                .specification(unit.specification(wire.name())));
        if (unit.proxy.messages().stream().flatMap(m -> m.args().stream()).anyMatch(JavaArg::nullable)) {
            code.line("@" + unit.name(Types.SUPPRESS_WARNINGS) + "(\"exports\") // Callers do not need JSpecify.");
        }
        code.open("public final class " + unit.self() + " extends " + unit.name(unit.side.objectType()));
        constants(unit);

        String handle = unit.spi("Handle");
        code.gap().line("private final " + handle + " handle;");
        code.gap().open("private " + unit.self() + "(" + handle + " handle)");
        code.line("super(handle);").line("this.handle = handle;").close();

        unit.proxy.sent().forEach(message -> SenderWriter.write(unit, message));
        boolean hasEvents = unit.side == Side.CLIENT && !wire.events().isEmpty();
        if (hasEvents) {
            EventWriter.writeApi(unit);
        } else if (unit.side == Side.SERVER) {
            RequestWriter.writeApi(unit);
        }
        unit.proxy.enums().forEach(each -> EnumWriter.write(unit, each));
        if (hasEvents) {
            EventWriter.writeAdapter(unit);
        }
        ArrayWriter.writeTypes(unit);
        DefinitionWriter.write(unit);
        code.close();
        return unit.text();
    }

    private static void constants(Unit unit) {
        Interface wire = unit.proxy.wire();
        String type = unit.name(unit.side.interfaceType());
        Code code = unit.code.doc(new Javadoc().paragraph("The {@code " + wire.name() + "} interface."));
        code.assign(
                "public static final " + type + "<" + unit.self() + "> INTERFACE",
                type + ".define(\"" + wire.name() + "\", " + wire.version() + ", new " + unit.definition + "())");
        for (JavaMessage message : unit.proxy.messages()) {
            if (!message.sinceConstant().isEmpty()) {
                code.doc(new Javadoc()
                        .paragraph("The first version with the {@code "
                                + message.wire().name() + "} " + message.kind() + "."));
                code.assign(
                        "public static final int " + message.sinceConstant(),
                        Integer.toString(message.wire().since()));
            }
        }
        code.gap();
        unit.externals.forEach((name, constant) -> code.assign(
                "private static final " + type + "<" + unit.name(unit.side.objectType()) + "> " + constant,
                type + ".external(\"" + name + "\")"));
    }
}
