package dev.waylark.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;

/** A client of fixed bytes, which costs so little that the server sets the pace. It checks the end of each answer. */
final class LoadClient implements AutoCloseable {
    /** libwayland-server drops a client whose socket is full, so a burst must fit in one. */
    static final int BURST = 2000;

    private static final int REGISTRY = 2;
    private static final int SURFACE = 3;
    private static final int POINTER = 4;
    private static final int CALLBACK = 5;
    private static final int MOTION_BYTES = 20;
    private static final int GLOBAL_BYTES = 32;

    private final SocketChannel socket;
    private final ByteBuffer bytes =
            ByteBuffer.allocateDirect(BURST * MOTION_BYTES).order(ByteOrder.nativeOrder());

    LoadClient(Path path) throws IOException {
        socket = SocketChannel.open(UnixDomainSocketAddress.of(path));
        put(1, 1, REGISTRY);
        bind(1, "wl_surface", SURFACE);
        bind(2, "wl_pointer", POINTER);
        send();
        expect(2 * GLOBAL_BYTES, GLOBAL_BYTES + 8, 2);
    }

    void receiveBurst() throws IOException {
        put(POINTER, 0, BURST, 0, 0, 0);
        send();
        expect(BURST * MOTION_BYTES, BURST * MOTION_BYTES - 12, BURST);
    }

    /** Sends damage, frame and commit. */
    void startFrame() throws IOException {
        put(SURFACE, 2, 0, 0, 6, 7);
        put(SURFACE, 3, CALLBACK);
        put(SURFACE, 6);
        send();
    }

    /** Reads done and delete_id. */
    void finishFrame() throws IOException {
        expect(24, 8, 6 * 7);
    }

    private void bind(int name, String type, int id) {
        bytes.putInt(REGISTRY).putInt(36 << 16).putInt(name).putInt(type.length() + 1);
        bytes.put(Arrays.copyOf(type.getBytes(US_ASCII), 12)).putInt(1).putInt(id);
    }

    private void put(int object, int opcode, int... words) {
        bytes.putInt(object).putInt((8 + 4 * words.length) << 16 | opcode);
        for (int word : words) {
            bytes.putInt(word);
        }
    }

    private void send() throws IOException {
        socket.write(bytes.flip());
        bytes.clear();
    }

    private void expect(int length, int offset, int word) throws IOException {
        for (bytes.limit(length); bytes.hasRemaining(); ) {
            if (socket.read(bytes) < 0) {
                throw new EOFException("The server hung up");
            }
        }
        if (bytes.clear().getInt(offset) != word) {
            throw new IOException("The server sent " + bytes.getInt(offset) + " in place of " + word);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
