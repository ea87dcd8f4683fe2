package dev.waylark.toolkit.subsurface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Window;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@OnCompositors(width = 800, height = 600)
class SubsurfaceTest {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final int MAGENTA = 0xff00ff;
    private static final int YELLOW = 0xffff00;

    private RealCompositor compositor;
    private Desk desk;
    private Window window;
    private Subsurface part;

    @BeforeEach
    void open(RealCompositor real) {
        compositor = real;
        desk = new Desk(real);
        window = desk.toolkit.createWindow("Parts", 300, 200);
        desk.find(window, RED);
        part = Subsurface.builder(window).position(20, 30).size(100, 80).open();
        Desk.paint(part, GREEN);
    }

    @AfterEach
    void close() {
        // The next test finds its window by the same colours.
        window.close();
        seeNo(RED, GREEN);
        desk.close();
    }

    @Test
    @Feature("Subsurfaces: position, stacking and nesting")
    void theyMoveStackAndNestWithoutAFrameOfTheParent() {
        see(GREEN, 20, 30, 100, 80);
        Subsurface inner =
                Subsurface.builder(part).position(10, 10).size(20, 20).open();
        inner.java2d().paint(g -> {
            g.setColor(Color.YELLOW);
            g.fillRect(0, 0, 20, 20);
        });
        part.setPosition(60, 40);
        see(YELLOW, 70, 50, 20, 20);

        Subsurface sibling =
                Subsurface.builder(window).position(110, 40).size(100, 80).open();
        Desk.paint(sibling, MAGENTA);
        see(GREEN, 60, 40, 50, 80);
        sibling.placeBelow(part);
        nudgeOldWeston(part, GREEN);
        see(MAGENTA, 160, 40, 50, 80);
        part.placeBelow(window);
        nudgeOldWeston(sibling, MAGENTA);

        seeNo(GREEN, YELLOW);
        part.placeAbove(sibling);
        part.setSize(120, 90);
        assertThat(part.needsRedraw()).isTrue();
        see(GREEN, 60, 40, 120, 90);

        for (AppSurface stranger : List.of(part, inner)) {
            assertThatThrownBy(() -> part.placeAbove(stranger)).isInstanceOf(IllegalArgumentException.class);
        }
        assertThatThrownBy(() -> Popup.builder(part).open()).hasMessageContaining("has no popups");
        assertThatThrownBy(() -> Subsurface.builder(part).size(0, 1).open())
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(desk.toolkit.surfaces()).containsExactly(window, part, inner, sibling);
    }

    @Test
    @Feature("Subsurfaces: synchronised or not")
    void aSynchronisedFrameWaitsForTheParents() {
        Subsurface witness =
                Subsurface.builder(window).position(200, 30).size(20, 20).open();
        Desk.paint(witness, GREEN);
        Desk.paint(window, RED);
        see(GREEN, 20, 30, 200, 80);

        part.setSynchronized(true);
        Desk.paint(part, MAGENTA);
        Desk.paint(witness, YELLOW);
        BufferedImage later = compositor.awaitArea(20, 20, YELLOW);
        assertThat(Pixels.count(later, MAGENTA)).isZero();
        Desk.paint(window, RED);
        see(MAGENTA, 20, 30, 100, 80);

        // With no frame of the parent, the toolkit commits for a move by itself.
        Subsurface inner = Subsurface.builder(part).size(10, 10).open();
        Desk.paint(inner, GREEN);
        inner.setPosition(5, 5);
        see(GREEN, 25, 35, 10, 10);
    }

