package dev.waylark.internal.schema;

import dev.waylark.WaylandInterface;
import dev.waylark.internal.Faces;
import dev.waylark.spi.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What stands behind a {@link WaylandInterface}. Safe from any thread. */
public final class Definition {
    public final String name;
    public final int version;
    public final Binding<?> binding;
    public final WaylandInterface<?> face;

    private final boolean external;
    private volatile @Nullable Description description;
    private volatile @Nullable List<Definition> family;
    private volatile boolean namedByEvents;

    public Definition(WaylandInterface<?> face, String name, int version, Binding<?> binding, boolean external) {
        this.face = face;
        this.name = name;
        this.version = version;
        this.binding = binding;
        this.external = external;
    }

    public static Definition of(WaylandInterface<?> type) {
        return (Definition) Faces.ACCESS.stateOf(Objects.requireNonNull(type, "type"));
    }

    /** The first call may run class initialisers, so no lock should be held. */
    public Description description() {
        Description known = description;
        if (known == null) {
            // A race describes it twice, alike. A lock here could deadlock with the class initialisers that this runs.
            known = DescriptionBuilder.describe(binding);
            description = known;
        }
        return known;
    }

    /**
     * This interface and all that its events can create, each described. Such objects are born during a read, so this is
     * first called, with no lock held, before an object of this interface exists.
     */
    public List<Definition> family() {
        List<Definition> known = family;
        if (known == null) {
            known = new ArrayList<>(List.of(this));
            for (int i = 0; i < known.size(); i++) {
                for (Message event : known.get(i).description().events) {
                    for (Argument argument : event.arguments) {
                        if (argument.kind() == Argument.NEW_ID && !known.contains(argument.type())) {
                            known.add(Objects.requireNonNull(argument.type()));
                        }
                    }
                }
            }
            family = known;
        }
        return known;
    }

    /** Whether an object of {@code actual} may stand where this interface is asked for. */
    public boolean accepts(Definition actual) {
        return this == actual || (external && name.equals(actual.name));
    }

    /** Whether some event that this process can receive has an argument of this interface. */
    public boolean isNamedByEvents() {
        return namedByEvents;
    }

    void markNamedByEvents() {
        namedByEvents = true;
    }
}
