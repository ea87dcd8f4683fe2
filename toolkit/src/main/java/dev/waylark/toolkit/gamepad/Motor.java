package dev.waylark.toolkit.gamepad;

/** What makes a gamepad vibrate. Once it is closed it does nothing. */
interface Motor {
    /** Plays a pattern in place of any other. */
    void play(Vibration pattern);

    void cancel();

    /** Stops a pattern that would outlive its helper. It never fails. */
    void silence();

    void close();
}
