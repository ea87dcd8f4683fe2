package dev.waylark.examples.launch;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A command line of {@code --name VALUE} pairs, for the examples that take more than {@link Frames}. */
public final class NamedOptions {
    private final String usage;
    private final Map<String, String> values = new HashMap<>();

    /** The usage is what a mistake prints, and the options that it mentions are the ones allowed. */
    public NamedOptions(String usage, String[] args) {
        this.usage = usage;
        List<String> allowed = List.of(usage.split("[\\[\\] ]", -1));
        var rest = new ArrayDeque<>(List.of(args));
        while (!rest.isEmpty()) {
            String[] pair = rest.remove().split("=", 2);
            if (!pair[0].startsWith("--") || !allowed.contains(pair[0])) {
                throw mistake("There is no option " + pair[0]);
            }
            String value = pair.length == 2 ? pair[1] : rest.poll();
            if (value == null) {
                throw mistake(pair[0] + " needs a value");
            }
            values.put(pair[0], value);
        }
    }

    /** An option's value, read by a function that gives null or throws IllegalArgumentException for a wrong one. */
    public <T> Optional<T> get(String name, Function<String, T> reader) {
        String text = values.get(name);
        try {
            return text == null
                    ? Optional.empty()
                    : Optional.of(Optional.of(text).map(reader).orElseThrow(IllegalArgumentException::new));
        } catch (IllegalArgumentException wrong) {
            throw mistake(name + " cannot be " + text);
        }
    }

    public long frames() {
        return get("--frames", text -> Frames.limit(new String[] {"--frames", text}))
                .orElse(Long.MAX_VALUE);
    }

    public Frames.UsageException mistake(String what) {
        return new Frames.UsageException(what + ". Usage: " + usage);
    }
}
