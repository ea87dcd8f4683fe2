package dev.waylark.toolkit.internal.input;

import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a program asked of all pointers over each surface. It outlasts the pointers. */
public final class PointerRules {
    /** A lock, or a confinement to a rectangle. An empty rectangle stands for the whole surface. */
    public record Constraint(boolean lock, int x, int y, int width, int height) {
        public static final Constraint LOCK = new Constraint(true, 0, 0, 0, 0);
        public static final Constraint SURFACE = new Constraint(false, 0, 0, 0, 0);

        /** A record's own {@code equals} takes tens of milliseconds to link. */
        boolean sameAs(@Nullable Constraint other) {
            return other != null
                    && lock == other.lock
                    && x == other.x
                    && y == other.y
                    && width == other.width
                    && height == other.height;
        }
    }

    private static final class Rule {
        @Nullable
        Cursor cursor;

        @Nullable
        Constraint constraint;
    }

    private final Map<Surface, Rule> rules = new HashMap<>();

    /** Tells whether the surface is new here. */
    boolean add(Surface surface) {
        return !rules.containsKey(surface) && rules.put(surface, new Rule()) == null;
    }

    void remove(Surface surface) {
        rules.remove(surface);
    }

    Set<Surface> surfaces() {
        return rules.keySet();
    }

    @Nullable
    Cursor cursorOf(Surface surface) {
        Rule rule = rules.get(surface);
        return rule == null ? null : rule.cursor;
    }

    @Nullable
    Constraint constraintOf(Surface surface) {
        Rule rule = rules.get(surface);
        return rule == null ? null : rule.constraint;
    }

    void setCursor(Surface surface, Cursor cursor) {
        requireNonNull(rules.get(surface)).cursor = cursor;
    }

    void setConstraint(Surface surface, @Nullable Constraint constraint) {
        requireNonNull(rules.get(surface)).constraint = constraint;
    }
}
