package dev.waylark.scanner.html;

import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaEnum;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.model.Prose;
import java.util.List;
import java.util.StringJoiner;

/** Lists everything that has an anchor. It is a script, not JSON, because a page on disk may not fetch files. */
final class SearchIndex {
    private final StringBuilder rows = new StringBuilder("const SEARCH_INDEX = [\n");

    private SearchIndex() {}

    static String script(List<JavaPackage> packages, Links links) {
        var index = new SearchIndex();
        for (JavaPackage each : packages) {
            String page = links.page(each);
            index.add(
                    "protocol",
                    each.wire().name(),
                    each.name(),
                    page,
                    each.wire().prose());
            each.classes().forEach(proxy -> index.addClass(proxy, page + "#"));
        }
        return index.rows + "];\n";
    }

    private void addClass(JavaClass proxy, String page) {
        String wire = proxy.wire().name();
        String java = proxy.type().local();
        add("interface", wire, java, page + wire, proxy.wire().prose());
        for (JavaMessage message : proxy.messages()) {
            String name = message.wire().name();
            String url = page + Links.id(proxy, message.kind(), name);
            String method = java + (message.isEvent() ? ".Listener." : ".") + message.method();
            add(message.kind(), wire + "." + name, method, url, message.wire().prose());
        }
        for (JavaEnum each : proxy.enums()) {
            String name = wire + "." + each.wire().name();
            String url = page + Links.id(proxy, "enum", each.wire().name());
            add("enum", name, each.type().local(), url, each.wire().prose());
            for (JavaEnum.Constant constant : each.constants()) {
                String entry = constant.wire().name();
                String field = each.type().local() + "." + constant.name();
                add(
                        "entry",
                        name + "." + entry,
                        field,
                        url + ":entry:" + entry,
                        constant.wire().prose());
            }
        }
    }

    private void add(String kind, String wire, String java, String url, Prose prose) {
        var row = new StringJoiner("\",\"", "[\"", "\"],\n");
        for (String cell : List.of(kind, wire, java, url, prose.summary())) {
            row.add(ascii(cell));
        }
        rows.append(row);
    }

    private static String ascii(String text) {
        var literal = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') {
                literal.append("\\u%04x".formatted((int) c));
            } else {
                literal.append(c);
            }
        }
        return literal.toString();
    }
}
