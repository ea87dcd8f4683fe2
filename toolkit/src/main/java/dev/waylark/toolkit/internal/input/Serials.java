package dev.waylark.toolkit.internal.input;

/** The serials of one seat's latest input, by which requests prove that the user asked for them. Each is 0 at first. */
public final class Serials {
    private final InputDelivery delivery;
    private int input;
    private int press;
    private long moment;

    Serials(InputDelivery delivery) {
        this.delivery = delivery;
    }

    /** That of the latest key, button, touch or keyboard enter, as selections want it. */
    public int input() {
        return input;
    }

    /** That of the latest key, button or finger that went down, as grabs, moves and resizes want it. */
    public int press() {
        return press;
    }

    /** The one to ask for the focus with. */
    public int activation() {
        return input;
    }

    /** When the seat was last used, as {@link InputDelivery#moment} counts; 0 for never. */
    long moment() {
        return moment;
    }

    void noteInput(int serial) {
        input = serial;
        moment = delivery.moment();
    }

    void notePress(int serial) {
        press = serial;
        noteInput(serial);
    }
}
