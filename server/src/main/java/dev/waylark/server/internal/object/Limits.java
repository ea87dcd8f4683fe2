package dev.waylark.server.internal.object;

/** How many clients there may be, and the most that each may cost. */
public record Limits(int clients, int objects, int descriptors, int backlog) {
    public static final Limits DEFAULT = new Limits(1024, 1 << 18, 1024, 1 << 20);

    /** The buffer grows by half, and must still fit in an array. */
    private static final int MAX_BACKLOG = 1 << 29;

    public Limits {
        if (clients < 1 || objects < 1 || descriptors < 1 || backlog < 1 || backlog > MAX_BACKLOG) {
            throw new IllegalArgumentException("A limit must be at least 1, and that of the backlog at most 512 MiB");
        }
    }

    public Limits withClients(int count) {
        return new Limits(count, objects, descriptors, backlog);
    }

    public Limits withObjects(int count) {
        return new Limits(clients, count, descriptors, backlog);
    }

    public Limits withDescriptors(int count) {
        return new Limits(clients, objects, count, backlog);
    }

    public Limits withBacklog(int bytes) {
        return new Limits(clients, objects, descriptors, bytes);
    }
}
