package dev.waylark.server.internal.schema;

import java.util.Arrays;

/** A request or an event. It changes only while its binding describes it. */
public final class Message {
    /** libwayland's limit, which the scanner enforces. */
    public static final int MAX_PARAMETERS = 20;

    private final String name;
    Parameter[] parameters = {};
    int since = 1;
    boolean destructor;

    Message(String name) {
        this.name = name;
    }

    public int since() {
        return since;
    }

    public boolean isDestructor() {
        return destructor;
    }

    public int parameterCount() {
        return parameters.length;
    }

    public Parameter parameter(int index) {
        return parameters[index];
    }

    void add(Parameter parameter) {
        if (parameters.length == MAX_PARAMETERS) {
            throw new IllegalArgumentException(name + " has more than " + MAX_PARAMETERS + " arguments");
        }
        parameters = Arrays.copyOf(parameters, parameters.length + 1);
        parameters[parameters.length - 1] = parameter;
    }

    /** Returns the name with its interface, as in {@code wl_surface.attach}. */
    @Override
    public String toString() {
        return name;
    }
}
