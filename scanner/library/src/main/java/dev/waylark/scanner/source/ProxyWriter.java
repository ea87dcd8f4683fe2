package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.TypeName;
import dev.waylark.scanner.model.Interface;

/** Writes the class of one interface. */
final class ProxyWriter {
    private ProxyWriter() {}

    static String write(Unit unit) {
        Interface wire = unit.proxy.wire();
        String versions = wire.frozen() ? "which stays at version 1" : "up to version " + wire.version();
        Code code = unit.code.doc(new Javadoc()
                .describe(wire.prose(), "An object of {@code " + wire.name() + "}, " + versions + ".")
                .paragraph("Requests are safe from any thread. One that is made on a closed object, needs a later"
                        + " version or has a bad argument throws, and sends nothing.")
                .specification(unit.specification(wire.name())));
        if (unit.proxy.messages().stream().flatMap(m -> m.args().stream()).anyMatch(JavaArg::nullable)) {
            code.line("@" + unit.name(Types.SUPPRESS_WARNINGS) + "(\"exports\") // Callers do not need JSpecify.");
        }
        code.open("public final class " + unit.self() + " extends " + unit.name(TypeName.PROXY));
        constants(unit);

        String handle = unit.name(Types.HANDLE);
        code.gap().line("private final " + handle + " handle;");
        code.gap().open("private " + unit.self() + "(" + handle + " handle)");
        code.line("super(handle);").line("this.handle = handle;").close();

        unit.proxy.requests().forEach(request -> RequestWriter.write(unit, request));
        boolean hasEvents = !wire.events().isEmpty();
        if (hasEvents) {
            EventWriter.writeApi(unit);
        }
        unit.proxy.enums().forEach(each -> EnumWriter.write(unit, each));
        if (hasEvents) {
            EventWriter.writeAdapter(unit);
        }
        DefinitionWriter.write(unit);
        code.close();
        return unit.text();
    }

    private static void constants(Unit unit) {
        Interface wire = unit.proxy.wire();
        String type = unit.name(Types.INTERFACE);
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
                "private static final " + type + "<" + unit.name(TypeName.PROXY) + "> " + constant,
                type + ".external(\"" + name + "\")"));
    }
}
