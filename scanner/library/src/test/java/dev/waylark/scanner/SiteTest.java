package dev.waylark.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.scanner.html.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteTest {
    @TempDir
    Path out;

    @Test
    void everyLinkAndSearchResultLeadsSomewhere() throws IOException {
        ProtocolScanner.of(List.of(Fixtures.ROOT.resolve("protocols"), Fixtures.LAMP))
                .addExternal("ex_fuse")
                .writeHtml(out);
        Map<String, String> files = Fixtures.readTree(out);

        Set<String> places = new HashSet<>(files.keySet());
        List<String> links = new ArrayList<>();
        files.forEach((name, text) -> {
            List<String> ids = find(" id=\"([^\"]+)\"", text);
            assertThat(ids).doesNotHaveDuplicates();
            ids.forEach(id -> places.add(name + "#" + id));
            find(" (?:href|src)=\"(?!https:)([^\"]+)\"", text)
                    .forEach(url -> links.add(url.startsWith("#") ? name + url : url));
        });
        List<String> results = find("\"([^\"]+\\.html[^\"]*)\"", files.get("search-index.js"));

        assertThat(links.stream().filter(link -> !places.contains(link))).isEmpty();
        assertThat(results.stream().filter(link -> !places.contains(link))).isEmpty();
        assertThat(results)
                .contains("wayland.html#wl_shm:enum:format:entry:argb8888", "xdg-shell.html#xdg_toplevel:event:close");
        assertThat(files.get("lamp-unstable-v2.html"))
                .contains("<a href=\"wayland.html#wl_output:enum:transform\">wl_output.transform</a>")
                .contains("lights one <a href=\"wayland.html#wl_output\">wl_output</a>,");
    }

    @Test
    void aPageShowsBadgesSignaturesAndLayout() {
        Fixtures.lampScanner(Fixtures.LAMP).writeHtml(out);

        assertThat(out.resolve("lamp-unstable-v2.html"))
                .content()
                .contains(">since 2</span>", ">deprecated since 3</span>", ">destructor</span>", ">bitfield</span>")
                .contains("ExLamp getLamp(WlOutput output, @Nullable XdgPopup popup)")
                .contains("record Event.Color(ExLamp.Color color, String className, ByteBuffer recent)")
                .contains("String className, List&lt;ExLamp.Color&gt; recent)", "array of uint32 <a href=")
                .contains(
                        "<a href=\"#ex_lamp_manager:request:get_lamp\">ex_lamp_manager.get_lamp</a> for each output that")
                .contains("<pre>red    green   blue\n")
                .contains("<a href=\"https://wayland.app/protocols/xdg-shell#xdg_popup\">");
    }

    @Test
    void proseStaysText() {
        String attack = "&lt;script>a(&quot;\\&quot;)&lt;/script> &amp;amp;";
        String xml = Fixtures.xml("index", "thing", "<description summary='%1$s'>%1$s</description>".formatted(attack));

        Map<String, String> files = Site.render(Fixtures.link(Fixtures.parse("p.xml", xml)));

        assertThat(files.values()).noneMatch(text -> text.contains("<script>a"));
        assertThat(files.get("index_.html"))
                .contains("<p>&lt;script&gt;a(&quot;\\&quot;)&lt;/script&gt; &amp;amp;</p>");
        assertThat(files.get("search-index.js")).contains("\"\\u003cscript>a(\\u0022\\u005c\\u0022)");
    }

    private static List<String> find(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
