package dev.waylark.rigs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A global that a scripted compositor advertises. */
public final class ScriptedGlobal {
    private final Registry registry;
    private final int name;
    private final String interfaceName;
    private final int version;
    private final Consumer<Resource> onBind;
    private final Set<Resource> resources = new LinkedHashSet<>();
    private boolean removed;

    ScriptedGlobal(Registry registry, int name, String interfaceName, int version, Consumer<Resource> onBind) {
        this.registry = registry;
        this.name = name;
        this.interfaceName = interfaceName;
        this.version = version;
        this.onBind = onBind;
    }

    /** {@return the number that names the global in the registry} */
    public int name() {
        return name;
    }

    /** {@return the interface's wire name} */
    public String interfaceName() {
        return interfaceName;
    }

    /** {@return the version advertised} */
    public int version() {
        return version;
    }

    /** {@return the live objects that clients have bound, oldest first} */
    public List<Resource> resources() {
        return registry.monitor.get(() -> List.copyOf(resources));
    }

    /** Sends {@code global_remove}. A bind that crosses it on the wire is legal, and gets a silent object. */
    public void remove() {
        registry.monitor.run(() -> {
            if (!removed) {
                removed = true;
                registry.broadcast(object -> object.send("global_remove", name));
            }
        });
    }

    void announce(Resource registryObject) {
        if (!removed) {
            registryObject.send("global", name, interfaceName, version);
        }
    }

    void bind(Resource resource) {
        if (!resource.interfaceName().equals(interfaceName) || resource.version() < 1 || resource.version() > version) {
            resource.client().reject("cannot bind " + this + " as " + resource + " at version " + resource.version());
        } else if (!removed) {
            resources.add(resource);
            resource.onDestroy(() -> resources.remove(resource));
            onBind.accept(resource);
        }
    }

    @Override
    public String toString() {
        return "global " + name + " (" + interfaceName + ", version " + version + ")";
    }
}
