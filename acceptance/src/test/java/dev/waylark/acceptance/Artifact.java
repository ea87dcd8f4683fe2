package dev.waylark.acceptance;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.AccessFlag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A published JAR, and the folder of the checkout that builds it. */
public record Artifact(String id, Path folder) {
    public static final Path ROOT = Path.of(System.getProperty("waylark.root"));
    public static final String VERSION = System.getProperty("waylark.version");

    public static final List<Artifact> RUN_TIME = List.of(
            of("waylark", "src"),
            of("waylark-protocols-standard", "protocols/standard"),
            of("waylark-protocols-wlr", "protocols/wlr"),
            of("waylark-protocols-weston", "protocols/weston"),
            of("waylark-protocols-chromium", "protocols/chromium"),
            of("waylark-toolkit", "toolkit"));

    public static final List<Artifact> ALL = Stream.concat(
                    RUN_TIME.stream(),
                    Stream.of(
                            of("waylark-protocols-plasma", "protocols/plasma"),
                            of("waylark-server", "server"),
                            of("waylark-server-plasma", "server/plasma"),
                            of("waylark-testing", "testing"),
                            of("waylark-scanner", "scanner/library"),
                            of("waylark-scanner-cli", "scanner/cli"),
                            of("waylark-maven-plugin", "scanner/maven-plugin")))
            .toList();

    private static Artifact of(String id, String folder) {
        return new Artifact(id, ROOT.resolve(folder));
    }

    /** The names of the top-level types that the run-time modules export. */
    public static Stream<String> publicTypes() {
        return RUN_TIME.stream().flatMap(Artifact::types);
    }

    /** The names of the top-level types that this module exports. */
    public Stream<String> types() {
        List<String> exports = exports();
        return Folders.find(classes(), ".class").stream()
                .map(file -> classes().relativize(file).toString())
                .map(file -> file.replace(".class", "").replace('/', '.'))
                .filter(name -> exports.contains(name.replaceFirst("\\.\\w+$", "")) && isPublic(name));
    }

    private static boolean isPublic(String type) {
        try {
            return Class.forName(type, false, Artifact.class.getClassLoader())
                    .accessFlags()
                    .contains(AccessFlag.PUBLIC);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    public Path classes() {
        return folder.resolve("target/classes");
    }

    public String fileName(String suffix) {
        return id + "-" + VERSION + suffix;
    }

    public Optional<ModuleDescriptor> module() {
        return Files.exists(classes().resolve("module-info.class"))
                ? Optional.of(
                        ModuleFinder.of(classes()).findAll().iterator().next().descriptor())
                : Optional.empty();
    }

    /** The packages that the module exports to everyone. */
    public List<String> exports() {
        return module().stream()
                .flatMap(module -> module.exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .sorted()
                .toList();
    }

    @Override
    public String toString() {
        return id;
    }
}
