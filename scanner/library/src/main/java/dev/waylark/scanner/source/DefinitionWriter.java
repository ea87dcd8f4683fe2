package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.model.ArgType;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the binding that joins a class to the runtime. It uses no lambda and names enums by class literal, so
 * describing an interface initialises none of them.
 */
final class DefinitionWriter {
    private DefinitionWriter() {}

    static void write(Unit unit) {
        String self = unit.self();
        Code code = unit.code.gap();
        code.open(
                "private static final class " + unit.definition + " extends " + unit.spi("Binding") + "<" + self + ">");

        unit.override().open("public void describe(" + unit.spi("Schema") + " schema)");
        // A client prints errors and enums by name. A server has no use for their classes.
        if (unit.side == Side.CLIENT) {
            unit.proxy
                    .errors()
                    .ifPresent(errors -> code.line("schema.errors(" + unit.name(errors.type()) + ".class);"));
        }
        unit.proxy.messages().forEach(message -> describe(unit, message));
        code.close();

        unit.override().open("public " + self + " create(" + unit.spi("Handle") + " handle)");
        code.line("return new " + self + "(handle);").close();

        if (!unit.proxy.received().isEmpty()) {
            dispatch(unit);
        }
        code.close();
    }

    private static void describe(Unit unit, JavaMessage message) {
        List<String> calls = new ArrayList<>();
        if (message.wire().since() > 1) {
            calls.add(".since(" + message.wire().since() + ")");
        }
        if (message.wire().destructor()) {
            calls.add(".destructor()");
        }
        message.args().forEach(arg -> calls.add(describe(unit, arg)));
        unit.code.chain("schema." + message.kind() + "(\"" + message.wire().name() + "\")", calls);
    }

    private static String describe(Unit unit, JavaArg arg) {
        String method = switch (arg.wire().type()) {
            case INT -> "int32";
            case UINT -> "uint32";
            case NEW_ID -> "newId";
            case FIXED, STRING, OBJECT, ARRAY, FD -> arg.wire().type().wireName();
        };
        boolean traced = unit.side == Side.CLIENT && arg.element() != null;
        String detail = traced ? ", \"" + ArrayWriter.layout(arg) + '"' : typeArgument(unit, arg);
        return "." + method + "(\"" + arg.wire().name() + '"' + detail + ")"
                + (arg.wire().nullable() ? ".nullable()" : "")
                + (arg.enumeration() == null || unit.side == Side.SERVER
                        ? ""
                        : ".as(" + unit.name(arg.enumeration().type()) + ".class)");
    }

    private static void dispatch(Unit unit) {
        Code code = unit.override();
        code.open("public void dispatch(" + unit.name(Types.OBJECT) + " listener, int opcode, " + unit.spi("Arguments")
                + " args)");
        code.line("Listener target = (Listener) listener;").open("switch (opcode)");
        for (JavaMessage message : unit.proxy.received()) {
            List<String> values = new ArrayList<>();
            message.args().forEach(arg -> values.add(read(unit, arg, values.size())));
            code.list("case " + message.wire().opcode() + " -> target." + message.method(), values, ";");
        }
        code.line("default -> {}").close().close();
    }

    private static String read(Unit unit, JavaArg arg, int index) {
        ArgType type = arg.wire().type();
        if (unit.side == Side.SERVER && (type == ArgType.OBJECT || type == ArgType.NEW_ID)) {
            return readResource(unit, arg, index);
        }
        String getter = switch (type) {
            case INT, UINT -> "getInt";
            case FIXED -> "getFixed";
            case STRING -> arg.nullable() ? "getNullableString" : "getString";
            case OBJECT -> "getObject";
            case NEW_ID -> "getNewObject";
            case ARRAY -> "getArray";
            case FD -> "getFd";
        };
        String value = "args." + getter + "(" + index + typeArgument(unit, arg) + ")";
        return arg.isEnum() ? unit.name(arg.type()) + ".of(" + value + ")" : value;
    }

    private static String readResource(Unit unit, JavaArg arg, int index) {
        if (arg.type().equals(Side.NEW_RESOURCE)) {
            return "args.getNewResource(" + index + ")";
        }
        String cast = arg.target() == null ? "" : "(" + unit.name(arg.type()) + ") ";
        return cast + (arg.nullable() ? "args.getNullableObject(" : "args.getObject(") + index + ")";
    }

    private static String typeArgument(Unit unit, JavaArg arg) {
        return arg.wire().interfaceName() == null ? "" : ", " + unit.interfaceOf(arg);
    }
}
