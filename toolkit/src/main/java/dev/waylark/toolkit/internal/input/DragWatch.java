package dev.waylark.toolkit.internal.input;

/** How a seat tells the room above, which has its drags and selections, of what ends them. */
public interface DragWatch {
    /** The pointer left, which is how a compositor shows that it has begun a drag. */
    void pointerTaken();

    /** A real release arrived. If no drag had begun by then, the compositor has refused it without a word. */
    void inputReleased();

    /** The seat is going, and listeners still hear. */
    void unplugged();

    void close();
}
