package dev.waylark;

import dev.waylark.internal.Faces;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.prompt.PromptHook;

/** Opens this package's hidden members to the runtime. Only {@link Faces} names this class. */
final class FaceAccess extends Faces {
    static {
        offer(new FaceAccess());
    }

    @Override
    public Object stateOf(WaylandProxy object) {
        return object.runtime;
    }

    @Override
    public Object stateOf(WaylandInterface<?> type) {
        return type.definition;
    }

    @Override
    public Object stateOf(Display display) {
        return display.defaultQueue().connection;
    }

    @Override
    public PromptHook promptHookOf(Display display) {
        return display.defaultQueue().connection.gate.promptHook;
    }

    @Override
    public Object stateOf(Fd fd) {
        return fd.state;
    }

    @Override
    public Fd fd(Object state) {
        return new Fd((OpenFd) state);
    }

    @Override
    public ConnectionException connectionException(String message) {
        return new ConnectionException(message);
    }

    @Override
    public ProtocolException protocolException(
            String interfaceName, int objectId, int errorCode, String errorName, String description, String advice) {
        return new ProtocolException(interfaceName, objectId, errorCode, errorName, description, advice);
    }
}
