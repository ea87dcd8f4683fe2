package dev.waylark.rigs;

/** What a test can do to some real compositors and not to others. See {@link RealCompositor#can}. */
public enum Ability {
    /** {@link Input#touchDown} and its kin. */
    TOUCH("no touch can be injected"),
    /** {@link Input#scrollFinely}. */
    FINE_SCROLL("no part of a wheel's detent can be injected"),
    /** {@link Input#layout} with any layout. Mutter 43 has only those that it started with. */
    ANY_LAYOUT("its keymap cannot be replaced while it runs"),
    /** {@link RealCompositor#scale}. */
    SCALE("its scale cannot be changed while it runs");

    final String lack;

    Ability(String lack) {
        this.lack = lack;
    }
}
