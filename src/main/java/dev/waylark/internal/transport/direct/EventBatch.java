package dev.waylark.internal.transport.direct;

import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.transport.EventSink;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Parsed events, in two arrays so that none is an object. Each has its opcode and a number for each argument among the
 * words. Among the references it has its target, unless that is the previous event's, and then one for each argument,
 * unless all are numbers. Storing a reference costs a garbage collector's barrier, and most events come in runs.
 */
final class EventBatch implements EventSink.Decoder {
    private static final int FIRST_SIZE = 256;

    /** Arrays that a backlog made longer than this are not kept. */
    private static final int LARGEST_KEPT = 1 << 18;

    /** Set beside the opcode of an event that stores its target. */
    private static final int NEW_TARGET = 1 << 16;

    private int[] words = new int[FIRST_SIZE];
    private @Nullable Object[] references = new Object[FIRST_SIZE];
    private int wordCount;
    private int referenceCount;
    private int nextWord;
    private int nextReference;
    private long wireBytes;

    // Where the targets of the last event added and of the last one taken stand.
    private int lastTarget;
    private int takenTarget;

    /** Adds an event's numbers, from where they stand in {@code source}. */
    void add(DirectLink target, Message event, int[] source, int first) {
        int count = event.count;
        int at = wordCount;
        if (at + count >= words.length || referenceCount + count >= references.length) {
            grow();
        }
        int[] into = words;
        int opcode = event.opcode;
        if (references[lastTarget] != target) {
            lastTarget = referenceCount++;
            references[lastTarget] = target;
            opcode |= NEW_TARGET;
        }
        into[at] = opcode;
        Values.copy(source, first, into, at + 1, count);
        wordCount = at + 1 + count;
    }

    void add(DirectLink target, Message event, Values arguments) {
        add(target, event, arguments.numbers, 0);
        System.arraycopy(arguments.references, 0, references, referenceCount, event.count);
        referenceCount += event.count;
    }

    /** Returns how much of the wire this batch stands for. */
    long count(int moreBytes) {
        wireBytes += moreBytes;
        return wireBytes;
    }

    boolean isEmpty() {
        return nextWord == wordCount;
    }

    DirectLink nextTarget() {
        return (DirectLink)
                Objects.requireNonNull(references[(words[nextWord] & NEW_TARGET) == 0 ? takenTarget : nextReference]);
    }

    int nextOpcode() {
        return words[nextWord] & (NEW_TARGET - 1);
    }

    /** Passes over the next event, and returns the position of its arguments. */
    long take(Message event) {
        if ((words[nextWord] & NEW_TARGET) != 0) {
            takenTarget = nextReference++;
        }
        long position = (long) nextReference << Integer.SIZE | (nextWord + 1);
        nextWord += 1 + event.count;
        nextReference += event.onlyNumbers ? 0 : event.count;
        return position;
    }

    @Override
    public void decode(Message event, long position, Values into) {
        Values.copy(words, (int) position, into.numbers, 0, event.count);
        if (!event.onlyNumbers) {
            System.arraycopy(references, (int) (position >>> Integer.SIZE), into.references, 0, event.count);
        }
    }

    /** For a batch whose events have all been taken. */
    void clear() {
        if (words.length > LARGEST_KEPT) {
            words = new int[FIRST_SIZE];
            references = new Object[FIRST_SIZE];
        } else {
            Arrays.fill(references, 0, referenceCount, null);
        }
        wordCount = 0;
        referenceCount = 0;
        nextWord = 0;
        nextReference = 0;
        wireBytes = 0;
        lastTarget = 0;
    }

    private void grow() {
        if (wordCount + Message.MAX_ARGUMENTS >= words.length) {
            words = Arrays.copyOf(words, 2 * words.length);
        }
        if (referenceCount + Message.MAX_ARGUMENTS >= references.length) {
            references = Arrays.copyOf(references, 2 * references.length);
        }
    }
}
