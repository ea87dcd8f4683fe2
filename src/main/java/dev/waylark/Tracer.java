package dev.waylark;

import dev.waylark.internal.EnumNames;
import dev.waylark.internal.Log;
import java.nio.ByteBuffer;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes requests and events as lines of text. Called with no lock held. */
final class Tracer {
    volatile @Nullable Consumer<? super String> sink;

    Tracer() {
        String property = System.getProperty("waylark.trace");
        if (property != null && !property.equals("false") && !property.equals("0")) {
            sink = line -> System.err.println("[waylark] " + line);
        }
    }

    boolean isOn() {
        return sink != null;
    }

    void request(OutgoingRequest request, @Nullable ProxyHandle child) {
        if (child != null) {
            request.references[request.message().newId] = child.proxy;
        }
        String line = "-> " + format(request.target, request.message(), request.numbers, request.references);
        // The sink may make requests of its own.
        request.detach();
        emit(line);
    }

    void event(ProxyHandle target, Message event, EventArguments arguments, boolean discarded) {
        emit("<- " + format(target, event, arguments.numbers, arguments.references) + (discarded ? " discarded" : ""));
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

    private static String format(ProxyHandle target, Message message, int[] numbers, @Nullable Object[] references) {
        StringJoiner text = new StringJoiner(", ", target.name(message) + "(", ")");
        for (int i = 0; i < message.arguments.length; i++) {
            Argument argument = message.arguments[i];
            text.add(argument.name() + ": "
                    + (argument.isNumber() ? number(argument, numbers[i]) : reference(argument, references[i])));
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
                    + object.runtime
                    + (argument.isUntypedNewId() ? " version " + object.version() : "");
        }
        if (value instanceof String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
        }
        return value instanceof ByteBuffer bytes ? "array[" + bytes.remaining() + "]" : String.valueOf(value);
    }
}
