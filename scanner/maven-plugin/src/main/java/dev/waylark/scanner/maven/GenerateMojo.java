package dev.waylark.scanner.maven;

import dev.waylark.scanner.ProtocolScanner;
import dev.waylark.scanner.ScanException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Generates Java bindings from Wayland protocol XML, and adds them to the project's sources. In the phase
 * generate-test-sources it adds them to the sources of the tests.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class GenerateMojo extends AbstractMojo {
    /** The folder of protocol XML, read with all its subfolders, or a single file. */
    @Parameter(defaultValue = "${project.basedir}/src/main/wayland", required = true)
    private File sourceDirectory;

    /** More files and folders of protocol XML. If there are any, the source directory need not exist. */
    @Parameter
    private List<File> sources = List.of();

    /**
     * The source root to write. The default is target/generated-sources/waylark, or generated-test-sources for tests,
     * with the execution's id appended if it has one.
     * Files that the goal wrote there earlier, and no longer writes, are deleted.
     */
    @Parameter
    private @Nullable File outputDirectory;

    /** The package below which each protocol gets its own. The default is the module name, else dev.waylark.protocol. */
    @Parameter
    private @Nullable String packageName;

    /** The name for a generated module-info.java, in a project that has none of its own. */
    @Parameter
    private @Nullable String moduleName;

    /**
     * Whether to generate the server's side, for waylark-server, instead of the client's. Its default package is
     * dev.waylark.server.protocol. For both sides, use two executions with different packages.
     */
    @Parameter(defaultValue = "false")
    private boolean server;

    /** Interfaces that the XML refers to and nobody defines. Their objects are typed as WaylandProxy. */
    @Parameter
    private List<String> externals = List.of();

    /** A folder of full protocol XML, which supplies the Javadoc of files that have no descriptions. */
    @Parameter(property = "waylark.proseDirectory")
    private @Nullable File proseDirectory;

    /** Whether to look for missing descriptions in the XML that pkg-config finds, too. */
    @Parameter(property = "waylark.systemProse", defaultValue = "true")
    private boolean systemProse;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    /** Creates the goal, as Maven does. */
    public GenerateMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Path output = output();
        try {
            StaleSources.delete(output, scanner().writeJava(output));
        } catch (ScanException | IllegalArgumentException e) {
            throw new MojoFailureException("Cannot generate Wayland bindings:\n" + e.getMessage(), e);
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot remove old sources from " + output, e);
        }
        if (isForTests()) {
            project.addTestCompileSourceRoot(output.toString());
        } else {
            project.addCompileSourceRoot(output.toString());
        }
    }

    private boolean isForTests() {
        return "generate-test-sources".equals(execution.getLifecyclePhase());
    }

    private ProtocolScanner scanner() {
        List<Path> inputs = new ArrayList<>();
        if (sources.isEmpty() || sourceDirectory.exists()) {
            inputs.add(sourceDirectory.toPath());
        }
        sources.forEach(source -> inputs.add(source.toPath()));
        var scanner = ProtocolScanner.of(inputs)
                .server(server)
                .systemProse(systemProse)
                .onWarning(getLog()::warn);
        if (packageName != null) {
            scanner.packageName(packageName);
        }
        if (moduleName != null) {
            scanner.moduleName(moduleName);
        }
        if (proseDirectory != null) {
            scanner.addProse(proseDirectory.toPath());
        }
        externals.forEach(scanner::addExternal);
        return scanner;
    }

    /** Executions get a folder each, or one would delete the other's files as stale. */
    private Path output() {
        if (outputDirectory != null) {
            return outputDirectory.toPath();
        }
        String id = execution.getExecutionId();
        String name = id.equals("default") || id.equals("default-cli") ? "waylark" : "waylark-" + id;
        return Path.of(
                project.getBuild().getDirectory(), isForTests() ? "generated-test-sources" : "generated-sources", name);
    }
}
