package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Names;
import dev.waylark.scanner.api.TypeName;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Contents;
import java.util.List;
import java.util.Objects;

/** Writes what passes between an array's bytes and its elements: for senders, listeners, records and traces. */
final class ArrayWriter {
    private ArrayWriter() {}

    /** Returns the name of the runtime's {@code ArrayType} constant for an array. */
    static String layout(JavaArg array) {
        Contents contents = array.wire().contents();
        if (contents == null) {
            return "BYTES";
        }
        return contents.type() == Contents.Type.DEV_T
                ? "UINT64"
                : contents.type().name();
    }

    /** Returns the arguments with which a listener's method for bytes calls the one for lists. */
    static List<String> decoded(Unit unit, JavaMessage message) {
        return message.parameters().stream()
                .map(arg -> arg.element() == null ? arg.name() : call(unit, arg, "read"))
                .toList();
    }

    /** Returns the argument with which a sender for lists calls the one for bytes. */
    static String encoded(Unit unit, JavaArg arg) {
        if (arg.element() == null) {
            return arg.name();
        }
        return (arg.nullable() ? arg.name() + " == null ? null : " : "") + call(unit, arg, "write");
    }

    /** Writes the members of a record that has an array. */
    static void recordBody(Unit unit, JavaMessage event) {
        Code code = unit.code;
        for (JavaArg arg : event.args()) {
            if (arg.element() != null) {
                code.doc(new Javadoc()
                                .paragraph("Reads the elements of {@code " + arg.name() + "}.")
                                .tag("return", ArgumentDocs.describe(unit, event, arg, true)))
                        .open("public " + unit.listOf(arg.element()) + " " + event.listAccessor(arg) + "()")
                        .line("return " + call(unit, arg, "read") + ";")
                        .close();
            }
        }
        // A record's own toString is final, and was released so.
        unit.override().open("public final " + unit.name(TypeName.STRING) + " toString()");
        code.line("return \"" + event.recordName() + "[\"");
        String separator = "";
        for (JavaArg arg : event.args()) {
            String value = arg.wire().type() == ArgType.ARRAY ? call(unit, arg, "format") : arg.name();
            code.line("        + \"" + separator + arg.name() + "=\" + " + value);
            separator = ", ";
        }
        code.line("        + \"]\";").close();
    }

    /**
     * Writes the class that holds the arrays' types. It is loaded when a list or a record's text is first wanted, and
     * its initialiser has no parameter in scope that could obscure a package.
     */
    static void writeTypes(Unit unit) {
        if (unit.arrays.isEmpty()) {
            return;
        }
        String type = unit.spi("ArrayType");
        Code code = unit.code.gap().open("private static final class " + unit.arrayTypes);
        unit.arrays.forEach((constant, array) -> {
            String element = array.element() == null ? "?" : unit.name(array.element());
            String entries = array.enumeration() == null ? "" : ".as(" + element + "::of)";
            code.assign("static final " + type + "<" + element + "> " + constant, type + "." + layout(array) + entries);
        });
        code.close();
    }

    private static String call(Unit unit, JavaArg array, String method) {
        String constant = Names.constant("ARG", array.wire().name()) + "_ARRAY";
        while (!Objects.equals(
                unit.arrays.computeIfAbsent(constant, _ -> array).wire().contents(),
                array.wire().contents())) {
            constant += "_";
        }
        return unit.name(unit.proxy.type().member(unit.arrayTypes)) + "." + constant + "." + method + "(" + array.name()
                + ")";
    }
}
