package dev.waylark.rigs;

import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test class once on each real compositor. A parameter of type {@link RealCompositor}, of a test or of a
 * {@code @BeforeEach} method, gets it. The tests share one process. After each, what it holds down is released, and
 * the layout and the scale are put back. A compositor that does not start fails the tests.
 *
 * {@snippet :
 * @OnCompositors
 * class CursorTest {
 *     @Test
 *     @Feature("Cursor shapes")
 *     @Needs("wp_cursor_shape_manager_v1")
 *     void showsAShape(RealCompositor compositor) {}
 * }
 * }
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ClassTemplate
@ExtendWith(EachCompositor.class)
public @interface OnCompositors {
    /** {@return the compositors} */
    Desktop[] value() default {Desktop.MUTTER, Desktop.KWIN, Desktop.WESTON, Desktop.SWAY};

    /** {@return the monitor's width in device pixels} */
    int width() default 1280;

    /** {@return the monitor's height in device pixels} */
    int height() default 800;
}
