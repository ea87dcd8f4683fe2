package dev.waylark.testing.internal.input;

/** What a test can do to some real compositors and not to others.  */
public enum Ability {
    /** {@link Input#touchDown} and its kin. */
    TOUCH("no touch can be injected"),
    /** {@link Input#scrollFinely}. */
    FINE_SCROLL("no part of a wheel's detent can be injected"),
    /** {@link Input#layout} with any layout. Mutter 43 has only those that it started with. */
    ANY_LAYOUT("its keymap cannot be replaced while it runs"),
    /** A change of the output's scale. */
    SCALE("its scale cannot be changed while it runs");

    private final String lack;

    Ability(String lack) {
        this.lack = lack;
    }

    /** {@return what to say of a compositor that does not have it} */
    public String lack() {
        return lack;
    }
}
