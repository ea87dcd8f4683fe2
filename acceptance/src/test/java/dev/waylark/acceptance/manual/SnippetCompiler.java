package dev.waylark.acceptance.manual;

import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import dev.waylark.acceptance.Artifact;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Compiles snippets for release 22. A whole program or a module declaration is taken as it stands. Statements get the
 * implied imports and variables. Nothing that is added takes a line, so errors keep their places.
 */
final class SnippetCompiler {
    private static final String GAP = "(?:\\s|//.*|/\\*(?s:.*?)\\*/)*+";
    private static final Pattern IMPORTS = Pattern.compile("(?:" + GAP + "import [\\w .*]+;)*");
    private static final Pattern MODULE = Pattern.compile(GAP + "(open )?module ");
    private static final Pattern PACKAGE = Pattern.compile(GAP + "package ");
    private static final Pattern TYPE = Pattern.compile(GAP + "(public |final )*(class|record|interface|enum) ");

    /** Fields, so that a snippet may declare a variable of the same name. */
    private static final String VARIABLES =
            "Display display; Toolkit toolkit; Window window; Seat seat; TestDesktop desktop; boolean running;";

    private static final String JDK = """
            java.awt.* java.awt.geom.* java.awt.image.* java.io.* java.lang.foreign.* java.nio.* java.nio.channels.*
            java.nio.charset.* java.nio.file.* java.time.* java.util.* java.util.List java.util.concurrent.*
            java.util.concurrent.atomic.* java.util.function.* java.util.stream.* javax.imageio.*
            org.jspecify.annotations.*""";

    private static final List<String> IMPLIED = impliedImports();

    private SnippetCompiler() {}

    private static final class Source extends SimpleJavaFileObject {
        final Snippet snippet;
        final String text;

        Source(Snippet snippet, String name, String text) {
            super(URI.create("string:///" + name + ".java"), Kind.SOURCE);
            this.snippet = snippet;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return simpleName.equals("module-info") ? getName().contains(simpleName) : !simpleName.contains("-");
        }
    }

    /** Each error as {@code file:line: message}. */
    static List<String> errors(List<Snippet> snippets) {
        List<String> errors = new ArrayList<>();
        List<Source> classes = new ArrayList<>();
        for (Snippet snippet : snippets) {
            if (MODULE.matcher(snippet.code()).lookingAt()) {
                var source = new Source(snippet, "module-info", snippet.code());
                errors.addAll(compile(List.of(source), "--module-path", modulePath()));
            } else {
                String name = "Snippet" + classes.size();
                classes.add(new Source(snippet, name, complete(snippet.code(), name)));
            }
        }
        errors.addAll(compile(classes, "--class-path", System.getProperty("java.class.path")));
        return errors;
    }

    private static String complete(String code, String name) {
        if (PACKAGE.matcher(code).lookingAt()) {
            return code;
        }
        String header = "package " + name.toLowerCase(Locale.ROOT) + ";";
        Matcher imports = IMPORTS.matcher(code);
        imports.lookingAt();
        String own = imports.group();
        String rest = code.substring(imports.end());
        if (rest.contains("void main(") || (!own.isEmpty() && TYPE.matcher(rest).lookingAt())) {
            return header + code;
        }
        String implied = IMPLIED.stream()
                .filter(type -> type.endsWith("*") || !own.contains(type.substring(type.lastIndexOf('.')) + ";"))
                .map(type -> "import " + type + ";")
                .collect(joining());
        return header + implied + own + "class " + name + " {" + VARIABLES + "void run() throws Throwable {" + rest
                + "}}";
    }

    private static List<String> compile(List<Source> sources, String option, String path) {
        if (sources.isEmpty()) {
            return List.of();
        }
        var found = new DiagnosticCollector<JavaFileObject>();
        var options = List.of("--release", "22", "-proc:none", "-Xmaxerrs", "10000", "-d", "target", option, path);
        try {
            ((JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, found, options, null, sources))
                    .analyze();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> place(each) + each.getMessage(Locale.ROOT).replaceAll("\\s+", " "))
                .toList();
    }

    private static String place(Diagnostic<? extends JavaFileObject> error) {
        return error.getSource() instanceof Source source
                ? source.snippet.file() + ":" + (source.snippet.line() + error.getLineNumber() - 1) + ": "
                : "";
    }

    private static String modulePath() {
        String jspecify = Nullable.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        return Artifact.RUN_TIME.stream().map(each -> each.classes() + ":").collect(joining()) + jspecify;
    }

    /** The main types are named one by one, which lets them win over AWT's {@code Window} and the like. */
    private static List<String> impliedImports() {
        Stream<String> types = Artifact.publicTypes().filter(name -> !name.startsWith("dev.waylark.protocol."));
        Stream<String> packages =
                Artifact.ALL.stream().flatMap(each -> each.exports().stream()).map(name -> name + ".*");
        return Stream.of(Stream.of(JDK.split("\\s+")), packages, types)
                .flatMap(names -> names)
                .toList();
    }
}
