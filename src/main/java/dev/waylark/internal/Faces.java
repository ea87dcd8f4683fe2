package dev.waylark.internal;

import dev.waylark.ConnectionException;
import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.ProtocolException;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.prompt.PromptHook;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The way from an exported class to the state behind it, and to the constructors that users must not see. The one
 * subclass lives in the exported package, where it can reach those. Each room casts to its own class.
 */
public abstract class Faces {
    private static @Nullable Faces offered;

    public static final Faces ACCESS = load();

    protected Faces() {}

    public abstract Object stateOf(WaylandProxy object);

    public abstract Object stateOf(WaylandInterface<?> type);

    public abstract Object stateOf(Display display);

    public abstract Object stateOf(Fd fd);

    public abstract PromptHook promptHookOf(Display display);

    public abstract Fd fd(Object state);

    public abstract ConnectionException connectionException(String message);

    public abstract ProtocolException protocolException(
            String interfaceName, int objectId, int errorCode, String errorName, String description, String advice);

    protected static void offer(Faces faces) {
        offered = faces;
    }

    /** The subclass offers itself as it is initialised, which starts faster than reflection would. */
    private static Faces load() {
        try {
            Class.forName("dev.waylark.FaceAccess");
        } catch (ClassNotFoundException e) {
            throw new LinkageError("The runtime's JAR is incomplete", e);
        }
        return Objects.requireNonNull(offered);
    }
}
