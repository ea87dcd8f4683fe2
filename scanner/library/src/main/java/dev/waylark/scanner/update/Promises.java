package dev.waylark.scanner.update;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaEnum;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.model.Contents;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.update.Report.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Everything that a program may rely on, as a tree. A release may add to it, and may neither remove nor alter. */
final class Promises {
    private final String label;
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final Map<String, Promises> members = new LinkedHashMap<>();
    private int version;
    private int deprecatedSince;

    private Promises(String label) {
        this.label = label;
    }

    static Promises of(List<JavaPackage> packages) {
        var root = new Promises("");
        for (JavaPackage each : packages) {
            Promises protocol = root.member("package " + each.name());
            each.classes().forEach(protocol::addClass);
        }
        return root;
    }

    /** Reports how {@code next} differs. What is new or gone is named once, without its members. */
    void compare(Promises next, Report report) {
        facts.forEach((aspect, value) -> {
            String now = next.facts.getOrDefault(aspect, "none");
            if (!value.equals(now)) {
                report.add(Kind.BREAKS, label + ": " + aspect + " was " + value + " and is now " + now);
            }
        });
        if (next.version != version) {
            Kind kind = next.version > version ? Kind.ADDED : Kind.BREAKS;
            report.add(kind, label + " goes from version " + version + " to " + next.version);
        }
        if (deprecatedSince == 0 && next.deprecatedSince > 0) {
            report.add(Kind.DEPRECATED, label + ", since version " + next.deprecatedSince);
        }
        members.forEach((name, member) -> {
            Promises successor = next.members.get(name);
            if (successor == null) {
                report.add(Kind.BREAKS, name + " is gone");
            } else {
                member.compare(successor, report);
            }
        });
        next.members.keySet().stream()
                .filter(name -> !members.containsKey(name))
                .forEach(name -> report.add(Kind.ADDED, name));
    }

    private Promises member(String name) {
        return members.computeIfAbsent(name, Promises::new);
    }

    private void addClass(JavaClass proxy) {
        String name = proxy.wire().name();
        Promises promises = member("interface " + name);
        promises.version = proxy.wire().version();
        promises.facts.put("the class", proxy.type().local());
        proxy.messages()
                .forEach(m -> promises.member(
                                m.kind() + " " + name + "." + m.wire().name())
                        .describe(m));
        proxy.enums().forEach(each -> promises.addEnum(name + "." + each.wire().name(), each));
    }

    private void describe(JavaMessage message) {
        Message wire = message.wire();
        deprecatedSince = wire.deprecatedSince();
        facts.put("the opcode", Integer.toString(wire.opcode()));
        facts.put("the first version", Integer.toString(wire.since()));
        facts.put("the type", wire.destructor() ? "destructor" : "plain");
        facts.put(
                "the wire signature",
                list(message.args(), arg -> arg.wire().type().wireName()));
        String returned = message.created().map(arg -> arg.type().toString()).orElse("void");
        facts.put(
                "the method",
                returned + " " + message.method()
                        + list(message.parameters(), arg -> arg.type().toString()));
        if (message.isEvent()) {
            facts.put("the record", message.recordName() + list(message.args(), JavaArg::name));
        }
        if (!message.sinceConstant().isEmpty()) {
            facts.put("the constant", message.sinceConstant());
        }
        for (int i = 0; i < message.args().size(); i++) {
            Contents contents = message.args().get(i).wire().contents();
            if (contents != null) {
                facts.put("the element type of argument " + (i + 1), contents.toString());
            }
            // A caller may have been passing null, and a handler may never have checked for it.
            boolean nullable = message.args().get(i).nullable();
            if (nullable != message.isEvent()) {
                facts.put("the promise for argument " + (i + 1), nullable ? "\"may be null\"" : "\"never null\"");
            }
        }
    }

    private void addEnum(String name, JavaEnum enumeration) {
        Promises promises = member("enum " + name);
        promises.facts.put("the class", enumeration.type().local());
        if (enumeration.wire().bitfield()) {
            promises.facts.put("the flag", "bitfield");
        }
        for (JavaEnum.Constant constant : enumeration.constants()) {
            Promises entry =
                    promises.member("entry " + name + "." + constant.wire().name());
            entry.deprecatedSince = constant.wire().deprecatedSince();
            entry.facts.put(
                    "the value", Integer.toUnsignedString(constant.wire().value()));
            entry.facts.put("the pair of constants", constant.name() + ", " + constant.valueName());
        }
    }

    private static String list(List<JavaArg> args, Function<JavaArg, String> text) {
        return args.stream().map(text).collect(Collectors.joining(", ", "(", ")"));
    }
}
