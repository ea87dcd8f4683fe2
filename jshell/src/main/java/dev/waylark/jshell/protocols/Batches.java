package dev.waylark.jshell.protocols;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.jshell.Workspace;
import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.files.OutputFolder;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles generated sources into the workspace, for jshell to import once the current snippet has ended. */
final class Batches {
    private final Workspace workspace;
    private String classPath = System.getProperty("java.class.path");
    private int next;

    Batches(Workspace workspace) {
        this.workspace = workspace;
    }

    void add(SortedMap<String, String> sources, List<String> imports) {
        Path classes = workspace.classes(next);
        try {
            Files.createDirectories(classes);
            if (!sources.isEmpty()) {
                compile(OutputFolder.write(workspace.sources(), sources), classes);
            }
            workspace.publish(next, imports);
        } catch (IOException e) {
            throw new ScanException(classes + ": cannot be written: " + e, e);
        }
        classPath += File.pathSeparator + classes;
        next++;
    }

    private void compile(List<Path> sources, Path classes) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        var messages = new StringWriter();
        List<String> options = List.of("-d", classes.toString(), "-cp", classPath, "-proc:none", "-parameters");
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
            var units = files.getJavaFileObjectsFromPaths(sources);
            if (!javac.getTask(messages, files, null, options, null, units).call()) {
                throw new ScanException("The generated classes do not compile:\n" + messages);
            }
        }
    }
}
