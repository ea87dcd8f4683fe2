package dev.waylark.server.internal.wire;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Sockets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A socket's file, and the lock file by which compositors tell a name in use from one that a crash left behind. */
public final class ListeningSocket implements AutoCloseable {
    private static final int FILE_TYPE = 0xf000;
    private static final int SOCKET_TYPE = 0xc000;

    private final Path path;
    private final OpenFd lock;
    private final OpenFd socket;

    private ListeningSocket(Path path, OpenFd lock, OpenFd socket) {
        this.path = path;
        this.lock = lock;
        this.socket = socket;
    }

    public static ListeningSocket open(String name) {
        Path path = resolve(name);
        Sockets.checkLength(path);
        try (OpenFd lock = OpenFd.lock(lockFile(path))) {
            if (lock == null || !isCurrent(lock, lockFile(path))) {
                throw new BindException("another server has that name; choose another");
            }
            try {
                removeStale(path);
                OpenFd socket = Sockets.listen(path);
                return new ListeningSocket(path, lock.move(), socket);
            } catch (IOException | UncheckedIOException e) {
                Files.deleteIfExists(lockFile(path));
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot listen on " + path + ": " + e.getMessage(), e);
        } catch (UncheckedIOException e) {
            throw new UncheckedIOException("Cannot listen on " + path + ": " + e.getMessage(), new IOException(e));
        }
    }

    private static Path resolve(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("A socket needs a name, such as wayland-1");
        }
        if (name.startsWith("/")) {
            return Path.of(name);
        }
        String folder = System.getenv("XDG_RUNTIME_DIR");
        if (folder == null || !folder.startsWith("/")) {
            throw new IllegalStateException("XDG_RUNTIME_DIR is not set to an absolute path, so there is no place for "
                    + name + ". Set it, or give the socket an absolute path.");
        }
        return Path.of(folder, name);
    }

    /** A server that was just leaving may have removed the file after it was opened here, and then it locks nobody out. */
    private static boolean isCurrent(OpenFd lock, Path file) throws IOException {
        try {
            return Files.isSameFile(file, Path.of("/proc/self/fd/" + lock.number()));
        } catch (NoSuchFileException e) {
            // Without /proc there is no telling.
            return !file.toString().equals(e.getFile());
        }
    }

    /** The lock proves only that no compositor has the name. A document or another program's socket may. */
    private static void removeStale(Path path) throws IOException {
        if (Files.exists(path, NOFOLLOW_LINKS)) {
            int mode = (Integer) Files.getAttribute(path, "unix:mode", NOFOLLOW_LINKS);
            if ((mode & FILE_TYPE) != SOCKET_TYPE || !Sockets.isAbandoned(path)) {
                throw new BindException("something else has that name; choose another");
            }
            Files.delete(path);
        }
    }

    private static Path lockFile(Path socket) {
        return Path.of(socket + ".lock");
    }

    public Path path() {
        return path;
    }

    public OpenFd fd() {
        return socket;
    }

    /** The files go while the lock is held, so that they cannot be a successor's. */
    @Override
    public void close() {
        try (lock;
                socket) {
            Files.deleteIfExists(path);
            Files.deleteIfExists(lockFile(path));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot remove " + path, e);
        }
    }
}
