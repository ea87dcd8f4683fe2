package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Scope;
import dev.waylark.scanner.api.Side;
import java.util.ArrayList;
import java.util.List;

/** Writes the method that sends one message: a client's request, or a server's event. */
final class SenderWriter {
    private final Unit unit;
    private final JavaMessage message;
    private final Javadoc doc;
    private final List<String> parameters = new ArrayList<>();
    private final List<String> names;

    /** Whether this is the form that takes lists, and calls the one that takes bytes. */
    private final boolean lists;

    private final List<String> forwarded = new ArrayList<>();

    private SenderWriter(Unit unit, JavaMessage message, boolean lists) {
        this.lists = lists;
        this.unit = unit;
        this.message = message;
        this.doc = MessageDocs.describe(unit, message);
        this.names = message.parameters().stream().map(JavaArg::name).toList();
        parameters.addAll(unit.parameters(message, lists));
        MessageDocs.parameters(unit, doc, message, lists);
        if (lists) {
            message.parameters().forEach(arg -> forwarded.add(ArrayWriter.encoded(unit, arg)));
        }
    }

    static void write(Unit unit, JavaMessage message) {
        new SenderWriter(unit, message, false).write();
        if (message.hasLists()) {
            new SenderWriter(unit, message, true).write();
        }
    }

    private void write() {
        if (message.args().size() - message.parameters().size() > 1) {
            doc.tag("return", "the new objects, in the protocol's order");
            method(unit.name(Types.LIST) + "<" + unit.name(unit.side.objectType()) + ">", "return ", ".createAll()");
        } else {
            message.created().ifPresentOrElse(this::creating, () -> method("void", "", ".send()"));
        }
    }

    private void creating(JavaArg created) {
        String returned;
        String finish;
        if (message.isGeneric()) {
            var scope = new Scope(names);
            String type = scope.claim("type");
            String version = scope.claim("version");
            String variable = new Scope(message.args().stream()
                            .map(arg -> unit.name(arg.type()).split("\\.", 2)[0])
                            .toList())
                    .claim("T");
            parameters.add(unit.name(unit.side.interfaceType()) + "<" + variable + "> " + type);
            parameters.add("int " + version);
            forwarded.addAll(List.of(type, version));
            doc.tag("param", type + " the new object's interface, such as a class's {@code INTERFACE}")
                    .tag("param", version + " the new object's version, from 1")
                    .tag("param", "<" + variable + "> the new object's class");
            returned = "<" + variable + " extends " + unit.name(unit.side.objectType()) + "> " + variable;
            finish = ".create(" + type + ", " + version + ")";
        } else {
            returned = unit.name(created.type());
            finish = ".create(" + unit.interfaceOf(created) + ")";
        }
        doc.tag("return", ArgumentDocs.describe(unit, message, created, false));
        method(returned, "return ", finish);
    }

    private void method(String returned, String statement, String finish) {
        if (unit.side == Side.CLIENT && !message.sinceConstant().isEmpty()) {
            doc.tag(
                    "throws",
                    unit.name(Types.UNSUPPORTED) + " if {@code version()} is below {@link #" + message.sinceConstant()
                            + "}, which is " + message.wire().since());
        }
        doc.specification(MessageDocs.specification(unit, message));
        Code code = unit.member(doc, message.wire().deprecatedSince())
                .open("public " + returned + " " + message.method(), parameters);
        if (lists) {
            code.list(statement + "this." + message.method(), forwarded, ";").close();
            return;
        }
        List<String> calls = new ArrayList<>();
        message.args().forEach(arg -> calls.add(put(arg)));
        calls.add(finish);
        String handle = names.contains("handle") ? "this.handle" : "handle";
        code.chain(
                        statement + handle + "." + message.kind() + "("
                                + message.wire().opcode() + ")",
                        calls)
                .close();
    }

    private static String put(JavaArg arg) {
        String value = "(" + arg.name() + ")";
        return switch (arg.wire().type()) {
            case INT, UINT -> (arg.isEnum() ? ".putEnum" : ".putInt") + value;
            case FIXED -> ".putFixed" + value;
            case STRING -> ".putString" + value;
            case OBJECT -> ".putObject" + value;
            case ARRAY -> ".putArray" + value;
            case FD -> ".putFd" + value;
            case NEW_ID -> ".putNewId()";
        };
    }
}
