package dev.waylark.toolkit.text;

/**
 * Hears from the input method. Methods run on the dispatching thread. What one throws comes out of the dispatching call,
 * once the other listeners have had the event.
 */
public interface TextInputListener {
    /**
     * The field began or ceased to take text. It also comes from within {@code enable} and {@code disable}.
     *
     * @param input has the new {@link TextInput#isActive()}
     */
    default void activeChanged(TextInput input) {}

    /**
     * The text or the pre-edit should change. State that is set during this call is committed after it. When focus is
     * lost in the middle of composing, a last edit takes the pre-edit away.
     *
     * @param edit what to do
     */
    default void edited(TextEdit edit) {}

    /**
     * An on-screen keyboard sent a key such as Return or an arrow. Over v3 these come as ordinary key events instead.
     *
     * @param event the key
     */
    default void keysym(KeysymEvent event) {}

    /**
     * The input method's language or writing direction changed.
     *
     * @param input has the new {@link TextInput#language()} and {@link TextInput#textDirection()}
     */
    default void languageChanged(TextInput input) {}

    /**
     * The on-screen keyboard came or went. Only text-input v1 tells.
     *
     * @param input has the new {@link TextInput#isPanelVisible()}
     */
    default void panelChanged(TextInput input) {}
}
