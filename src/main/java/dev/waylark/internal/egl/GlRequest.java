package dev.waylark.internal.egl;

/** What a context is asked to have. The colour bits are exact, and depth, stencil and samples are the least. */
public record GlRequest(
        GlApi api,
        int major,
        int minor,
        int colorBits,
        boolean alpha,
        int depth,
        int stencil,
        int samples,
        boolean srgb,
        boolean debug) {

    String version() {
        return api.describe(major, minor);
    }

    String pixels() {
        return colorBits + " bits a channel" + (alpha ? " with alpha" : "") + (srgb ? " in sRGB" : "") + ", depth "
                + depth + ", stencil " + stencil + " and " + samples + " samples";
    }

    @Override
    public String toString() {
        return version() + (debug ? " for debugging, " : ", ") + pixels();
    }
}
