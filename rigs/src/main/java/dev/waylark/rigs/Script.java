package dev.waylark.rigs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What becomes of a valid request: the handlers that a test has set, and the record. */
final class Script {
    final List<Request> record = new ArrayList<>();
    boolean recording = true;
    boolean closingFds;
    long count;

    private final Monitor monitor;
    private final Map<String, List<Consumer<Request>>> handlers = new HashMap<>();

    Script(Monitor monitor) {
        this.monitor = monitor;
    }

    /** The lists are replaced, never changed, so that a handler may add handlers. */
    void add(String request, Consumer<Request> handler) {
        var longer = new ArrayList<>(handlers.getOrDefault(request, List.of()));
        longer.add(handler);
        handlers.put(request, longer);
    }

    void replace(String request, Consumer<Request> handler) {
        handlers.put(request, List.of(handler));
    }

    void play(Request request) {
        count++;
        boolean recorded = recording && record.add(request);
        call(request.name(), request);
        if (closingFds || !recorded) {
            request.closeFds();
        }
    }

    private void call(String key, Request request) {
        for (Consumer<Request> handler : handlers.getOrDefault(key, List.of())) {
            try {
                handler.accept(request);
            } catch (RuntimeException | AssertionError e) {
                monitor.fail(new AssertionError("a handler of " + request + " threw " + e, e));
            }
        }
    }

    @Nullable
    Request claim(String name, Predicate<Request> condition) {
        for (Request request : record) {
            if (!request.claimed && request.name().equals(name) && condition.test(request)) {
                request.claimed = true;
                return request;
            }
        }
        return null;
    }

    void clear() {
        record.forEach(Request::closeFds);
        record.clear();
    }

    String tail() {
        return record.subList(Math.max(0, record.size() - 40), record.size()).stream()
                .map(request -> "\n  " + request)
                .collect(Collectors.joining("", "the last requests recorded, of " + count + " received:", ""));
    }
}
