package dev.waylark.jshell.protocols;

import dev.waylark.Display;
import dev.waylark.Global;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.schema.Definition;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaPackage;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the interface that somebody means.
 *
 * @param inUse what a name means today: the first that has it
 * @param loaded every edition that was loaded, since objects of earlier ones may live on
 */
record Catalogue(List<JavaPackage> inUse, List<JavaPackage> loaded) {
    private static final String USAGE = "describe takes a name such as \"wl_output\", a protocol object, a Global,"
            + " WlOutput.INTERFACE or WlOutput.class.";

    String describe(@Nullable Object what) {
        return switch (what) {
            // A whole line of globals() will do.
            case String name when !name.isBlank() -> byName(name.strip().replaceFirst("(?s)[\\s#].*", ""));
            case Global global -> byName(global.interfaceName());
            case Display _ -> byName("wl_display");
            case WaylandProxy object -> describe(object.type());
            case WaylandInterface<?> type ->
                byClass(Definition.of(type).binding.getClass()).orElseGet(() -> byName(type.name()));
            case Class<?> type -> byClass(type).orElse(USAGE);
            case null, default -> USAGE;
        };
    }

    /** A binding, an enum or an event stands for the class that it is nested in. */
    private Optional<String> byClass(Class<?> type) {
        String name = type.getNestHost().getName();
        return Stream.concat(classes(inUse), classes(loaded))
                .filter(each -> each.type().toString().equals(name))
                .findFirst()
                .map(this::outline);
    }

    private String byName(String name) {
        return classes(inUse)
                .filter(each ->
                        each.wire().name().equals(name) || each.type().local().equals(name))
                .findFirst()
                .map(this::outline)
                .orElseGet(() -> suggestions(name));
    }

    private String suggestions(String part) {
        List<String> names = classes(inUse)
                .map(each -> each.wire().name())
                .filter(name -> plain(name).contains(plain(part)))
                .distinct()
                .sorted()
                .toList();
        return "No interface that is bundled or loaded has the name " + part + ". "
                + (names.isEmpty()
                        ? "If you have its XML, type load(\"the-file.xml\") first."
                        : "These contain it:\n  " + String.join("\n  ", names));
    }

    private String outline(JavaClass target) {
        return Outline.of(target, classes(inUse).toList());
    }

    private static String plain(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    private static Stream<JavaClass> classes(List<JavaPackage> packages) {
        return packages.stream().flatMap(each -> each.classes().stream());
    }
}
