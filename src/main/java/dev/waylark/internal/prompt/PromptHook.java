package dev.waylark.internal.prompt;

import dev.waylark.Display;
import dev.waylark.internal.Faces;
import org.jspecify.annotations.Nullable;

/**
 * Where a prompt attaches itself to one connection. From then on the prompt words the advice in messages, and events
 * wait for their listeners with no limit of time. Safe from any thread.
 */
public final class PromptHook {
    private volatile @Nullable Prompt prompt;

    public static PromptHook of(Display display) {
        return Faces.ACCESS.promptHookOf(display);
    }

    public void attach(Prompt owner) {
        prompt = owner;
    }

    /** Null in a program. */
    public @Nullable Prompt prompt() {
        return prompt;
    }

    /** The last sentence of a message, with the space before it. */
    public String advise(Mishap mishap, String inAProgram) {
        Prompt known = prompt;
        return " " + (known == null ? inAProgram : known.advise(mishap));
    }

    public String adviseWhenClosed() {
        return advise(Mishap.CLOSED, "Connect again.");
    }
}
