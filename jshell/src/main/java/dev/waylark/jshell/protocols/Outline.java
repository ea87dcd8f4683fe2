package dev.waylark.jshell.protocols;

import static java.util.stream.Collectors.joining;

import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaEnum;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.Signatures;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One interface as text for a terminal. */
final class Outline {
    private static final int WIDTH = 100;

    private final List<String> lines = new ArrayList<>();

    private Outline() {}

    /** {@code all} is searched for the messages that make the target's objects. */
    static String of(JavaClass target, List<JavaClass> all) {
        var outline = new Outline();
        outline.addHead(target, all);
        if (!target.requests().isEmpty()) {
            outline.lines.add("\nRequests:");
            target.requests().forEach(request -> outline.addMessage(Signatures.method(request), request));
        }
        if (!target.events().isEmpty()) {
            outline.lines.add("\nEvents, as onEvent gives them:");
            target.events()
                    .forEach(event -> outline.addMessage(Signatures.eventRecord(event) + listAccessors(event), event));
        }
        if (!target.enums().isEmpty()) {
            outline.lines.add("\nEnums:");
            target.enums().forEach(outline::addEnum);
        }
        return String.join("\n", outline.lines);
    }

    private void addHead(JavaClass target, List<JavaClass> all) {
        String name = target.wire().name();
        int version = target.wire().version();
        add(
                "",
                name + ", up to version " + version
                        + afterColon(target.wire().prose().summary()));
        lines.add("  class " + target.type());
        String makers = all.stream()
                .flatMap(owner -> owner.messages().stream()
                        .filter(message -> makes(message, target))
                        .map(message -> owner.type().local() + "."
                                + (message.isEvent() ? "Event." + message.recordName() : message.method())))
                .distinct()
                .collect(joining(", "));
        if (name.equals("wl_display")) {
            add("  ", "Comes from display.wlDisplay()");
        } else if (makers.isEmpty()) {
            add("  ", "A global: display.bind(" + target.type().local() + ".INTERFACE, " + version + ")");
        } else {
            add("  ", "Comes from " + makers);
        }
    }

    private static boolean makes(JavaMessage message, JavaClass target) {
        return message.args().stream()
                .anyMatch(
                        arg -> arg.wire().type() == ArgType.NEW_ID && arg.type().equals(target.type()));
    }

    private static String listAccessors(JavaMessage event) {
        return event.args().stream()
                .flatMap(arg -> Stream.ofNullable(arg.element())
                        .map(element -> "\n  with List<" + element.local() + "> " + event.listAccessor(arg) + "()"))
                .collect(joining());
    }

    private void addMessage(String signature, JavaMessage message) {
        Message wire = message.wire();
        signature.lines().forEach(line -> lines.add("  " + line));
        add(
                "      ",
                wire.name()
                        + (message.isEvent() ? ", or Listener." + message.method() : "")
                        + (wire.since() > 1 ? ", since version " + wire.since() : "")
                        + (wire.deprecatedSince() > 0 ? ", deprecated since version " + wire.deprecatedSince() : "")
                        + (wire.destructor() ? ", ends the object" : "")
                        + afterColon(wire.prose().summary()));
    }

    private void addEnum(JavaEnum target) {
        add(
                "  ",
                target.type().local()
                        + (target.wire().bitfield() ? ", a bitfield" : "")
                        + afterColon(target.wire().prose().summary()));
        add(
                "      ",
                target.constants().stream()
                        .map(constant -> constant.name() + "="
                                + constant.wire().literal().replace(" ", ""))
                        .collect(joining(", ")));
    }

    private static String afterColon(String summary) {
        return summary.isEmpty() ? "" : ": " + summary;
    }

    /** Breaks lines between words. */
    private void add(String indent, String text) {
        var line = new StringBuilder();
        for (String word : text.split("\\s+", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                lines.add(indent + line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(indent + line);
    }
}
