package dev.waylark.examples.gpu;

import org.lwjgl.opengl.GL33C;

/** A shaded triangle in OpenGL 3.3, seen in the first person. It knows nothing of windows. */
public final class TriangleWorld {
    public static final int SKY = 0x1b2a49;

    private static final double RADIANS_PER_UNIT = 0.003;
    private static final double STEPS_PER_SECOND = 2;

    private static final String VERTEX = """
            #version 330 core
            uniform vec3 eye;
            uniform vec3 angles; // Yaw, pitch, and the triangle's own turn.
            uniform float aspect;
            out vec3 colour;
            vec2 turn(vec2 p, float a) { return mat2(cos(a), sin(a), -sin(a), cos(a)) * p; }
            void main() {
                vec3 p = vec3(turn(vec2(0, 1), gl_VertexID * 2.0944 + angles.z), 0) - eye;
                p.xz = turn(p.xz, angles.x);
                p.yz = turn(p.yz, angles.y);
                gl_Position = vec4(1.5 * p.x / aspect, 1.5 * p.y, p.z - 0.2, p.z);
                colour = vec3(equal(ivec3(gl_VertexID), ivec3(0, 1, 2)));
            }""";
    private static final String FRAGMENT = """
            #version 330 core
            in vec3 colour;
            out vec4 pixel;
            void main() { pixel = vec4(min(1.5 * colour, 1.0), 1); }""";

    private final int eye;
    private final int angles;
    private final int aspect;
    private double x;
    private double z = -3;
    private double yaw;
    private double pitch;
    private double roll;
    private long lastFrame = System.nanoTime();

    /** What the last frame took. */
    private double seconds;

    public TriangleWorld() {
        int program = GL33C.glCreateProgram();
        attach(program, GL33C.GL_VERTEX_SHADER, VERTEX);
        attach(program, GL33C.GL_FRAGMENT_SHADER, FRAGMENT);
        GL33C.glLinkProgram(program);
        eye = GL33C.glGetUniformLocation(program, "eye");
        angles = GL33C.glGetUniformLocation(program, "angles");
        aspect = GL33C.glGetUniformLocation(program, "aspect");
        GL33C.glUseProgram(program);
        GL33C.glBindVertexArray(GL33C.glGenVertexArrays());
        GL33C.glClearColor((SKY >> 16) / 255f, (SKY >> 8 & 0xff) / 255f, (SKY & 0xff) / 255f, 1);
    }

    public void look(double right, double down) {
        yaw += right * RADIANS_PER_UNIT;
        pitch = Math.clamp(pitch - down * RADIANS_PER_UNIT, -1.5, 1.5);
    }

    public void walk(int forward, int right) {
        x += STEPS_PER_SECOND * seconds * (forward * Math.sin(yaw) + right * Math.cos(yaw));
        z += STEPS_PER_SECOND * seconds * (forward * Math.cos(yaw) - right * Math.sin(yaw));
    }

    public void spin() {
        roll += seconds;
    }

    public void draw(int width, int height) {
        long now = System.nanoTime();
        seconds = Math.min((now - lastFrame) / 1e9, 0.1);
        lastFrame = now;
        GL33C.glViewport(0, 0, width, height);
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
        GL33C.glUniform3f(eye, (float) x, 0, (float) z);
        GL33C.glUniform3f(angles, (float) yaw, (float) pitch, (float) roll);
        GL33C.glUniform1f(aspect, (float) width / height);
        GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
    }

    private static void attach(int program, int type, String source) {
        int shader = GL33C.glCreateShader(type);
        GL33C.glShaderSource(shader, source);
        GL33C.glCompileShader(shader);
        if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == 0) {
            throw new IllegalStateException(GL33C.glGetShaderInfoLog(shader));
        }
        GL33C.glAttachShader(program, shader);
    }
}
