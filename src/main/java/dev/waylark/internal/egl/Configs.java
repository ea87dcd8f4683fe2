package dev.waylark.internal.egl;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.egl.Egl;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A display's configs. {@code eglChooseConfig} is of no use: it puts the deepest colours first, and they are slow. */
final class Configs {
    private final List<Config> all;

    Configs(List<Config> configs) {
        all = new ArrayList<>(configs);
        Collections.sort(all);
    }

    static Configs of(long display) {
        List<Config> found = new ArrayList<>();
        try (Arena arena = Arena.ofConfined()) {
            long out = Memory.allocate(arena, Integer.BYTES);
            call(Egl.eglGetConfigs$address(), display, 0, 0, out, 0, 0);
            int room = Memory.getInt(out);
            long list = Memory.allocate(arena, (room + 1L) * Memory.WORD);
            call(Egl.eglGetConfigs$address(), display, list, room, out, 0, 0);
            int count = Memory.getInt(out);
            Reader reader = new Reader(Egl.eglGetConfigAttrib$address(), display, out);
            for (int i = 0; i < count; i++) {
                reader.addTo(found, Memory.getLong(list + (long) i * Memory.WORD));
            }
        }
        return new Configs(found);
    }

    List<Config> rendering(GlApi api, int major) {
        List<Config> able = new ArrayList<>();
        for (Config config : all) {
            if ((config.apis() & api.renderableBit(major)) != 0) {
                able.add(config);
            }
        }
        return able;
    }

    /** The best comes first. */
    List<Config> sufficing(GlRequest request) {
        List<Config> enough = new ArrayList<>();
        for (Config config : rendering(request.api(), request.major())) {
            if (config.suffices(request)) {
                enough.add(config);
            }
        }
        return enough;
    }

    /** Says what there is, with a clause for each depth of colour. */
    String offer(GlRequest request) {
        List<Config> able = rendering(request.api(), request.major());
        List<String> clauses = new ArrayList<>();
        for (int bits : new TreeSet<>(able.stream().map(Config::colorBits).toList())) {
            Set<Integer> alphas = new TreeSet<>();
            Set<Integer> depths = new TreeSet<>();
            Set<Integer> stencils = new TreeSet<>();
            Set<Integer> samples = new TreeSet<>();
            for (Config config : able) {
                if (config.colorBits() == bits) {
                    alphas.add(config.alpha());
                    depths.add(config.depth());
                    stencils.add(config.stencil());
                    samples.add(config.samples());
                }
            }
            clauses.add(bits + " bits a channel with alpha " + alphas + ", depth " + depths + ", stencil " + stencils
                    + " and samples " + samples);
        }
        return String.join("; ", clauses);
    }

    private record Reader(MemorySegment function, long display, long out) {
        void addTo(List<Config> configs, long config) {
            if ((get(config, Egl.EGL_SURFACE_TYPE()) & Egl.EGL_WINDOW_BIT()) != 0
                    && get(config, Egl.EGL_COLOR_BUFFER_TYPE()) == Egl.EGL_RGB_BUFFER()) {
                configs.add(new Config(
                        config,
                        get(config, Egl.EGL_RENDERABLE_TYPE()),
                        get(config, Egl.EGL_CONFIG_CAVEAT()) != Egl.EGL_NONE(),
                        Math.min(get(config, Egl.EGL_RED_SIZE()), get(config, Egl.EGL_BLUE_SIZE())),
                        get(config, Egl.EGL_ALPHA_SIZE()),
                        get(config, Egl.EGL_DEPTH_SIZE()),
                        get(config, Egl.EGL_STENCIL_SIZE()),
                        get(config, Egl.EGL_SAMPLES())));
            }
        }

        private int get(long config, int attribute) {
            return LibEgl.succeeded(call(function, display, config, attribute, out, 0, 0)) ? Memory.getInt(out) : 0;
        }
    }
}
