package dev.waylark.rigs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The globals of a scripted compositor, and the {@code wl_registry} objects that hear of them. */
final class Registry {
    final Monitor monitor;

    private final List<ScriptedGlobal> globals = new ArrayList<>();
    private final Set<Resource> listeners = new LinkedHashSet<>();

    Registry(Monitor monitor) {
        this.monitor = monitor;
    }

    ScriptedGlobal add(String interfaceName, int version, Consumer<Resource> onBind) {
        var global = new ScriptedGlobal(this, globals.size() + 1, interfaceName, version, onBind);
        globals.add(global);
        broadcast(global::announce);
        return global;
    }

    void broadcast(Consumer<Resource> event) {
        listeners.forEach(event);
    }

    void getRegistry(Request request) {
        Resource listener = request.created();
        listeners.add(listener);
        listener.onDestroy(() -> listeners.remove(listener));
        globals.forEach(global -> global.announce(listener));
    }

    void bind(Request request) {
        int name = request.getInt("name");
        if (name < 1 || name > globals.size()) {
            request.client().reject("there never was a global " + name);
        } else {
            globals.get(name - 1).bind(request.created());
        }
    }
}
