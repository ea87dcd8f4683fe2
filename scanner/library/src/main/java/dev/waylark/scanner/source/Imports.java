package dev.waylark.scanner.source;

import dev.waylark.scanner.api.TypeName;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Spells types as briefly as is safe in one file. A protocol is free to call an enum {@code string} or an event
 * {@code fd}; whatever such a name hides is then written in full.
 */
final class Imports {
    private final TypeName self;
    private final Set<String> siblings;
    private final Set<String> members;
    private final Map<String, String> packageByName = new HashMap<>();
    private Set<String> hidden = Set.of();

    Imports(TypeName self, Set<String> siblings, Set<String> members) {
        this.self = self;
        this.siblings = siblings;
        this.members = members;
    }

    /** Writes the body of a member type that has member types of its own. */
    void hiding(Set<String> names, Runnable body) {
        hidden = names;
        body.run();
        hidden = Set.of();
    }

    String name(TypeName type) {
        if (type.packageName().isEmpty()) {
            return type.topLevel();
        }
        boolean samePackage = type.packageName().equals(self.packageName());
        if (samePackage && type.topLevel().equals(self.topLevel())) {
            return hidden.contains(type.simple()) ? type.local() : type.simple();
        }
        String name = type.topLevel();
        if (members.contains(name) || hidden.contains(name) || (!samePackage && siblings.contains(name))) {
            return type.toString();
        }
        boolean ours =
                packageByName.computeIfAbsent(name, _ -> type.packageName()).equals(type.packageName());
        return ours ? type.local() : type.toString();
    }

    String declarations() {
        return packageByName.entrySet().stream()
                .filter(e -> !e.getValue().equals("java.lang") && !e.getValue().equals(self.packageName()))
                .map(e -> "import " + e.getValue() + "." + e.getKey() + ";\n")
                .sorted()
                .collect(Collectors.joining());
    }
}
