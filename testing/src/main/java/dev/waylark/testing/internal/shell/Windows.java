package dev.waylark.testing.internal.shell;

import dev.waylark.server.protocol.xdgshell.XdgToplevelResource;
import dev.waylark.testing.internal.scene.Scene;
import dev.waylark.testing.internal.scene.Surface;
import dev.waylark.testing.internal.seat.Seat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The windows and popups that show. The window on top is the active one, and a click brings a window there. */
final class Windows {
    final IntSupplier serials;
    final Scene scene;
    final Seat seat;

    /** Both run from the bottom up. */
    private final List<Toplevel> toplevels = new ArrayList<>();

    private final List<Popup> popups = new ArrayList<>();

    Windows(IntSupplier serials, Scene scene, Seat seat) {
        this.serials = serials;
        this.scene = scene;
        this.seat = seat;
        scene.arrangeBy(
                () -> toplevels.stream().flatMap(window -> family(window.shell)).map(ShellSurface::placed));
        seat.pointer().onPress(this::pressed);
    }

    void show(Toplevel window) {
        if (!toplevels.contains(window)) {
            toplevels.add(window);
            focus(window);
        }
    }

    void hide(Toplevel window) {
        toplevels.remove(window);
        hidden(window.shell);
    }

    void show(Popup popup) {
        if (!popups.contains(popup)) {
            popups.add(popup);
            focus(top());
        }
    }

    void hide(Popup popup) {
        popups.remove(popup);
        hidden(popup.shell);
    }

    List<Popup> popupsOn(ShellSurface parent) {
        return popups.stream().filter(popup -> popup.parent == parent).toList();
    }

    private void hidden(ShellSurface gone) {
        popupsOn(gone).reversed().forEach(Popup::dismiss);
        focus(top());
        scene.changed();
    }

    private @Nullable Toplevel top() {
        return toplevels.isEmpty() ? null : toplevels.getLast();
    }

    private Stream<ShellSurface> family(ShellSurface parent) {
        return Stream.concat(Stream.of(parent), popupsOn(parent).stream().flatMap(popup -> family(popup.shell)));
    }

    private List<Popup> grabbing() {
        return popups.stream().filter(popup -> popup.grabs).toList();
    }

    private void focus(@Nullable Toplevel active) {
        toplevels.forEach(window -> window.setState(XdgToplevelResource.State.ACTIVATED, window == active));
        List<Popup> menus = grabbing();
        Surface window = active == null ? null : active.shell.surface;
        seat.keyboard().focus(menus.isEmpty() ? window : menus.getLast().shell.surface);
    }

    /** A client closes its own menus when it is clicked. A dialog stays above its parent, and keeps the focus. */
    private void pressed(@Nullable Surface target) {
        for (Popup menu : grabbing().reversed()) {
            if (target == null || target.resource().client() != menu.shell.base.client()) {
                menu.dismiss();
            }
        }
        if (target != null) {
            toplevels.stream()
                    .filter(window -> family(window.shell).anyMatch(each -> each.surface == target.root()))
                    .findFirst()
                    .ifPresent(this::raise);
        }
    }

    private void raise(Toplevel clicked) {
        toplevels.sort(Comparator.comparing(window -> window.descendsFrom(clicked)));
        focus(top());
        scene.changed();
    }
}
