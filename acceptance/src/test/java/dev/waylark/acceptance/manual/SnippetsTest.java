package dev.waylark.acceptance.manual;

import static dev.waylark.acceptance.Artifact.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetsTest {
    /** Javadoc may name a variable or a method of the reader's own, such as {@code renderFrame()}. */
    private static final String READERS_OWN =
            ".*cannot find symbol symbol: (variable|method) [a-z]\\S*( location: class \\S*Snippet\\d+)?";

    @Test
    void theManualCompiles(@TempDir Path generated) {
        Stream<Path> pages = Stream.concat(
                Stream.of(ROOT.resolve("README.md")).filter(Files::exists),
                Folders.find(ROOT.resolve("docs"), ".md").stream());

        List<String> errors = errors(
                pages,
                (file, text) -> Stream.concat(
                                Snippet.inMarkdown(file, text).stream(), ShownProtocols.generate(text, generated))
                        .toList());

        assertThat(String.join("\n", errors)).isEmpty();
    }

    @Test
    void theJavadocCompiles() {
        Stream<Path> sources = Artifact.ALL.stream()
                .flatMap(each -> Stream.of("main/java", "src/main/java").map(each.folder()::resolve))
                .filter(Files::exists)
                .flatMap(folder -> Folders.find(folder, ".java").stream());

        assertThat(errors(sources, Snippet::inJavadoc))
                .filteredOn(error -> !error.matches(READERS_OWN))
                .isEmpty();
    }

    @Test
    void mistakesAreFoundWithTheirLines() {
        String page = """
                ```java
                import static org.lwjgl.glfw.GLFW.*;
                Window window = toolkit.createWindow("Right", 1, glfwInit() ? 1 : 2);
                window.setName("Wrong");
                ```
                - In a list:
                  ```java
                  undeclared.poll();
                  ```
                ```java
                public class Whole {
                    public static void main(String[] args) { Display.connect(); }
                }
                ```
                ```java
                module game {
                    requires dev.waylark.toolkit;
                    requires dev.waylark.missing;
                }
                ```
                """;

        assertThat(SnippetCompiler.errors(Snippet.inMarkdown("page.md", page)))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("page.md:18: ").contains("dev.waylark.missing"),
                        error -> assertThat(error).startsWith("page.md:4: ").contains("setName"),
                        error -> assertThat(error).startsWith("page.md:8: ").contains("undeclared"),
                        error -> assertThat(error).startsWith("page.md:12: ").contains("Display"));
    }

    @Test
    void javadocIsExcusedOnlyForTheReadersOwnNames() {
        String source = "/**\n * {@snippet :\n * if (mine) { draw(); }\n * display.pull();\n * }\n */";

        assertThat(SnippetCompiler.errors(Snippet.inJavadoc("A.java", source)))
                .filteredOn(error -> !error.matches(READERS_OWN))
                .singleElement()
                .asString()
                .startsWith("A.java:4: ");
    }

    private static List<String> errors(Stream<Path> files, BiFunction<String, String, List<Snippet>> finder) {
        List<Snippet> snippets = files.flatMap(
                        file -> finder.apply(ROOT.relativize(file).toString(), Folders.read(file)).stream())
                .toList();
        assertThat(snippets).isNotEmpty();
        return SnippetCompiler.errors(snippets);
    }
}
