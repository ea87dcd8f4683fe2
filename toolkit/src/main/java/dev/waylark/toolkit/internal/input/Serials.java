package dev.waylark.toolkit.internal.input;

/** The serials of one seat's latest input, by which requests prove that the user asked for them. Each is 0 at first. */
public final class Serials {
    private final InputDelivery delivery;
    private int input;
    private int press;
    private int activation;
    private long moment;

    Serials(InputDelivery delivery) {
        this.delivery = delivery;
    }

    /** That of the latest key, button, touch or keyboard enter, as selections want it. */
    public int input() {
        return input;
    }

    /**
     * That of the latest key, button or finger that went down, as grabs, moves and resizes want it.
     * While several buttons are held it is the first one's, because that press began the compositor's grab.
     */
    public int press() {
        return press;
    }

    /** That of the latest press or keyboard enter. Mutter gives no focus for the serial of a release. */
    public int activation() {
        return activation;
    }

    /** When the seat was last used, as {@link InputDelivery#moment} counts; 0 for never. */
    long moment() {
        return moment;
    }

    void noteInput(int serial) {
        input = serial;
        moment = delivery.moment();
    }

    void noteEnter(int serial) {
        activation = serial;
        noteInput(serial);
    }

    void notePress(int serial) {
        notePress(serial, serial);
    }

    void notePress(int serial, int firstHeld) {
        press = firstHeld;
        activation = firstHeld;
        noteInput(serial);
    }
}
