package dev.waylark.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plants changes in a small module, and sees which of them the guard refuses. */
class BreaksTest {
    private static final String MODULE = """
            module toy {
                ~requires transitive java.xml;|~
                exports dev.waylark.spi; exports dev.waylark.toolkit; ~exports dropped;|~
            }""";

    /** Between tildes is the text before the change, a bar, and the text after it. */
    private static final Map<String, String> BROKEN = Map.of(
            "dropped.Gone", "public class Gone {}",
            "dev.waylark.toolkit.Listener", "public interface Listener { ~|void added();~ }",
            "dev.waylark.spi.Handle", "public interface Handle { ~void removed();|~ }",
            "dev.waylark.spi.Binding", "public abstract class Binding { ~|public abstract void added();~ }",
            "dev.waylark.toolkit.Window", """
                    public class Window ~implements Runnable|~ {
                        public static final int KEY = ~1|2~;
                        ~public|~ Window() {}
                        public void run() {}
                        public ~int|long~ width() { return 0; }
                        public void show() ~|throws Exception~ {}
                        public java.util.List<~String|Integer~> titles() { return null; }
                        public void setTitles(java.util.List<~String|Integer~> titles) {}
                        public static ~|final~ class Builder {}
                    }""");

    private static final Map<String, String> GROWN = Map.of(
            "hidden.Helper", "public class Helper { ~public void removed() {}|~ }",
            "dev.waylark.spi.Request", "public interface Request { ~|void added();~ }",
            "dev.waylark.toolkit.InputEvent", "public interface InputEvent { ~|int added();~ }",
            "dev.waylark.toolkit.KeyEvent", "public interface KeyEvent extends InputEvent {}",
            "dev.waylark.toolkit.Observer", "public interface Observer { ~|default void added() {}~ }",
            "dev.waylark.toolkit.Seat",
                    "public class Seat { ~void removed() {}|public void added() {} public interface New { int m(); }~ }");

    @TempDir
    Path scratch;

    @Test
    void refusesEveryBreakAndAllowsGrowth() throws IOException {
        assertThat(Breaks.between(api("$1"), api("$2"), scratch))
                .containsOnly(
                        "dropped.Gone: CLASS_REMOVED",
                        "dev.waylark.toolkit.Listener.added: METHOD_ADDED_TO_INTERFACE",
                        "dev.waylark.spi.Handle.removed: METHOD_REMOVED",
                        "dev.waylark.spi.Binding.added: METHOD_ABSTRACT_ADDED_TO_CLASS",
                        "dev.waylark.toolkit.Window java.lang.Runnable: INTERFACE_REMOVED",
                        "dev.waylark.toolkit.Window constructor: CONSTRUCTOR_REMOVED",
                        "dev.waylark.toolkit.Window.width: METHOD_RETURN_TYPE_CHANGED",
                        "dev.waylark.toolkit.Window.show: METHOD_NOW_THROWS_CHECKED_EXCEPTION",
                        "dev.waylark.toolkit.Window.titles: METHOD_RETURN_TYPE_GENERICS_CHANGED",
                        "dev.waylark.toolkit.Window.setTitles: METHOD_PARAMETER_GENERICS_CHANGED",
                        "dev.waylark.toolkit.Window$Builder: CLASS_NOW_NOT_EXTENDABLE",
                        "no longer true: @requires toy java.xml",
                        "no longer true: dev.waylark.toolkit.Window.KEY = 1");
    }

    private String api(String side) throws IOException {
        var artifact = new Artifact("toy", scratch.resolve(side.substring(1)));
        List<String> arguments =
                new ArrayList<>(List.of("-d", artifact.classes().toString()));
        arguments.add(source(artifact, "module-info", MODULE, side));
        for (var sources : List.of(BROKEN, GROWN)) {
            sources.forEach((name, text) -> {
                String header = "package " + name.substring(0, name.lastIndexOf('.')) + ";";
                arguments.add(source(artifact, name, header + text, side));
            });
        }
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertThat(javac.run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
        return ApiText.of(artifact);
    }

    private static String source(Artifact artifact, String name, String text, String side) {
        Path file = artifact.folder().resolve(name.replace('.', '/') + ".java");
        return Folders.write(file, text.replaceAll("~(.*?)\\|(.*?)~", side)).toString();
    }
}
