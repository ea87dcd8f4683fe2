package dev.waylark.testing.internal.stage;

import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.input.Input;
import java.awt.image.BufferedImage;
import java.util.List;

/** A running desktop, as a test needs it. */
public interface Stage extends Compositor {
    Input input();

    BufferedImage screenshot();

    /** Returns, and forgets, the protocol errors that clients have been given. Any other failure is thrown. */
    List<String> takeErrors();

    /** Returns when the requests that clients have written so far have been handled. */
    void catchUp();
}
