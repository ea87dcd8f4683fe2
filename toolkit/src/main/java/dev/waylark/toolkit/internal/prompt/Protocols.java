package dev.waylark.toolkit.internal.prompt;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The functions that need the scanner. The module {@code jshell} provides them, on the launcher's class path. */
public abstract class Protocols {
    private static final Optional<Protocols> PROVIDER =
            ServiceLoader.load(Protocols.class).findFirst();

    protected Protocols() {}

    /** Gives the text that {@link Commands#describe} prints. */
    public abstract String describe(Object what);

    /** Loads all the files or none, and gives the text that {@link Commands#load} prints. */
    public abstract String load(List<String> files);

    static Optional<Protocols> find() {
        return PROVIDER;
    }

    static Protocols require(String function) {
        return PROVIDER.orElseThrow(() -> Mistakes.brief(new UnsupportedOperationException(function
                + " needs the scanner, which a plain jshell lacks. Open the prompt with `./waylark jshell`.")));
    }
}
