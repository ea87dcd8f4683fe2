package dev.waylark.scanner.api;

import dev.waylark.scanner.xml.Release;

/** The end of the socket that code is generated for. Each has a runtime of its own, and they share no type. */
public enum Side {
    CLIENT("dev.waylark", "WaylandProxy", "WaylandInterface", "Fd"),
    SERVER("dev.waylark.server", "Resource", "ResourceType", "ServerFd");

    /** What a listener gets for a new object whose class the runtime cannot know. */
    public static final TypeName NEW_RESOURCE = TypeName.of(SERVER.runtime, "NewResource");

    private final String runtime;
    private final String objectClass;
    private final String interfaceClass;
    private final String fdClass;

    Side(String runtime, String objectClass, String interfaceClass, String fdClass) {
        this.runtime = runtime;
        this.objectClass = objectClass;
        this.interfaceClass = interfaceClass;
        this.fdClass = fdClass;
    }

    /** Returns the name of the runtime's module, which is also that of its main package. */
    public String runtime() {
        return runtime;
    }

    /** Returns the package below which the bundled protocols lie. */
    public String bundledBase() {
        return runtime + ".protocol";
    }

    /** Returns the module with a bundled file's classes. The server keeps only Plasma's apart, for their licence. */
    public String module(Release release) {
        if (this == CLIENT) {
            return release.module();
        }
        return release.family().equals("plasma") ? runtime + ".plasma" : runtime;
    }

    public TypeName objectType() {
        return TypeName.of(runtime, objectClass);
    }

    public TypeName interfaceType() {
        return TypeName.of(runtime, interfaceClass);
    }

    TypeName fdType() {
        return TypeName.of(runtime, fdClass);
    }
}
