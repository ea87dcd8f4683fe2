package dev.waylark.examples.gpu;

import org.lwjgl.opengles.GLES20;

/** A triangle inside a frame that is one pixel thick at any scale. Its GL objects end with the context. */
public final class GlScene {
    public static final int BACKGROUND = 0x142850;
    public static final int HAIRLINE = 0xffd166;

    private static final String VERTEX = """
            attribute float corner;
            uniform float angle;
            uniform vec2 fit;
            varying vec3 colour;
            void main() {
                float a = angle + corner * 2.0944;
                gl_Position = vec4(0.8 * fit * vec2(sin(a), cos(a)), 0.0, 1.0);
                colour = vec3(equal(vec3(corner), vec3(0.0, 1.0, 2.0)));
            }""";
    private static final String FRAGMENT = """
            precision mediump float;
            varying vec3 colour;
            void main() { gl_FragColor = vec4(colour, 1.0); }""";

    private final int angle;
    private final int fit;

    public GlScene() {
        int program = GLES20.glCreateProgram();
        GLES20.glAttachShader(program, compile(GLES20.GL_VERTEX_SHADER, VERTEX));
        GLES20.glAttachShader(program, compile(GLES20.GL_FRAGMENT_SHADER, FRAGMENT));
        GLES20.glBindAttribLocation(program, 0, "corner");
        GLES20.glLinkProgram(program);
        if (GLES20.glGetProgrami(program, GLES20.GL_LINK_STATUS) == 0) {
            throw new IllegalStateException(GLES20.glGetProgramInfoLog(program));
        }
        GLES20.glUseProgram(program);
        angle = GLES20.glGetUniformLocation(program, "angle");
        fit = GLES20.glGetUniformLocation(program, "fit");
        GLES20.glBindBuffer(GLES20.GL_ARRAY_BUFFER, GLES20.glGenBuffers());
        GLES20.glBufferData(GLES20.GL_ARRAY_BUFFER, new float[] {0, 1, 2}, GLES20.GL_STATIC_DRAW);
        GLES20.glVertexAttribPointer(0, 1, GLES20.GL_FLOAT, false, 0, 0L);
        GLES20.glEnableVertexAttribArray(0);
        GLES20.glEnable(GLES20.GL_SCISSOR_TEST);
    }

    public void draw(int width, int height, float seconds) {
        GLES20.glViewport(0, 0, width, height);
        clear(0, width, height, HAIRLINE);
        clear(1, width, height, BACKGROUND);
        float side = Math.min(width, height);
        GLES20.glUniform1f(angle, seconds);
        GLES20.glUniform2f(fit, side / width, side / height);
        GLES20.glDrawArrays(GLES20.GL_TRIANGLES, 0, 3);
    }

    private static void clear(int inset, int width, int height, int rgb) {
        GLES20.glScissor(inset, inset, Math.max(0, width - 2 * inset), Math.max(0, height - 2 * inset));
        GLES20.glClearColor((rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f, 1);
        GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
    }

    private static int compile(int type, String source) {
        int shader = GLES20.glCreateShader(type);
        GLES20.glShaderSource(shader, source);
        GLES20.glCompileShader(shader);
        return shader;
    }
}
