package dev.waylark.acceptance.kit;

import static dev.waylark.acceptance.kit.Canvas.BLUE;
import static dev.waylark.acceptance.kit.Canvas.ORANGE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.testing.TestDesktop;
import dev.waylark.toolkit.Buttons;
import java.awt.Rectangle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** On the scripted desktop, a window that is unmapped loses what xdg-shell says that it loses. */
class UnmappingTest {
    private static final int GREEN = 0xff20a040;

    @RegisterExtension
    final TestDesktop desktop = new TestDesktop().withSize(400, 400);

    private Bare client;

    private record Square(WlSurface surface, XdgToplevel role) {}

    @BeforeEach
    void connect() {
        client = new Bare(desktop);
    }

    @AfterEach
    void disconnect() {
        client.close();
    }

    private Square open(int side, int color) {
        WlSurface surface = client.newSurface();
        var square = new Square(surface, client.becomeWindow(surface));
        client.show(surface, side, side, color);
        client.display.roundtrip();
        return square;
    }

    private void unmap(Square square) {
        square.surface.attach(null, 0, 0);
        square.surface.commit();
        client.display.roundtrip();
    }

    private void map(Square square, int side, int color) {
        square.surface.commit();
        client.display.roundtrip();
        client.show(square.surface, side, side, color);
        client.display.roundtrip();
    }

    private boolean showsAfterAClickAt(int position, int color) {
        desktop.click(position, position);
        return !desktop.findColor(color).isEmpty();
    }

    @Test
    void theLimitsOfItsSizeAreForgotten() {
        Square window = open(40, BLUE);
        window.role.setMinSize(30, 30);
        window.surface.commit();
        unmap(window);
        window.role.setMaxSize(20, 20);
        map(window, 20, BLUE);
        assertThat(desktop.findColor(BLUE).width).isEqualTo(20);

        unmap(window);
        window.role.setMinSize(50, 50);
        map(window, 50, BLUE);
        assertThat(desktop.findColor(BLUE).width).isEqualTo(50);
    }

    @Test
    void itsParentIsForgotten() {
        Square parent = open(200, BLUE);
        Square child = open(40, ORANGE);
        child.role.setParent(parent.role);
        unmap(child);
        map(child, 40, ORANGE);

        assertThat(showsAfterAClickAt(110, ORANGE)).isFalse();
    }

    @Test
    void itsChildrenPassToItsParentAndDoNotComeBack() {
        Square parent = open(300, BLUE);
        Square middle = open(200, GREEN);
        Square child = open(40, ORANGE);
        middle.role.setParent(parent.role);
        child.role.setParent(middle.role);
        unmap(middle);
        map(middle, 200, GREEN);

        assertThat(showsAfterAClickAt(110, ORANGE)).isFalse();
        assertThat(showsAfterAClickAt(60, ORANGE)).isTrue();
    }

    @Test
    void itCannotBecomeAParent() {
        Square hidden = open(200, BLUE);
        Square other = open(40, ORANGE);
        unmap(hidden);
        other.role.setParent(hidden.role);
        map(hidden, 200, BLUE);

        // This would be a circle if the other window had become its child.
        hidden.role.setParent(other.role);
        client.display.roundtrip();

        assertThat(desktop.findColor(BLUE).width).isEqualTo(200);
    }

    @Test
    void aMoveIsCancelledAndItsPlaceIsForgotten() {
        Square window = open(100, BLUE);
        WlSeat seat = client.display.bind(WlSeat.INTERFACE, 1);
        seat.getPointer().setListener(new WlPointer.Listener() {
            @Override
            public void button(int serial, int time, int button, WlPointer.ButtonState state) {
                window.role.move(seat, serial);
            }
        });
        client.display.roundtrip();
        desktop.movePointer(200, 200);
        desktop.pressButton(Buttons.LEFT);
        client.display.roundtrip();
        desktop.movePointer(220, 200);
        assertThat(desktop.findColor(BLUE).x).isEqualTo(170);

        unmap(window);
        map(window, 100, BLUE);
        desktop.movePointer(240, 200);

        assertThat(desktop.findColor(BLUE)).isEqualTo(new Rectangle(150, 150, 100, 100));
    }
}
