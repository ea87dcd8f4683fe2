package dev.waylark;

import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.spi.Arguments;
import dev.waylark.spi.Binding;
import dev.waylark.spi.Handle;
import dev.waylark.spi.Schema;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** The binding of probe.xml. Its handle is open to tests, so that they can build requests as no generator would. */
public final class Probe extends WaylandProxy {
    public static final WaylandInterface<Probe> INTERFACE = WaylandInterface.define("test_probe", 12, new Definition());
    public static final String FINISHED = "finished";

    public final Handle handle;

    public record Echo(int signed, int unsigned, double real, String text, ByteBuffer bytes, WlSurface surface) {}

    private Probe(Handle handle) {
        super(handle);
        this.handle = handle;
    }

    public void destroy() {
        handle.request(0).send();
    }

    public void echo(Echo echo) {
        handle.request(1)
                .putInt(echo.signed())
                .putInt(echo.unsigned())
                .putFixed(echo.real())
                .putString(echo.text())
                .putArray(echo.bytes())
                .putObject(echo.surface())
                .send();
    }

    public void pass(Fd first, Fd second) {
        handle.request(2).putFd(first).putFd(second).send();
    }

    public void unlockAndDestroy() {
        handle.request(3).send();
    }

    public void late() {
        handle.request(4).send();
    }

    /** The handler is given an {@link Echo}, an {@link Fd} or {@link #FINISHED}. */
    public void onEvent(Consumer<Object> handler) {
        handle.setListener(handler);
    }

    private static final class Definition extends Binding<Probe> {
        @Override
        public void describe(Schema schema) {
            schema.request("destroy").since(2).destructor();
            everyType(schema.request("echo").since(2));
            schema.request("pass").since(2).fd("first").fd("second");
            schema.request("unlock_and_destroy").since(2).destructor();
            schema.request("late").since(11);
            everyType(schema.event("echoed"));
            schema.event("passed").fd("fd");
            schema.event("finished").destructor();
        }

        private static void everyType(Schema message) {
            message.int32("signed").uint32("unsigned").fixed("real");
            message.string("text").nullable().array("bytes");
            message.object("surface", WlSurface.INTERFACE).nullable();
        }

        @Override
        public Probe create(Handle handle) {
            return new Probe(handle);
        }

        @Override
        @SuppressWarnings("unchecked")
        public void dispatch(Object listener, int opcode, Arguments args) {
            Object event = switch (opcode) {
                case 0 ->
                    new Echo(
                            args.getInt(0),
                            args.getInt(1),
                            args.getFixed(2),
                            args.getNullableString(3),
                            args.getArray(4),
                            args.getObject(5, WlSurface.INTERFACE));
                case 1 -> args.getFd(0);
                default -> FINISHED;
            };
            ((Consumer<Object>) listener).accept(event);
        }
    }
}
