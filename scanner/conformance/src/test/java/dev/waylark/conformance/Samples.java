package dev.waylark.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.Fd;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.scanner.api.JavaArg;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Entry;
import dev.waylark.spi.EnumValue;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Makes argument values, each unlike the last, so that one in the wrong place is noticed. */
final class Samples implements AutoCloseable {
    private final Rig rig;
    private final List<Runnable> cleanups = new ArrayList<>();
    private int count;

    /** One value, as generated code takes it and as the scripted compositor does. */
    record Sample(Object java, Object wire) {
        static Sample alike(Object value) {
            return new Sample(value, value);
        }
    }

    Samples(Rig rig) {
        this.rig = rig;
    }

    /** Makes a value for any argument but a new id. Edge values are null, empty, or unknown to the enum. */
    Sample next(JavaArg arg, boolean edge) throws ReflectiveOperationException {
        int n = ++count;
        if (edge && arg.wire().nullable()) {
            return arg.wire().type() == ArgType.ARRAY ? new Sample(null, new byte[0]) : Sample.alike(null);
        }
        return switch (arg.wire().type()) {
            case INT, UINT -> number(arg, edge ? Integer.MIN_VALUE + n : n, edge);
            case FIXED -> Sample.alike((edge ? -8_000_000 + n : n) + 1 / 256.0);
            case STRING -> Sample.alike(edge ? "" : "naïve \uD83D\uDC26 " + n);
            case ARRAY -> array(edge ? new byte[0] : ("\0bytes " + n).getBytes(UTF_8));
            case FD -> file("file " + n);
            case OBJECT -> object(arg);
            case NEW_ID -> throw new IllegalArgumentException("a new id has no value to give");
        };
    }

    /** Reduces a value from either side to something that equals the other side's. */
    static Object comparable(Object value) {
        return switch (value) {
            case EnumValue constant -> constant.value();
            case WaylandProxy proxy -> proxy.type().name() + "#" + proxy.id();
            case Resource resource -> resource.interfaceName() + "#" + resource.id();
            case byte[] bytes -> "array " + HexFormat.of().formatHex(bytes);
            case ByteBuffer buffer -> {
                byte[] bytes = new byte[buffer.remaining()];
                buffer.duplicate().get(bytes);
                yield comparable(bytes);
            }
            case Descriptor file -> "fd of " + new String(file.readAll(), UTF_8);
            case Fd fd -> {
                try (Descriptor file = Descriptor.duplicate(fd.number())) {
                    yield comparable(file);
                }
            }
            case null, default -> value;
        };
    }

    private static Sample number(JavaArg arg, int number, boolean edge) throws ReflectiveOperationException {
        if (!arg.isEnum()) {
            return Sample.alike(number);
        }
        Class<?> type = Rig.load(arg.type());
        if (edge) {
            return new Sample(type.getMethod("of", int.class).invoke(null, number), number);
        }
        var constant = arg.enumeration().constants().getLast();
        Entry entry = constant.wire();
        return new Sample(type.getField(constant.name()).get(null), entry.value());
    }

    private static Sample array(byte[] bytes) {
        return new Sample(ByteBuffer.wrap(bytes), bytes);
    }

    private Sample file(String content) {
        Descriptor file = Descriptor.memory(content.getBytes(UTF_8));
        Fd fd = Fd.duplicate(file.number());
        cleanups.addAll(List.of(file::close, fd::close));
        return new Sample(fd, file);
    }

    private Sample object(JavaArg arg) throws ReflectiveOperationException {
        String untyped = arg.external() == null ? "wl_surface" : arg.external();
        WaylandProxy proxy =
                arg.target() == null ? rig.bind(WaylandInterface.external(untyped)) : rig.create(arg.type());
        return new Sample(proxy, rig.peer(proxy));
    }

    @Override
    public void close() {
        cleanups.forEach(Runnable::run);
    }
}
