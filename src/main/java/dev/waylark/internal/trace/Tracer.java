package dev.waylark.internal.trace;

import dev.waylark.WaylandProxy;
import dev.waylark.internal.Log;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.ArrayLayout;
import dev.waylark.internal.schema.EnumNames;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import java.nio.ByteBuffer;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes requests and events as lines of text, and adds up the handlers' time. Called with no lock held. */
public final class Tracer {
    private volatile @Nullable Consumer<? super String> sink;

    private volatile boolean timing;
    private final AtomicLong timedEvents = new AtomicLong();
    private final AtomicLong handlerNanos = new AtomicLong();

    public Tracer() {
        String property = System.getProperty("waylark.trace");
        if (property != null && !property.equals("false") && !property.equals("0")) {
            sink = line -> System.err.println("[waylark] " + line);
        }
    }

    public void setSink(@Nullable Consumer<? super String> sink) {
        this.sink = sink;
    }

    public boolean isOn() {
        return sink != null;
    }

    public void setTiming(boolean on) {
        timing = on;
    }

    public boolean isTiming() {
        return timing;
    }

    public void addHandlerTime(long nanos) {
        timedEvents.incrementAndGet();
        handlerNanos.addAndGet(nanos);
    }

    public long timedEvents() {
        return timedEvents.get();
    }

    public long handlerNanos() {
        return handlerNanos.get();
    }

    /** The arguments are as the program gave them. */
    public void request(WaylandProxy target, Message request, Values arguments) {
        emit("-> " + format(target, request, arguments));
    }

    /** The arguments are as a listener gets them. */
    public void event(WaylandProxy target, Message event, Values arguments, boolean discarded) {
        emit("<- " + format(target, event, arguments) + (discarded ? " discarded" : ""));
    }

    private void emit(String line) {
        Consumer<? super String> known = sink;
        try {
            if (known != null) {
                known.accept(line);
            }
        } catch (Throwable thrown) {
            sink = null;
            Log.warn("The trace failed, and is now off", thrown);
        }
    }

    private static String name(WaylandProxy object) {
        return object.type().name() + "#" + Integer.toUnsignedString(object.id());
    }

    private static String format(WaylandProxy target, Message message, Values values) {
        StringJoiner text = new StringJoiner(", ", name(target) + "." + message.name + "(", ")");
        for (int i = 0; i < message.arguments.length; i++) {
            Argument argument = message.arguments[i];
            text.add(argument.name() + ": "
                    + (argument.isNumber()
                            ? number(argument, values.numbers[i])
                            : reference(argument, values.references[i])));
        }
        return text.toString();
    }

    private static String number(Argument argument, int value) {
        Class<?> enumType = argument.enumType();
        if (enumType != null) {
            return EnumNames.of(enumType).format(value);
        }
        return switch (argument.kind()) {
            case Argument.FIXED -> Double.toString(value / 256.0);
            case Argument.UINT -> Integer.toUnsignedString(value);
            default -> Integer.toString(value);
        };
    }

    private static String reference(Argument argument, @Nullable Object value) {
        if (value instanceof WaylandProxy object) {
            return (argument.kind() == Argument.NEW_ID ? "new " : "")
                    + name(object)
                    + (argument.isUntypedNewId() ? " version " + object.version() : "");
        }
        if (value instanceof String text) {
            return ArrayLayout.quote(text);
        }
        return value instanceof ByteBuffer bytes ? array(argument, bytes.slice()) : String.valueOf(value);
    }

    private static String array(Argument argument, ByteBuffer bytes) {
        ArrayLayout layout = argument.layout() == null ? ArrayLayout.BYTES : ArrayLayout.valueOf(argument.layout());
        Class<?> enumType = argument.enumType();
        return layout.format(bytes, enumType == null ? null : EnumNames.of(enumType)::format);
    }
}
