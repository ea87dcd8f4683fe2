package dev.waylark.conformance;

import dev.waylark.Display;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.api.PackageNames;
import dev.waylark.scanner.api.TypeName;
import dev.waylark.scanner.xml.BundledProtocols;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A client and a scripted compositor that offers any interface as a global, so that any object is one bind away. */
final class Rig implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("waylark.root"));
    static final Path FIXTURES = ROOT.resolve("scanner/conformance/src/main/wayland");

    final ScriptedCompositor compositor;
    final Display display;
    private final Set<String> advertised = new HashSet<>();

    Rig(Path... protocolFiles) {
        compositor = ScriptedCompositor.start(protocolFiles);
        display = Display.connect(compositor.socket());
    }

    static List<JavaPackage> bundled() {
        return Linker.link(BundledProtocols.protocols(), PackageNames.BUNDLED_BASE, List.of(), Set.of(), _ -> {});
    }

    static List<JavaClass> classes(List<JavaPackage> packages) {
        return packages.stream().flatMap(each -> each.classes().stream()).toList();
    }

    static Class<?> load(TypeName type) throws ClassNotFoundException {
        return Class.forName(type.packageName() + "." + type.local().replace('.', '$'));
    }

    static WaylandInterface<?> interfaceOf(TypeName type) throws ReflectiveOperationException {
        return (WaylandInterface<?>) load(type).getField("INTERFACE").get(null);
    }

    /** Returns a new object at its highest version; but a connection has only one {@code wl_display}. */
    WaylandProxy create(TypeName type) throws ReflectiveOperationException {
        WaylandInterface<?> wanted = interfaceOf(type);
        return wanted.name().equals("wl_display") ? display.wlDisplay() : bind(wanted);
    }

    <T extends WaylandProxy> T bind(WaylandInterface<T> type) {
        if (advertised.add(type.name())) {
            compositor.advertise(type.name());
            display.roundtrip();
        }
        return display.bind(type, type.version());
    }

    /** Returns the compositor's side of an object. */
    Resource peer(WaylandProxy proxy) {
        display.roundtrip();
        return compositor.objects(proxy.type().name()).stream()
                .filter(each -> each.id() == proxy.id())
                .findFirst()
                .orElseThrow();
    }

    /** Waits for all requests to arrive. A destructor may be held back until the first round trip has ended. */
    void settle() {
        display.roundtrip();
        display.roundtrip();
    }

    @Override
    public void close() {
        try (compositor) {
            display.close();
        }
    }
}
