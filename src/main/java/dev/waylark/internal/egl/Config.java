package dev.waylark.internal.egl;

/** An {@code EGLConfig} that can draw colours in a window. Less is better, in the order of {@link #excess}. */
record Config(long address, int apis, boolean caveat, int colorBits, int alpha, int depth, int stencil, int samples)
        implements Comparable<Config> {

    boolean suffices(GlRequest request) {
        return colorBits == request.colorBits()
                && (alpha > 0 || !request.alpha())
                && depth >= request.depth()
                && stencil >= request.stencil()
                && samples >= request.samples();
    }

    @Override
    public int compareTo(Config other) {
        return Long.compare(excess(), other.excess());
    }

    /** Unwanted samples cost the most. Unwanted alpha comes next, since a compositor may blend it. */
    private long excess() {
        return (caveat ? 1L << 40 : 0) | (long) samples << 24 | (long) alpha << 16 | (long) depth << 8 | stencil;
    }
}
