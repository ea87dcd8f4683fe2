package dev.waylark.scanner.xml;

import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.Entry;
import dev.waylark.scanner.model.Enumeration;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a protocol as standard XML without its prose. What only Waylark needs goes into processing instructions, which
 * the DTD permits and other scanners skip.
 */
public final class WireFacts {
    private WireFacts() {}

    public static String write(Protocol protocol) {
        List<String> notice = new ArrayList<>(protocol.copyright().holders());
        if (!protocol.copyright().license().isEmpty()) {
            notice.add("SPDX-License-Identifier: " + protocol.copyright().license());
        }
        List<String> body = new ArrayList<>();
        if (protocol.pinnedPackage() != null) {
            body.add(hint(ProtocolParser.PACKAGE + protocol.pinnedPackage()));
        }
        body.addAll(
                element("copyright", "", notice.stream().map(WireFacts::escape).toList()));
        for (Interface each : protocol.interfaces()) {
            body.add("");
            body.addAll(anInterface(each));
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + String.join("\n", element("protocol", text("name", protocol.name()), body)) + "\n";
    }

    private static List<String> anInterface(Interface owner) {
        List<String> body = new ArrayList<>();
        owner.requests().forEach(request -> body.addAll(message("request", request)));
        owner.events().forEach(event -> body.addAll(message("event", event)));
        owner.enums().forEach(enumeration -> body.addAll(enumeration(enumeration)));
        String attributes =
                text("name", owner.name()) + number("version", owner.version(), 0) + flag("frozen", owner.frozen());
        return element("interface", attributes, body);
    }

    private static List<String> message(String tag, Message message) {
        String attributes = text("name", message.name())
                + text("type", message.destructor() ? "destructor" : null)
                + versions(message.since(), message.deprecatedSince());
        return element(
                tag,
                attributes,
                message.args().stream().flatMap(arg -> arg(arg).stream()).toList());
    }

    private static List<String> arg(Arg arg) {
        String attributes = text("name", arg.name())
                + text("type", arg.type().wireName())
                + text("interface", arg.interfaceName())
                + text("enum", arg.enumName())
                + flag("allow-null", arg.nullable());
        if (arg.contents() != null) {
            return element("arg", attributes, List.of(hint(ContentsReader.ARRAY_OF + " " + arg.contents())));
        }
        return element("arg", attributes, arg.keepsInt() ? List.of(hint(ProtocolParser.KEEP_INT)) : List.of());
    }

    private static List<String> enumeration(Enumeration enumeration) {
        List<String> body = new ArrayList<>();
        for (Entry entry : enumeration.entries()) {
            String attributes = text("name", entry.name())
                    + text("value", entry.literal())
                    + versions(entry.since(), entry.deprecatedSince());
            body.addAll(element("entry", attributes, List.of()));
        }
        String attributes = text("name", enumeration.name())
                + flag("bitfield", enumeration.bitfield())
                + versions(enumeration.since(), 0);
        return element("enum", attributes, body);
    }

    private static List<String> element(String tag, String attributes, List<String> body) {
        if (body.isEmpty()) {
            return List.of("<" + tag + attributes + "/>");
        }
        List<String> lines = new ArrayList<>();
        lines.add("<" + tag + attributes + ">");
        body.forEach(line -> lines.add(line.isEmpty() ? line : "  " + line));
        lines.add("</" + tag + ">");
        return lines;
    }

    private static String hint(String data) {
        return "<?waylark " + data + "?>";
    }

    private static String versions(int since, int deprecatedSince) {
        return number("since", since, 1) + number("deprecated-since", deprecatedSince, 0);
    }

    private static String number(String name, int value, int implied) {
        return text(name, value == implied ? null : Integer.toString(value));
    }

    private static String flag(String name, boolean value) {
        return text(name, value ? "true" : null);
    }

    private static String text(String name, @Nullable String value) {
        return value == null ? "" : " " + name + "=\"" + escape(value) + '"';
    }

    /** Makes text safe as XML or HTML content, and inside double quotes. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
