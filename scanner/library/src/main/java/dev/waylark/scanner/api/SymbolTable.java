package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Location;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.BundledProtocols.Bundled;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the interface that a name means: in the same file, else in the files given, else among those bundled. */
final class SymbolTable {
    private static final Comparator<Symbol> PREFERENCE = Comparator.comparing((Symbol s) -> s.release() != null)
            .thenComparing(s -> PackageNames.isUnstable(s.protocol()))
            .thenComparingInt(s -> -s.wire().version())
            .thenComparing(s -> s.type().packageName());

    private final Map<String, Map<String, Symbol>> byPackage = new HashMap<>();
    private final Map<String, List<Symbol>> byName = new HashMap<>();
    private final Map<String, Symbol> chosen = new HashMap<>();
    private final Side side;
    private final Consumer<? super String> warnings;

    SymbolTable(Side side, List<Bundled> bundled, Consumer<? super String> warnings) {
        this.side = side;
        this.warnings = warnings;
        for (Bundled each : bundled) {
            String packageName = side.bundledBase() + "." + PackageNames.of(each.protocol());
            Symbol.allOf(side, each.protocol(), packageName, each.release()).forEach(this::add);
        }
    }

    List<Symbol> define(Protocol protocol, String packageName) {
        List<Symbol> symbols = Symbol.allOf(side, protocol, packageName, null);
        for (Symbol symbol : symbols) {
            add(symbol);
            byPackage
                    .computeIfAbsent(packageName, _ -> new HashMap<>())
                    .put(symbol.wire().name(), symbol);
        }
        return symbols;
    }

    Optional<Symbol> find(String name, Symbol from, Location reference) {
        Symbol local =
                byPackage.getOrDefault(from.type().packageName(), Map.of()).get(name);
        if (local != null || !byName.containsKey(name)) {
            return Optional.ofNullable(local);
        }
        return Optional.of(chosen.computeIfAbsent(name, _ -> choose(name, reference)));
    }

    private Symbol choose(String name, Location reference) {
        List<Symbol> ranked =
                byName.getOrDefault(name, List.of()).stream().sorted(PREFERENCE).toList();
        if (ranked.size() > 1 && ranked.get(1).release() == null) {
            warnings.accept(reference + ": several files define " + name + "; using the one in "
                    + ranked.getFirst().wire().location().file());
        }
        return ranked.getFirst();
    }

    private void add(Symbol symbol) {
        byName.computeIfAbsent(symbol.wire().name(), _ -> new ArrayList<>()).add(symbol);
    }
}
