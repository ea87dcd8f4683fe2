package dev.waylark.jshell.engine;

import dev.waylark.jshell.Workspace;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;

/** Brings a workspace's batches into the running session, which {@code /env} would reset. */
final class Importer {
    private final Internals internals;
    private final Workspace workspace;
    private final PrintStream out;

    private boolean hasAddedSources;
    private int nextBatch;

    Importer(Internals internals, Workspace workspace, PrintStream out) {
        this.internals = internals;
        this.workspace = workspace;
        this.out = out;
        // jshell does not close its engine when a signal ends it.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Called between snippets, on the thread that evaluates them. */
    void catchUp() {
        try {
            if (!hasAddedSources) {
                hasAddedSources = true;
                internals.addSources(sourceFolders());
            }
            while (workspace.isPublished(nextBatch)) {
                take(nextBatch++);
            }
        } catch (IOException | ReflectiveOperationException e) {
            out.println("Cannot show jshell the classes or their sources: " + e);
        }
    }

    void close() {
        try {
            workspace.delete();
        } catch (IOException e) {
            out.println("Cannot delete " + workspace.folder() + ": " + e);
        }
    }

    private List<Path> sourceFolders() {
        List<Path> folders = new ArrayList<>(List.of(workspace.sources()));
        for (String folder : System.getProperty("waylark.sources", "").split(File.pathSeparator, -1)) {
            folders.add(Path.of(folder));
        }
        return folders;
    }

    /** An import by name replaces an earlier one of that name, and wins over those of whole packages. */
    private void take(int batch) throws IOException, IllegalAccessException {
        internals.addClasses(workspace.classes(batch));
        for (String name : workspace.imports(batch)) {
            for (SnippetEvent event : internals.shell().eval("import " + name + ";")) {
                if (event.causeSnippet() == null && event.status() == Snippet.Status.REJECTED) {
                    out.println("jshell cannot import " + name + ", so type that name in full.");
                } else if (event.isSignatureChange() && event.snippet() instanceof VarSnippet variable) {
                    out.println("The variable " + variable.name()
                            + " has lost its value, because a name in its declaration now means " + name
                            + ". Declare it again.");
                }
            }
        }
    }
}
