package dev.waylark.scanner;

import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.files.InputFiles;
import dev.waylark.scanner.files.OutputFolder;
import dev.waylark.scanner.html.Site;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.prose.ProseLibrary;
import dev.waylark.scanner.source.JavaSources;
import dev.waylark.scanner.xml.BundledProtocols;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Generates Java bindings or a reference site from protocol XML.
 *
 * {@snippet lang=java :
 * ProtocolScanner.of(List.of(Path.of("src/main/wayland")))
 *         .packageName("com.example.protocol")
 *         .writeJava(Path.of("build/generated/wayland"));
 * }
 *
 * <p>A reference to an interface or an enum resolves within its own file, then to the other files given, then to the
 * protocols that Waylark bundles. The output does not depend on the order of the files. Nothing is written unless all
 * input is good, and a file that already has the right content is left untouched.
 *
 * <p>A scanner is for one thread at a time, and holds nothing that needs closing. No method accepts null.
 */
public final class ProtocolScanner {
    private final List<Path> inputs;
    private final Set<String> externals = new HashSet<>();
    private final List<Path> proseFolders = new ArrayList<>();
    private boolean systemProse;
    private Side side = Side.CLIENT;
    private @Nullable String packageName;
    private @Nullable String moduleName;
    private Consumer<? super String> warnings = _ -> {};

    private ProtocolScanner(List<Path> inputs) {
        this.inputs = inputs;
    }

    /**
     * Creates a scanner. The files are read by each call that writes.
     *
     * @param inputs protocol files, and folders that stand for every {@code .xml} file below them but {@code pom.xml}
     * @return the scanner
     */
    public static ProtocolScanner of(Collection<Path> inputs) {
        return new ProtocolScanner(List.copyOf(inputs));
    }

    /**
     * Sets the package below which each protocol gets a package of its own. The default is the module's name if there
     * is one, and otherwise {@code dev.waylark.protocol}, or for a server {@code dev.waylark.server.protocol}.
     *
     * @param name a package name
     * @return this scanner
     * @throws IllegalArgumentException if Java does not allow the name
     */
    public ProtocolScanner packageName(String name) {
        packageName = checkName("package", name);
        return this;
    }

    /**
     * Makes the generated sources a module, which exports every package and requires the bundled modules that it uses.
     *
     * @param name a module name
     * @return this scanner
     * @throws IllegalArgumentException if Java does not allow the name
     */
    public ProtocolScanner moduleName(String name) {
        moduleName = checkName("module", name);
        return this;
    }

    /**
     * Sets whether {@link #writeJava} writes the server's side, which compiles against {@code waylark-server}: events
     * are methods, and requests go to a listener. The default is false. The two sides need different packages.
     *
     * @param enabled whether to write the server's side in place of the client's
     * @return this scanner
     */
    public ProtocolScanner server(boolean enabled) {
        side = enabled ? Side.SERVER : Side.CLIENT;
        return this;
    }

    /**
     * Allows references to an interface that no file defines. Its objects are typed as {@code WaylandProxy} and its
     * enums as {@code int}. A definition, if there is one, still wins.
     *
     * @param interfaceName the interface's wire name
     * @return this scanner
     */
    public ProtocolScanner addExternal(String interfaceName) {
        externals.add(Objects.requireNonNull(interfaceName, "interfaceName"));
        return this;
    }

    /**
     * Adds a place to look for the descriptions of a protocol whose file has none. Earlier places win.
     *
     * @param folder a folder with full protocol XML anywhere below it
     * @return this scanner
     */
    public ProtocolScanner addProse(Path folder) {
        proseFolders.add(Objects.requireNonNull(folder, "folder"));
        return this;
    }

    /**
     * Sets whether missing descriptions are also looked for in the XML that {@code pkg-config} finds on this machine.
     * The default is false. Only comments and pages depend on this.
     *
     * @param enabled whether to look; a machine without {@code pkg-config} just has no such XML
     * @return this scanner
     */
    public ProtocolScanner systemProse(boolean enabled) {
        systemProse = enabled;
        return this;
    }

    /**
     * Replaces the handler that hears of choices that the scanner had to make, and of what it ignores. By default they are dropped.
     *
     * @param handler called with one line for each, on the thread that writes
     * @return this scanner
     */
    public ProtocolScanner onWarning(Consumer<? super String> handler) {
        warnings = Objects.requireNonNull(handler, "handler");
        return this;
    }

    /**
     * Writes Java sources, which compile against Waylark and JSpecify. Other files in the folder are left alone.
     *
     * @param folder the source root, created if need be
     * @return every file of the output, changed or not
     * @throws ScanException if the input is wrong or the output cannot be written
     */
    public List<Path> writeJava(Path folder) {
        return OutputFolder.write(folder, JavaSources.render(link(side), moduleName));
    }

    /**
     * Writes a static reference site, which starts at {@code index.html} and works from disk. Other files in the folder are left alone.
     *
     * @param folder the site's root, created if need be
     * @return every file of the output, changed or not
     * @throws ScanException if the input is wrong or the output cannot be written
     */
    public List<Path> writeHtml(Path folder) {
        return OutputFolder.write(folder, Site.render(link(Side.CLIENT)));
    }

    private List<JavaPackage> link(Side end) {
        List<Protocol> protocols = ProseLibrary.complete(InputFiles.read(inputs, warnings), proseFolders, systemProse);
        String base =
                Objects.requireNonNullElse(packageName, Objects.requireNonNullElse(moduleName, end.bundledBase()));
        return Linker.link(end, protocols, base, BundledProtocols.all(), externals, warnings);
    }

    private static String checkName(String kind, String name) {
        if (!SourceVersion.isName(name) || (name + ".").startsWith("java.")) {
            throw new IllegalArgumentException('"' + name + "\" cannot be the name of a Java " + kind);
        }
        return name;
    }
}
