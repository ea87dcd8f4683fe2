package dev.waylark.rigs;

import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.rigs.wire.Signature;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A request that a scripted compositor has received. Arguments have their names from the protocol's XML. */
public final class Request {
    boolean claimed;

    private final Resource target;
    private final Signature signature;
    private final @Nullable Object[] values;

    Request(Resource target, Signature signature, @Nullable Object[] values) {
        this.target = target;
        this.signature = signature;
        this.values = values;
    }

    /** {@return the name with its interface, such as {@code wl_surface.attach}} */
    public String name() {
        return signature.name();
    }

    /** {@return the object that the request was sent on} */
    public Resource target() {
        return target;
    }

    /** {@return the sender} */
    public Client client() {
        return target.client();
    }

    /** {@return the values in order: Integer, Double, String, Resource, byte[], Descriptor or null} */
    public List<@Nullable Object> arguments() {
        return Collections.unmodifiableList(Arrays.asList(values));
    }

    /** {@return the named argument, of whatever type} */
    public @Nullable Object get(String argument) {
        return values[signature.indexOf(argument)];
    }

    /** {@return an {@code int} or {@code uint} argument} */
    public int getInt(String argument) {
        return get(argument, Integer.class);
    }

    /** {@return a {@code fixed} argument} */
    public double getFixed(String argument) {
        return get(argument, Double.class);
    }

    /** {@return a {@code string} argument} */
    public @Nullable String getString(String argument) {
        return (String) get(argument);
    }

    /** {@return an {@code object} or {@code new_id} argument} */
    public @Nullable Resource getObject(String argument) {
        return (Resource) get(argument);
    }

    /** {@return an {@code array} argument} */
    public byte[] getArray(String argument) {
        return get(argument, byte[].class).clone();
    }

    /**
     * {@return an {@code fd} argument} It stays open while the request is on record, so close a pipe to give its reader
     * the end of file.
     */
    public Descriptor getFd(String argument) {
        return get(argument, Descriptor.class);
    }

    /** {@return the object that the request created} */
    public Resource created() {
        for (Signature.Parameter parameter : signature.parameters()) {
            if (parameter.kind() == Signature.Kind.NEW_ID) {
                return get(parameter.name(), Resource.class);
            }
        }
        throw new IllegalStateException(name() + " creates nothing");
    }

    private <T> T get(String argument, Class<T> type) {
        Object value = get(argument);
        if (value == null || !type.isInstance(value)) {
            throw new IllegalArgumentException(argument + " is no " + type.getSimpleName() + " in " + this);
        }
        return type.cast(value);
    }

    void closeFds() {
        Arrays.stream(values).forEach(Request::closeFd);
    }

    static void closeFd(@Nullable Object value) {
        if (value instanceof Descriptor fd) {
            fd.close();
        }
    }

    @Override
    public String toString() {
        var text = new StringJoiner(", ", target + name().substring(name().indexOf('.')) + "(", ")");
        for (int i = 0; i < values.length; i++) {
            Object value = values[i] instanceof byte[] bytes ? bytes.length + " bytes" : values[i];
            text.add(signature.parameters().get(i).name() + "=" + value);
        }
        return text.toString();
    }
}
