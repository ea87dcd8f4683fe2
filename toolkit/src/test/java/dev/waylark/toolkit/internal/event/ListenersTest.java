package dev.waylark.toolkit.internal.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ListenersTest {
    private final Listeners<Consumer<String>> listeners = new Listeners<>();
    private final List<String> heard = new ArrayList<>();

    @Test
    void oneListenersFailureIsNotThrownAtAnotherThatCausesAnEvent() {
        listeners.add(event -> {
            if (event.equals("outer")) {
                throw new ArithmeticException();
            }
        });
        listeners.add(event -> {
            if (event.equals("outer")) {
                listeners.fire(Consumer::accept, "inner");
            }
            heard.add(event);
        });
        assertThatThrownBy(() -> listeners.fire(Consumer::accept, "outer")).isInstanceOf(ArithmeticException.class);
        assertThat(heard).containsExactly("inner", "outer");
    }

    @Test
    void aCheckedExceptionFromAnotherLanguageWaitsForTheOtherListeners() {
        IOException failure = new IOException();
        listeners.add(_ -> ListenersTest.<RuntimeException>raise(failure));
        listeners.add(heard::add);
        assertThatThrownBy(() -> listeners.fire(Consumer::accept, "event")).isSameAs(failure);
        assertThat(heard).containsExactly("event");
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void raise(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
