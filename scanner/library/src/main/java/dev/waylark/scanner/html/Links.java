package dev.waylark.scanner.html;

import static dev.waylark.scanner.xml.WireFacts.escape;

import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Scope;
import dev.waylark.scanner.api.Symbol;
import dev.waylark.scanner.xml.Release;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Knows where everything is. Anchors are {@code interface} and {@code interface:kind:member}, as in the links of the
 * generated Javadoc.
 */
final class Links {
    /** A word with an underscore, which plain English lacks, and perhaps a member after it. */
    private static final Pattern MENTION = Pattern.compile("\\b([A-Za-z0-9]*+_\\w++)(?:\\.(\\w++))?");

    private final Map<String, String> pageByPackage = new HashMap<>();
    private final Map<String, Map<String, String>> anchorsByPackage = new HashMap<>();
    private final Map<String, String> urlByName = new HashMap<>();

    Links(List<JavaPackage> packages) {
        var pages = new Scope(List.of("index"));
        for (JavaPackage each : packages) {
            String page = pages.claim(each.wire().name().replace('_', '-').replaceFirst("^[-.]+", "")) + ".html";
            pageByPackage.put(each.name(), page);
            Map<String, String> anchors = new HashMap<>();
            each.classes().forEach(proxy -> addAnchors(proxy, anchors));
            anchorsByPackage.put(each.name(), anchors);
            anchors.forEach((name, anchor) -> urlByName.putIfAbsent(name, page + "#" + anchor));
        }
    }

    static String id(JavaClass owner, String kind, String member) {
        return owner.wire().name() + ":" + kind + ":" + member;
    }

    static String anchor(String url, String text) {
        return url.isEmpty() ? escape(text) : "<a href=\"" + escape(url) + "\">" + escape(text) + "</a>";
    }

    String page(JavaPackage target) {
        return pageByPackage.getOrDefault(target.name(), "");
    }

    /** A bundled interface that is not part of this site leads to its published specification. */
    String url(Symbol target, String anchor) {
        return target.release() == null
                ? pageByPackage.get(target.type().packageName()) + "#" + anchor
                : Release.link(target.release().specification(), anchor);
    }

    /** Escapes prose, and links the interfaces and members that it mentions. */
    String prose(JavaPackage from, String text) {
        var html = new StringBuilder();
        int done = 0;
        for (Matcher mention = MENTION.matcher(text); mention.find(); ) {
            String name = find(from, mention.group()).isEmpty() ? mention.group(1) : mention.group();
            html.append(escape(text.substring(done, mention.start()))).append(anchor(find(from, name), name));
            done = mention.start() + name.length();
        }
        return html + escape(text.substring(done));
    }

    private String find(JavaPackage from, String name) {
        String local = anchorsByPackage.getOrDefault(from.name(), Map.of()).get(name);
        return local == null ? urlByName.getOrDefault(name, "") : "#" + local;
    }

    private static void addAnchors(JavaClass proxy, Map<String, String> anchors) {
        String owner = proxy.wire().name();
        anchors.put(owner, owner);
        proxy.messages()
                .forEach(m -> anchors.putIfAbsent(
                        owner + "." + m.wire().name(),
                        id(proxy, m.kind(), m.wire().name())));
        proxy.wire().enums().forEach(e -> anchors.putIfAbsent(owner + "." + e.name(), id(proxy, "enum", e.name())));
        // Specifications name an error as if it were a member: xdg_wm_base.invalid_surface_state.
        proxy.wire().enumeration("error").stream()
                .flatMap(errors -> errors.entries().stream())
                .forEach(
                        e -> anchors.putIfAbsent(owner + "." + e.name(), id(proxy, "enum", "error:entry:" + e.name())));
    }
}
