package dev.waylark.acceptance.manual;

import static dev.waylark.acceptance.Artifact.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.acceptance.Folders;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Links to other sites are not followed, so that this needs no network. */
class LinksTest {
    @TempDir
    Path sample;

    @Test
    void everyLinkLeadsSomewhereAndEveryPageIsReached() {
        assertThat(String.join("\n", faults(ROOT.toAbsolutePath().normalize()))).isEmpty();
    }

    @Test
    void brokenLinksPicturesAndAnchorsAreFound() {
        Folders.write(sample.resolve("README.md"), """
                # Start
                [Right](docs/a.md#the-fd-of-a-programs-loop), [again](docs/a.md#twice-1), [here](#start), [a folder](docs),
                [elsewhere](https://example.org/b.md#c), `[code](no.md)`.

                | In a table | [a page](docs/gone.md) |

                [Wrong](docs/a.md#comment), [wrong here](#end), ![a picture](gone.svg), [by name][name], [out](..).

                <img src="docs/gone.png">

                [name]: docs/named.md
                """);
        Folders.write(sample.resolve("docs/a.md"), """
                ## The `Fd` of a program's loop
                ## Twice
                ## Twice
                ```sh
                # Comment
                ```
                [Back](../README.md), [from the wrong folder](README.md), <a href="b.md">in HTML</a>.
                """);

        assertThat(faults(sample))
                .containsExactly(
                        "README.md: docs/gone.md is not in the project",
                        "README.md: docs/a.md#comment names no heading",
                        "README.md: #end names no heading",
                        "README.md: gone.svg is not in the project",
                        "README.md: docs/named.md is not in the project",
                        "README.md: .. is not in the project",
                        "README.md: docs/gone.png is not in the project",
                        "docs/a.md: README.md is not in the project",
                        "docs/a.md: b.md is not in the project");
    }

    @Test
    void pagesThatOnlyLinkToEachOtherAreNotReached() {
        Folders.write(sample.resolve("README.md"), "[First](docs/first.md)");
        Folders.write(sample.resolve("docs/first.md"), "[Second](more/second.md)");
        Folders.write(sample.resolve("docs/more/second.md"), "[First](../first.md)");
        Folders.write(sample.resolve("docs/x.md"), "[Y](y.md), [first](first.md)");
        Folders.write(sample.resolve("docs/y.md"), "[X](x.md)");

        assertThat(faults(sample))
                .containsExactly(
                        "docs/x.md: no links lead here from README.md", "docs/y.md: no links lead here from README.md");
    }

    private static List<String> faults(Path root) {
        Path readme = root.resolve("README.md");
        Map<Path, Page> pages = new TreeMap<>(Map.of(readme, new Page(readme)));
        Folders.find(root.resolve("docs"), ".md").forEach(file -> pages.put(file, new Page(file)));

        List<String> faults = new ArrayList<>();
        Map<Path, List<Path>> links = new HashMap<>();
        pages.forEach((file, page) -> {
            for (String target : page.targets) {
                URI uri = URI.create(target);
                if (uri.isAbsolute()) {
                    continue;
                }
                Path to = uri.getPath().isEmpty()
                        ? file
                        : file.resolveSibling(uri.getPath()).normalize();
                links.computeIfAbsent(file, first -> new ArrayList<>()).add(to);
                if (!to.startsWith(root) || !Files.exists(to)) {
                    faults.add(root.relativize(file) + ": " + target + " is not in the project");
                } else if (uri.getFragment() != null
                        && !(pages.containsKey(to) && pages.get(to).anchors.contains(uri.getFragment()))) {
                    faults.add(root.relativize(file) + ": " + target + " names no heading");
                }
            }
        });
        Set<Path> reached = reachedFrom(readme, links);
        pages.keySet().stream()
                .filter(file -> !reached.contains(file))
                .forEach(file -> faults.add(root.relativize(file) + ": no links lead here from README.md"));
        return faults;
    }

    private static Set<Path> reachedFrom(Path start, Map<Path, List<Path>> links) {
        Set<Path> reached = new HashSet<>();
        for (var next = new ArrayDeque<>(List.of(start)); !next.isEmpty(); ) {
            Path file = next.remove();
            if (reached.add(file)) {
                next.addAll(links.getOrDefault(file, List.of()));
            }
        }
        return reached;
    }
}
