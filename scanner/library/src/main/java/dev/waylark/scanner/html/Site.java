package dev.waylark.scanner.html;

import static dev.waylark.scanner.xml.WireFacts.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.files.Resources;
import dev.waylark.scanner.prose.Block;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lays out the site: an index, a page for each protocol, and the search. */
public final class Site {
    private static final String FRAME = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <link rel="stylesheet" href="style.css">
            <script defer src="search-index.js"></script>
            <script defer src="search.js"></script>
            </head>
            <body>
            <header>
            <a href="index.html">Protocols</a>
            <div role="search">
            <input id="search" type="search" placeholder="Search wire or Java names" aria-label="Search" \
            autocomplete="off" autocapitalize="off" spellcheck="false">
            <ul id="results" aria-live="polite" hidden></ul>
            </div>
            </header>
            %s</body>
            </html>
            """;

    private Site() {}

    /** Returns the text of each file, by name. */
    public static SortedMap<String, String> render(List<JavaPackage> packages) {
        var links = new Links(packages);
        SortedMap<String, String> files = new TreeMap<>();
        files.put("index.html", FRAME.formatted("Wayland protocols", index(packages, links)));
        for (JavaPackage each : packages) {
            files.put(
                    links.page(each),
                    FRAME.formatted(escape(each.wire().name()), new ProtocolPage(each, links).body()));
        }
        files.put("search-index.js", SearchIndex.script(packages, links));
        for (String asset : List.of("style.css", "search.js")) {
            files.put(asset, new String(Resources.read("html/" + asset), UTF_8));
        }
        return files;
    }

    private static String index(List<JavaPackage> packages, Links links) {
        var html = new StringBuilder("<main class=\"index\">\n<h1>Wayland protocols</h1>\n<ul class=\"cards\">\n");
        for (JavaPackage each : packages) {
            String interfaces = each.classes().stream()
                    .map(JavaClass::wire)
                    .map(wire -> Links.anchor(links.page(each) + "#" + wire.name(), wire.name()))
                    .collect(Collectors.joining(" "));
            html.append("<li><h2>" + Links.anchor(links.page(each), each.wire().name()) + "</h2>\n");
            html.append("<p>" + escape(Block.sentence(each.wire().summary())) + "</p>\n");
            html.append("<p class=\"names\">" + interfaces + "</p></li>\n");
        }
        return html + "</ul>\n</main>\n";
    }
}
