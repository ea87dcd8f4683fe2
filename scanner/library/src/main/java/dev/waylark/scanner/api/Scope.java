package dev.waylark.scanner.api;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Hands out names that differ. The first to ask keeps a name; protocols grow at the end, so released names stay. */
public final class Scope {
    private final Set<String> taken = new HashSet<>();

    public Scope() {}

    public Scope(Collection<String> reserved) {
        taken.addAll(reserved);
    }

    boolean has(String name) {
        return taken.contains(name);
    }

    public String claim(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }

    /** Claims the name of a member type, which Java forbids to repeat that of its outer class. */
    String claimInside(TypeName outer, String wanted) {
        taken.add(outer.topLevel());
        return claim(wanted);
    }
}
