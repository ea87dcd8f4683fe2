package dev.waylark.internal.loop;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Tasks for the dispatching thread. Any thread pushes without a lock. They are taken a batch at a time, so a task that
 * posts itself again cannot starve the events.
 */
final class Tasks {
    private static final class Node {
        final Runnable task;

        @Nullable
        Node next;

        Node(Runnable task) {
            this.task = task;
        }
    }

    private final AtomicReference<@Nullable Node> newestFirst = new AtomicReference<>();

    /** A field, so that a task that dispatches goes on with the same batch, in order. */
    private @Nullable Node batch;

    void add(Runnable task) {
        Node node = new Node(task);
        do {
            node.next = newestFirst.get();
        } while (!newestFirst.compareAndSet(node.next, node));
    }

    boolean isEmpty() {
        return batch == null && newestFirst.get() == null;
    }

    /** Makes the tasks posted so far the batch, unless one is under way. */
    void beginBatch() {
        if (batch == null) {
            Node node = newestFirst.getAndSet(null);
            while (node != null) {
                Node older = node.next;
                node.next = batch;
                batch = node;
                node = older;
            }
        }
    }

    @Nullable
    Runnable next() {
        Node node = batch;
        if (node == null) {
            return null;
        }
        batch = node.next;
        return node.task;
    }
}
