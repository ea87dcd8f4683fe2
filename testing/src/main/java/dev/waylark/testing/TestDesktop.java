package dev.waylark.testing;

import static java.util.Objects.requireNonNull;

import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.WaylandServer;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.stage.RealStage;
import dev.waylark.testing.internal.stage.ScriptedStage;
import dev.waylark.testing.internal.stage.Session;
import dev.waylark.testing.internal.stage.Stage;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A JUnit 5 extension that gives each test a new desktop, with a keyboard, a mouse and a screen to look at.
 *
 * {@snippet lang=java :
 * TestDesktop desktop = new TestDesktop(); // a field of the test class, with the annotation RegisterExtension
 *
 * TestProgram editor = desktop.launch(mainClass);
 * Rectangle page = desktop.awaitColor(0xfffff0);
 * desktop.click(page.x + 10, page.y + 10);
 * desktop.type("Hello\n");
 * editor.awaitOutput("saved Hello");
 * }
 *
 * <p>The desktop starts before the test's {@code BeforeEach} methods, and stops after its {@code AfterEach} methods,
 * together with the programs that it launched, and its files are removed. A client that is given a protocol error fails
 * the test, at the next wait or at the end. The field may be static, unless the tests that share it run in parallel.
 *
 * <p>Positions are pixels of the screen. Keys and buttons are Linux's codes, which the toolkit's {@code Keys} and {@code
 * Buttons} name. Input may still be on its way when a method returns, so {@linkplain #await wait} for its effect.
 *
 * <p>Call the methods from the test's thread. They throw {@link IllegalStateException} while no test is running.
 */
public final class TestDesktop implements BeforeEachCallback, AfterEachCallback {
    private static final int LARGEST = 8192;

    private final DesktopKind kind;
    private final int width;
    private final int height;
    private final String layout;
    private volatile @Nullable Session session;

    /** Describes a {@linkplain DesktopKind#SCRIPTED scripted} desktop of 1280 by 800 pixels, with a US keyboard. */
    public TestDesktop() {
        this(DesktopKind.SCRIPTED);
    }

    /**
     * Describes a desktop of 1280 by 800 pixels, with a US keyboard.
     *
     * @param kind the scripted desktop, or a real compositor
     */
    public TestDesktop(DesktopKind kind) {
        this(requireNonNull(kind, "kind"), 1280, 800, "us");
    }

    private TestDesktop(DesktopKind kind, int width, int height, String layout) {
        this.kind = kind;
        this.width = width;
        this.height = height;
        this.layout = layout;
    }

    /**
     * Chooses the size of the screen.
     *
     * @param width in pixels, from 1 to 8192
     * @param height in pixels, from 1 to 8192
     * @return a copy with that size, to register in place of this one
     */
    public TestDesktop withSize(int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST) {
            throw new IllegalArgumentException(
                    "A screen's sides are from 1 to " + LARGEST + " pixels, not " + width + " by " + height);
        }
        return new TestDesktop(kind, width, height, layout);
    }

    /**
     * Chooses the keyboard's layout.
     *
     * @param layout an XKB layout, such as {@code de} or {@code us(intl)}
     * @return a copy with that layout, to register in place of this one
     */
    public TestDesktop withKeyboardLayout(String layout) {
        return new TestDesktop(kind, width, height, requireNonNull(layout, "layout"));
    }

    /**
     * {@return the absolute path of the desktop's socket, for {@code Display.connect}} This JVM's environment stays as
     * it is, so a client here that names no socket connects to your own desktop, and a toolkit here reads its settings
     * from your own session bus.
     */
    public String socket() {
        return session().stage().socket();
    }

    /**
     * Keeps a client going that lives on the test's thread. Until the result is closed or the test ends, the step runs
     * again and again during every wait, and once after every input. Each call adds a step. What a step throws comes out
     * of the method that ran it.
     *
     * @param step one turn of the client's loop, which must not block: {@code toolkit::poll}, and whatever draws
     * @return what stops the step
     */
    public DrivenStep drive(Runnable step) {
        return session().waits().drive(requireNonNull(step, "step"));
    }

    /**
     * Runs a Java program on the desktop, in a JVM of its own. It gets this JVM's class path and module path as its
     * class path, and the system properties that begin with {@code waylark.}. Its {@code user.home} is the desktop's
     * home folder, and it prints in UTF-8.
     *
     * @param mainClass a class with a {@code main} method
     * @param arguments for that method
     * @return the program, which is stopped when the test ends
     */
    public TestProgram launch(Class<?> mainClass, String... arguments) {
        return session().launch(mainClass, List.of(arguments));
    }

    /**
     * Runs any program on the desktop. Its environment leads to the desktop's socket, home folder and bus, and not to
     * yours. Its standard input is empty.
     *
     * @param program a name on {@code PATH}, or a file
     * @param arguments for the program
     * @return the program, which is stopped when the test ends
     * @throws java.io.UncheckedIOException if the program cannot be started
     */
    public TestProgram launch(String program, String... arguments) {
        return session()
                .launch(
                        program,
                        Stream.concat(Stream.of(program), Stream.of(arguments)).toList());
    }

    /**
     * Waits until a condition holds. Every wait gives up after 30 seconds, or as many as the system property {@code
     * waylark.test.patience} says, and then saves a screenshot in {@code target/screenshots}.
     *
     * @param what completes the message "Gave up waiting for"
     * @param condition is asked on this thread, after each round of the {@linkplain #drive steps}
     * @throws AssertionError if the wait gives up, or a client has broken the protocol
     */
    public void await(String what, BooleanSupplier condition) {
        var _ = session().waits().value(what, () -> condition.getAsBoolean() ? what : null);
    }

    /**
     * Waits until a colour is on the screen. Each desktop places windows in its own way, so this is also how a test
     * learns where to click.
     *
     * @param rgb the colour, as for {@link #findColor}
     * @return the smallest rectangle around all pixels of the colour
     * @throws AssertionError as {@link #await} does
     */
    public Rectangle awaitColor(int rgb) {
        return session().waits().color(rgb);
    }

    /**
     * Waits for a protocol error that the test expects. That error then does not fail the test. A {@linkplain
     * #drive step} that throws on meeting it here is not run again. If none does, the error is taken for a launched
     * program's, and one program may end with any status.
     *
     * @return the object, the code and the message, as in {@code wl_surface#3: error 0: the scale is 0}
     * @throws AssertionError if the wait gives up
     */
    public String awaitProtocolError() {
        return session().waits().protocolError();
    }

    /** {@return what is on the screen now} A real desktop may draw the mouse's cursor. */
    public BufferedImage screenshot() {
        return session().stage().screenshot();
    }

    /**
     * Looks for a colour on the screen now.
     *
     * @param rgb the colour as 0xRRGGBB; any alpha is ignored, and each channel may be off by 2
     * @return the smallest rectangle around all pixels of the colour, which is empty if there are none
     */
    public Rectangle findColor(int rgb) {
        return Pixels.bounds(screenshot(), rgb);
    }

    /**
     * Types a text, with Shift and AltGr where the layout needs them.
     *
     * @param text a line break stands for Enter
     * @throws IllegalArgumentException if the layout has no key for one of the characters; nothing is typed then
     */
    public void type(String text) {
        session().type(text);
    }

    /**
     * Presses keys in order, and releases them in reverse.
     *
     * @param keys with the modifiers first. A key is a position: {@code Keys.Q} types an a on a French keyboard
     */
    public void tap(int... keys) {
        session().input(input -> input.tap(keys));
    }

    /**
     * Holds a key down.
     *
     * @param key its code
     */
    public void pressKey(int key) {
        session().input(input -> input.key(key, true));
    }

    /**
     * Lets go of a key.
     *
     * @param key its code
     */
    public void releaseKey(int key) {
        session().input(input -> input.key(key, false));
    }

    /**
     * Moves the pointer, which starts away from the middle of the screen.
     *
     * @param x from the screen's left edge
     * @param y from its top edge
     * @throws IllegalArgumentException if that is off the screen
     */
    public void movePointer(int x, int y) {
        if (!new Rectangle(width, height).contains(x, y)) {
            throw new IllegalArgumentException(x + ", " + y + " is off the screen of " + width + " by " + height);
        }
        session().input(input -> input.moveTo(x, y));
    }

    /**
     * Moves the pointer, and clicks the left button there.
     *
     * @param x from the screen's left edge
     * @param y from its top edge
     * @throws IllegalArgumentException if that is off the screen
     */
    public void click(int x, int y) {
        movePointer(x, y);
        pressButton(Input.LEFT);
        releaseButton(Input.LEFT);
    }

    /**
     * Holds a mouse button down.
     *
     * @param button its code; Weston has only the left, the right and the middle one
     */
    public void pressButton(int button) {
        session().input(input -> input.button(button, true));
    }

    /**
     * Lets go of a mouse button.
     *
     * @param button its code
     */
    public void releaseButton(int button) {
        session().input(input -> input.button(button, false));
    }

    /**
     * Turns the mouse's wheels.
     *
     * @param right detents to the right, or to the left if negative
     * @param down detents down, or up if negative
     */
    public void scroll(int right, int down) {
        session().input(input -> input.scroll(right, down));
    }

    /**
     * Works with the scripted desktop's server: adds a global, or sends events. The action runs on the server's thread,
     * and this method returns when its events have been written. Listeners run on that thread too, so what they share
     * with the test must be thread-safe. One that throws fails the test.
     *
     * @param action what it throws comes out of this method; it must not close the server or replace its handler of
     *     exceptions
     * @throws UnsupportedOperationException on a real desktop
     */
    public void onServer(Consumer<? super WaylandServer> action) {
        scripted().run(action);
    }

    /**
     * Waits until a client of the scripted desktop has an object of an interface. Send its events with {@link
     * #onServer}.
     *
     * @param type an interface of the test's own, or one of the desktop's, such as {@code XdgToplevelResource.INTERFACE}
     * @param <T> the interface's class
     * @return of several, the newest client's with the highest id
     * @throws AssertionError as {@link #await} does
     * @throws UnsupportedOperationException on a real desktop
     */
    public <T extends Resource> T awaitResource(ResourceType<T> type) {
        ScriptedStage stage = scripted();
        return session()
                .waits()
                .value("a client's " + type.name(), () -> stage.newest(type).orElse(null));
    }

    /**
     * Starts the desktop. JUnit calls this.
     *
     * @param context the test that is about to run
     */
    @Override
    public synchronized void beforeEach(ExtensionContext context) {
        if (session != null) {
            throw new IllegalStateException(
                    "Tests that run in parallel cannot share a TestDesktop. Keep it in a field that is not static, without @TestInstance(PER_CLASS), or give the class @Execution(SAME_THREAD).");
        }
        Stage stage = kind == DesktopKind.SCRIPTED
                ? new ScriptedStage(width, height, layout)
                : new RealStage(Desktop.valueOf(kind.name()), width, height, layout);
        Class<?> test = context.getRequiredTestClass();
        String name =
                test.getSimpleName() + "-" + context.getRequiredTestMethod().getName() + "-" + kind;
        session = new Session(stage, layout, test, name);
        context.getStore(ExtensionContext.Namespace.create(this)).put(Session.class, session);
    }

    /**
     * Stops the desktop and its programs, and fails the test if a client broke the protocol, a program failed or a
     * listener threw. JUnit calls this.
     *
     * @param context the test that has run
     */
    @Override
    public synchronized void afterEach(ExtensionContext context) {
        Session ending =
                context.getStore(ExtensionContext.Namespace.create(this)).remove(Session.class, Session.class);
        if (ending != null) {
            session = null;
            ending.end(context.getExecutionException().orElse(null));
        }
    }

    private Session session() {
        Session running = session;
        if (running == null) {
            throw new IllegalStateException(
                    "The desktop runs only during a test. Keep it in a field with @RegisterExtension, and use it in tests and in their @BeforeEach and @AfterEach methods.");
        }
        return running;
    }

    private ScriptedStage scripted() {
        if (session().stage() instanceof ScriptedStage stage) {
            return stage;
        }
        throw new UnsupportedOperationException(
                kind + " runs in a process of its own. Only the scripted desktop has a server to work with.");
    }
}
