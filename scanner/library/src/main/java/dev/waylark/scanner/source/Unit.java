package dev.waylark.scanner.source;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Names;
import dev.waylark.scanner.api.Scope;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.api.TypeName;
import dev.waylark.scanner.xml.Release;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** One source file under way: its text, its imports and its private names, which the writers of its parts share. */
final class Unit {
    final Side side;
    final JavaClass proxy;
    final Code code = new Code();
    final Imports imports;
    final String definition;
    final String adapter;
    final String arrayTypes;

    /** An array of each type that the code so far converts or prints, by the name of that type's constant. */
    final SortedMap<String, JavaArg> arrays = new TreeMap<>();

    /** The constant that stands for each external interface, by wire name. */
    final SortedMap<String, String> externals = new TreeMap<>();

    private final JavaPackage owner;

    Unit(JavaPackage owner, JavaClass proxy, Set<String> siblings) {
        this.owner = owner;
        this.side = proxy.side();
        this.proxy = proxy;
        Set<String> members = new HashSet<>();
        proxy.enums().forEach(each -> members.add(each.type().simple()));
        var types = new Scope(members);
        types.claim(proxy.type().topLevel());
        definition = types.claim("Definition");
        adapter = types.claim("EventAdapter");
        arrayTypes = types.claim("ArrayTypes");
        members.addAll(List.of(definition, adapter, arrayTypes, "Listener", "Event"));
        imports = new Imports(proxy.type(), siblings, members);

        var fields = new Scope();
        for (JavaArg arg :
                proxy.messages().stream().flatMap(m -> m.args().stream()).toList()) {
            if (arg.external() != null) {
                externals.computeIfAbsent(
                        arg.external(), name -> fields.claim(Names.constant("EXTERNAL", name) + "_INTERFACE"));
            }
        }
    }

    String name(TypeName type) {
        return imports.name(type);
    }

    /** Names a type of the runtime that only generated code uses. */
    String spi(String simpleName) {
        return name(TypeName.of(side.runtime() + ".spi", simpleName));
    }

    String self() {
        return proxy.type().topLevel();
    }

    /** Returns the expression for the interface of a typed object argument. */
    String interfaceOf(JavaArg arg) {
        return arg.external() == null ? name(arg.type()) + ".INTERFACE" : externals.getOrDefault(arg.external(), "");
    }

    List<String> parameters(JavaMessage message) {
        return parameters(message, false);
    }

    /** Declares a message's parameters, with a list for each array of known elements if {@code lists} is set. */
    List<String> parameters(JavaMessage message, boolean lists) {
        return message.parameters().stream().map(arg -> parameter(arg, lists)).toList();
    }

    String listOf(TypeName element) {
        return name(Types.LIST) + "<" + name(element) + ">";
    }

    private String parameter(JavaArg arg, boolean lists) {
        TypeName element = lists ? arg.element() : null;
        String type = name(element == null ? arg.type() : Types.LIST);
        if (arg.nullable()) {
            // On a qualified name, a type annotation goes before the last part.
            int last = type.lastIndexOf('.') + 1;
            type = type.substring(0, last) + "@" + name(Types.NULLABLE) + " " + type.substring(last);
        }
        return type + (element == null ? "" : "<" + name(element) + ">") + " " + arg.name();
    }

    String specification(String anchor) {
        return Release.link(owner.specification(), anchor);
    }

    /** Starts a member with its comment, and marks it if it is deprecated. */
    Code member(Javadoc doc, int deprecatedSince) {
        if (deprecatedSince == 0) {
            return code.doc(doc);
        }
        doc.tag(
                "deprecated",
                "since version " + deprecatedSince + " of {@code "
                        + proxy.wire().name() + "}");
        return code.doc(doc).line("@" + name(Types.DEPRECATED));
    }

    Code override() {
        return code.gap().line("@" + name(Types.OVERRIDE));
    }

    String text() {
        return JavaSources.HEADER + "package " + owner.name() + ";\n\n" + imports.declarations() + "\n" + code;
    }
}
