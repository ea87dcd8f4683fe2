package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.launch.Seats;
import dev.waylark.protocol.cursorshape.v1.WpCursorShapeDeviceV1;
import dev.waylark.protocol.tablet.v2.ZwpTabletToolV2;
import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.tablet.PadButtonEvent;
import dev.waylark.toolkit.tablet.PadDialEvent;
import dev.waylark.toolkit.tablet.PadGroup;
import dev.waylark.toolkit.tablet.PadSlideEvent;
import dev.waylark.toolkit.tablet.Tablet;
import dev.waylark.toolkit.tablet.TabletListener;
import dev.waylark.toolkit.tablet.TabletPad;
import dev.waylark.toolkit.tablet.TabletTool;
import dev.waylark.toolkit.tablet.Tablets;
import dev.waylark.toolkit.tablet.ToolButtons;
import dev.waylark.toolkit.tablet.ToolSample;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;

/** Paints with a pen's pressure and tilt. The eraser or the barrel button erases, and the pad picks colour and size. */
public final class PaintExample implements TabletListener, InputListener {
    static final int PAPER = 0xfdfaf3;
    static final List<Integer> INKS = List.of(0x1d3557, 0xe63946, 0x2a9d8f, 0xf4a261);

    private static final List<String> INK_NAMES = List.of("Blue", "Red", "Green", "Orange");
    private static final int WIDTH = 800;
    private static final int HEIGHT = 600;

    private final BufferedImage sheet = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D brush = sheet.createGraphics();
    private final Line2D.Double stroke = new Line2D.Double();
    private int ink = INKS.getFirst();
    private double size = 24;
    private boolean changed;

    private PaintExample() {
        brush.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        brush.setBackground(new Color(PAPER));
        brush.clearRect(0, 0, WIDTH, HEIGHT);
    }

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        System.setProperty("java.awt.headless", "true");
        try (Toolkit toolkit = Toolkit.connect()) {
            Tablets tablets = Tablets.open(Seats.first(toolkit, "tablet input"));

            PaintExample paint = new PaintExample();
            tablets.addListener(paint);
            toolkit.input().addListener(paint);
            Window window = toolkit.createWindow("Paint", WIDTH, HEIGHT);
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                if (window.needsRedraw() || (paint.changed && window.isFrameDue())) {
                    window.java2d().paint(paint::show);
                }
                toolkit.dispatch(Seats.IDLE_FRAME);
            }
        }
    }

    @Override
    public void tabletAdded(Tablet tablet) {
        System.out.println("added " + tablet);
    }

    @Override
    public void toolAdded(TabletTool tool) {
        tool.setCursor(WpCursorShapeDeviceV1.Shape.CROSSHAIR);
        System.out.println("added " + tool);
    }

    @Override
    public void toolRemoved(TabletTool tool) {
        System.out.println("removed " + tool);
    }

    @Override
    public void toolSampled(ToolSample pen) {
        if (pen.isDown()) {
            boolean erases =
                    pen.tool().type().equals(ZwpTabletToolV2.Type.ERASER) || pen.isButtonDown(ToolButtons.STYLUS);
            double pressure = pen.tool().has(ZwpTabletToolV2.Capability.PRESSURE) ? pen.pressure() : 0.5;
            double lean = 1 + Math.hypot(pen.tiltX(), pen.tiltY()) / 60;
            drawTo(pen.x(), pen.y(), pen.wentDown(), size * pressure * lean, erases ? PAPER : ink);
        }
    }

    @Override
    public void padAdded(TabletPad pad) {
        for (int button = 0; button < Math.min(pad.buttonCount(), INKS.size()); button++) {
            pad.setFeedback(button, INK_NAMES.get(button));
        }
        for (PadGroup group : pad.groups()) {
            Stream.of(group.rings(), group.strips(), group.dials())
                    .flatMap(List::stream)
                    .forEach(control -> control.setFeedback("Brush size"));
        }
    }

    @Override
    public void padButtonPressed(PadButtonEvent event) {
        ink = INKS.get(Math.floorMod(event.button(), INKS.size()));
    }

    @Override
    public void ringMoved(PadSlideEvent event) {
        grow(event.delta() / 6);
    }

    @Override
    public void stripMoved(PadSlideEvent event) {
        grow(event.delta() * 60);
    }

    @Override
    public void dialTurned(PadDialEvent event) {
        grow(event.detents() * 2.0);
    }

    @Override
    public void buttonPressed(ButtonEvent event) {
        drawTo(event.x(), event.y(), true, size / 2, ink);
    }

    @Override
    public void pointerMoved(PointerEvent event) {
        if (event.seat().isButtonDown(Buttons.LEFT)) {
            drawTo(event.x(), event.y(), false, size / 2, ink);
        }
    }

    private void grow(double by) {
        size = Math.clamp(size + by, 2, 120);
    }

    private void drawTo(double x, double y, boolean begins, double width, int rgb) {
        stroke.setLine(begins ? x : stroke.x2, begins ? y : stroke.y2, x, y);
        brush.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        brush.setColor(new Color(rgb));
        brush.draw(stroke);
        changed = true;
    }

    private void show(Graphics2D g) {
        changed = false;
        g.drawImage(sheet, 0, 0, null);
        g.setColor(Color.GRAY);
        g.drawString("Paint with a pen or the mouse. A pad's buttons pick the colour, and its ring the size.", 12, 22);
    }
}