    @Test
    @Feature("Subsurfaces: follow their parent")
    void theyHideComeBackAndCloseWithTheParent() {
        Subsurface inner = Subsurface.builder(part).size(20, 20).open();
        Desk.paint(inner, YELLOW);
        see(YELLOW, 20, 30, 20, 20);

        window.hide();
        assertThat(List.of(part, inner)).noneMatch(each -> each.isShown() || each.isCloseRequested());
        seeNo(RED, GREEN, YELLOW);
        window.show();
        assertThat(List.of(part, inner)).allMatch(each -> each.needsRedraw() && each.isFrameDue());
        see(YELLOW, 20, 30, 20, 20);
        see(GREEN, 20, 30, 100, 80);

        part.hide();
        seeNo(GREEN, YELLOW);
        window.hide();
        window.show();
        assertThat(inner.isShown()).isFalse();
        part.show();
        see(YELLOW, 20, 30, 20, 20);
        Desk.paint(inner, MAGENTA);
        desk.until("a frame callback", inner::isFrameDue);

        window.close();
        assertThat(List.of(part, inner))
                .allMatch(each -> each.isClosed() && each.wlSubsurface().isClosed());
        assertThatThrownBy(() -> part.setPosition(0, 0)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    @Feature("Subsurfaces: input")
    void aClickComesInItsOwnCoordinates() {
        clickAt(1);
    }

    @Test
    @Needs(abilities = Ability.SCALE)
    @NotOn(value = "Mutter", because = "it scales only a larger screen")
    @Feature("Subsurfaces: input")
    void aClickLandsAtAScaleOfOneAndAHalf() {
        // A compositor without fractional scales asks for the next whole one.
        double expected = compositor.offers("wp_fractional_scale_manager_v1", 1) ? 1.5 : 2;
        List<Double> heard = new ArrayList<>();
        window.addListener(new SurfaceListener() {
            @Override
            public void resized(AppSurface surface) {
                heard.add(surface.scale() - part.scale());
            }
        });
        compositor.scale(1.5);
        desk.until("the scale", () -> window.scale() == expected);
        assertThat(heard)
                .as("the part changes before its parent's listeners hear")
                .containsOnly(0.0);
        assertThat(part.needsRedraw()).isTrue();
        assertThat(part.framebufferWidth()).isEqualTo((int) (100 * expected));
        clickAt(1.5);
    }

    private void clickAt(double scale) {
        List<AppSurface> targets = new ArrayList<>();
        double[] point = new double[2];
        desk.toolkit.input().addListener(new InputListener() {
            @Override
            public void buttonPressed(ButtonEvent event) {
                targets.add(event.surface());
                point[0] = event.x();
                point[1] = event.y();
            }
        });
        Runnable paint = () -> {
            Desk.paint(part, GREEN);
            Desk.paint(window, RED);
        };
        Rectangle place = Pixels.bounds(
                desk.see(
                        "a subsurface at " + scale,
                        paint,
                        shot -> Math.abs(Pixels.bounds(shot, GREEN).width - 100 * scale) <= 2),
                GREEN);
        compositor.input().moveTo(place.x + (int) (40 * scale), place.y + (int) (20 * scale));
        compositor.input().click(Input.LEFT);
        desk.until("the click", () -> !targets.isEmpty());
        assertThat(point).containsExactly(new double[] {40, 20}, within(1.5));

        compositor.input().moveTo(place.x + (int) (140 * scale), place.y + (int) (20 * scale));
        compositor.input().click(Input.LEFT);
        desk.until("the click beside it", () -> targets.size() == 2);
        assertThat(point).containsExactly(new double[] {160, 50}, within(1.5));
        assertThat(targets).containsExactly(part, window);
        compositor.input().moveTo(0, 590);
    }

    /** It does not repaint the sibling that a lowered one has gone behind. */
    private void nudgeOldWeston(AppSurface cover, int rgb) {
        if (compositor.desktop() == Desktop.WESTON && compositor.desktop().major() <= 10) {
            Desk.paint(cover, rgb);
        }
    }

    /** The place is counted from the window's corner. */
    private void see(int rgb, int x, int y, int width, int height) {
        desk.see("%06x in a subsurface at %d,%d".formatted(rgb, x, y), shot -> {
            Rectangle corner = Pixels.bounds(shot, RED);
            return Pixels.bounds(shot, rgb).equals(new Rectangle(corner.x + x, corner.y + y, width, height));
        });
    }

    private void seeNo(int... colours) {
        desk.see(
                "no subsurface on " + compositor.desktop(),
                shot -> Arrays.stream(colours).allMatch(rgb -> Pixels.count(shot, rgb) == 0));
    }
}
