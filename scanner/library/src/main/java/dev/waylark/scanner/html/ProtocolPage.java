package dev.waylark.scanner.html;

import static dev.waylark.scanner.xml.WireFacts.escape;

import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaEnum;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Signatures;
import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.Entry;
import dev.waylark.scanner.model.Enumeration;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Prose;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.prose.Block;
import java.util.List;

/** Writes the page of one protocol. Wire and Java names hold no character that HTML would need escaped. */
final class ProtocolPage {
    private final JavaPackage target;
    private final Links links;
    private final StringBuilder outline = new StringBuilder();
    private final StringBuilder html = new StringBuilder();

    ProtocolPage(JavaPackage target, Links links) {
        this.target = target;
        this.links = links;
    }

    String body() {
        Protocol protocol = target.wire();
        html.append("<h1>" + escape(protocol.name()) + "</h1>\n");
        java("package " + target.name());
        html.append(prose(protocol.prose()));
        if (!target.specification().isEmpty()) {
            html.append("<p>" + Links.anchor(target.specification(), "Published specification") + "</p>\n");
        }
        target.classes().forEach(this::anInterface);
        html.append("<footer>\n");
        protocol.copyright().holders().forEach(holder -> html.append("<p>" + escape(holder) + "</p>\n"));
        if (!protocol.copyright().license().isEmpty()) {
            html.append("<p>Licence: " + escape(protocol.copyright().license()) + "</p>\n");
        }
        return "<div class=\"columns\">\n<nav aria-label=\"On this page\"><details open><summary>On this page</summary>\n<ul>\n"
                + outline + "</ul></details></nav>\n<main>\n" + html + "</footer>\n</main>\n</div>\n";
    }

    private void anInterface(JavaClass proxy) {
        String name = proxy.wire().name();
        outline.append("<li>" + Links.anchor("#" + name, name) + "<ul>\n");
        String badges =
                badge("", "version " + proxy.wire().version()) + (proxy.wire().frozen() ? badge("", "frozen") : "");
        html.append("<section id=\"" + name + "\">\n<h2>" + Links.anchor("#" + name, name) + badges + "</h2>\n");
        java("final class " + proxy.type().local());
        html.append(prose(proxy.wire().prose()));
        proxy.messages().forEach(message -> message(proxy, message));
        proxy.enums().forEach(each -> enumeration(proxy, each));
        html.append("</section>\n");
        outline.append("</ul></li>\n");
    }

    private void message(JavaClass proxy, JavaMessage message) {
        Message wire = message.wire();
        String badges = versions(wire.since(), wire.deprecatedSince())
                + (wire.destructor() ? badge("destructor", "destructor") : "");
        member(proxy, message.kind(), wire.name(), badges);
        html.append(summary(wire.prose()));
        java(Signatures.method(message) + (message.isEvent() ? "\n" + Signatures.eventRecord(message) : ""));
        table(
                List.of("Argument", "Type"),
                message.args().stream().map(this::argument).toList());
        html.append(description(wire.prose())).append("</article>\n");
    }

    private String argument(JavaArg arg) {
        Arg wire = arg.wire();
        String named = wire.interfaceName() == null ? wire.enumReference() : wire.interfaceName();
        String type = wire.type().wireName()
                + (wire.contents() == null
                        ? ""
                        : " of " + wire.contents().type().wireName());
        if (named != null) {
            String member = arg.enumeration() == null
                    ? ""
                    : ":enum:" + arg.enumeration().wire().name();
            String url = arg.target() == null
                    ? ""
                    : links.url(arg.target(), arg.target().wire().name() + member);
            type += " " + Links.anchor(url, named);
        }
        return "<tr>" + cells(wire.name(), type + (wire.nullable() ? " or null" : ""), "", wire.prose());
    }

    private void enumeration(JavaClass proxy, JavaEnum enumeration) {
        Enumeration wire = enumeration.wire();
        String id = member(
                proxy, "enum", wire.name(), (wire.bitfield() ? badge("", "bitfield") : "") + versions(wire.since(), 0));
        java("final class " + enumeration.type().local());
        html.append(prose(wire.prose()));
        table(
                List.of("Entry", "Value"),
                enumeration.constants().stream().map(c -> entry(id, c)).toList());
        html.append("</article>\n");
    }

    private String entry(String enumId, JavaEnum.Constant constant) {
        Entry wire = constant.wire();
        String id = enumId + ":entry:" + wire.name();
        String name = Links.anchor("#" + id, wire.name());
        if (!constant.name().equalsIgnoreCase(wire.name())) {
            name += " (" + constant.name() + ")";
        }
        return "<tr id=\"" + id + "\">"
                + cells(name, escape(wire.literal()), versions(wire.since(), wire.deprecatedSince()), wire.prose());
    }

    /** Opens the article of a request, event or enum, and returns its anchor. */
    private String member(JavaClass proxy, String kind, String name, String badges) {
        String id = Links.id(proxy, kind, name);
        String link = Links.anchor("#" + id, name);
        outline.append("<li class=\"" + kind + "\">" + link + "</li>\n");
        html.append("<article id=\"" + id + "\" class=\"" + kind + "\">\n");
        html.append("<h3><span class=\"kind\">" + kind + "</span> " + link + badges + "</h3>\n");
        return id;
    }

    private void java(String signature) {
        signature.lines().forEach(line -> html.append("<pre class=\"java\">" + escape(line) + "</pre>\n"));
    }

    private void table(List<String> headings, List<String> rows) {
        if (!rows.isEmpty()) {
            html.append("<table>\n<tr><th>" + String.join("</th><th>", headings) + "</th><th>Meaning</th></tr>\n");
            rows.forEach(html::append);
            html.append("</table>\n");
        }
    }

    private String cells(String name, String value, String badges, Prose prose) {
        return "<td><code>" + name + "</code>" + badges + "</td><td><code>" + value + "</code></td><td>" + prose(prose)
                + "</td></tr>\n";
    }

    private String prose(Prose prose) {
        return summary(prose) + description(prose);
    }

    private String summary(Prose prose) {
        String sentence = links.prose(target, Block.sentence(prose.summary()));
        return sentence.isEmpty() ? "" : "<p class=\"summary\">" + sentence + "</p>\n";
    }

    private String description(Prose prose) {
        var text = new StringBuilder();
        for (Block block : Block.of(prose.paragraphs())) {
            List<String> parts = block.parts().stream()
                    .map(part -> links.prose(target, part))
                    .toList();
            text.append(
                    switch (block.kind()) {
                        case PARAGRAPH -> "<p>" + parts.getFirst() + "</p>\n";
                        case LIST -> "<ul><li>" + String.join("</li><li>", parts) + "</li></ul>\n";
                        case PREFORMATTED -> "<pre>" + String.join("\n", parts) + "</pre>\n";
                    });
        }
        return text.toString();
    }

    private static String versions(int since, int deprecatedSince) {
        return (since > 1 ? badge("since", "since " + since) : "")
                + (deprecatedSince > 0 ? badge("deprecated", "deprecated since " + deprecatedSince) : "");
    }

    private static String badge(String style, String text) {
        return " <span class=\"" + ("badge " + style).strip() + "\">" + text + "</span>";
    }
}
