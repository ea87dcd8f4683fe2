package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Scope;
import dev.waylark.scanner.api.TypeName;
import java.util.ArrayList;
import java.util.List;

/** Writes the method of one request. */
final class RequestWriter {
    private final Unit unit;
    private final JavaMessage request;
    private final Javadoc doc;
    private final List<String> parameters = new ArrayList<>();
    private final List<String> names;

    private RequestWriter(Unit unit, JavaMessage request) {
        this.unit = unit;
        this.request = request;
        this.doc = MessageDocs.describe(unit, request);
        this.names = request.parameters().stream().map(JavaArg::name).toList();
        request.parameters().forEach(arg -> parameters.add(unit.parameter(arg)));
        MessageDocs.parameters(doc, request);
    }

    static void write(Unit unit, JavaMessage request) {
        var writer = new RequestWriter(unit, request);
        request.created().ifPresentOrElse(writer::creating, () -> writer.method("void", "", ".send()"));
    }

    private void creating(JavaArg created) {
        String returned;
        String finish;
        if (request.isGeneric()) {
            var scope = new Scope(names);
            String type = scope.claim("type");
            String version = scope.claim("version");
            String variable = new Scope(request.args().stream()
                            .map(arg -> unit.name(arg.type()).split("\\.", 2)[0])
                            .toList())
                    .claim("T");
            parameters.add(unit.name(Types.INTERFACE) + "<" + variable + "> " + type);
            parameters.add("int " + version);
            doc.tag("param", type + " the new object's interface")
                    .tag("param", version + " the new object's version")
                    .tag("param", "<" + variable + "> the new object's class");
            returned = "<" + variable + " extends " + unit.name(TypeName.PROXY) + "> " + variable;
            finish = ".create(" + type + ", " + version + ")";
        } else {
            returned = unit.name(created.type());
            finish = ".create(" + unit.interfaceOf(created) + ")";
        }
        doc.tag("return", MessageDocs.argument(created, false));
        method(returned, "return ", finish);
    }

    private void method(String returned, String statement, String finish) {
        List<String> calls = new ArrayList<>();
        request.args().forEach(arg -> calls.add(put(arg)));
        calls.add(finish);
        String handle = names.contains("handle") ? "this.handle" : "handle";
        unit.member(
                        doc.specification(MessageDocs.specification(unit, request)),
                        request.wire().deprecatedSince())
                .open("public " + returned + " " + request.method(), parameters)
                .chain(statement + handle + ".request(" + request.wire().opcode() + ")", calls)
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
