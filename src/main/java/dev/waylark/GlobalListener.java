package dev.waylark;

/**
 * Hears of globals that come and go, such as monitors and seats.
 *
 * @see Display#addGlobalListener
 */
public interface GlobalListener {
    /**
     * A global is on offer.
     *
     * @param global the global, ready to bind
     */
    default void added(Global global) {}

    /**
     * A global was withdrawn. Objects bound to it stay open until the program closes them.
     *
     * @param global the global, as it was announced
     */
    default void removed(Global global) {}
}
