package dev.waylark.toolkit.internal.input;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.waylark.Fd;
import dev.waylark.WaylandException;
import dev.waylark.internal.xkb.XkbCompose;
import dev.waylark.internal.xkb.XkbKeymap;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Modifiers;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Turns the events of a {@code wl_keyboard}, or of anything that speaks like one, into keysyms and text.
 *
 * <p>The keymap is compiled when something first needs it, and the compose table at the first press, so neither delays
 * a program's first frame. Without a usable keymap, keys have no keysym and type nothing.
 */
public final class KeyDecoder implements AutoCloseable {
    private static final int XKB_V1 = 1;
    private static final int LARGEST_KEYMAP = 16 << 20;

    /** XKB's names, in the order of the bits of {@link Modifiers}. */
    private static final String[] MODIFIER_NAMES = {"Shift", "Control", "Mod1", "Mod4", "Mod5", "Lock", "Mod2"};

    private static final int SHORTCUT = Modifiers.CONTROL | Modifiers.ALT | Modifiers.SUPER;

    private final int[] modifierMasks = new int[MODIFIER_NAMES.length];
    private @Nullable Fd uncompiled;
    private int uncompiledSize;
    private @Nullable XkbKeymap keymap;
    private @Nullable KeyNames names;
    private @Nullable XkbCompose compose;
    private boolean composeLoaded;
    private int depressed;
    private int latched;
    private int locked;
    private int layout;

    /** Takes the arguments of a {@code keymap} event, from inside its handler. */
    public void setKeymap(int format, Fd fd, int size) {
        dropKeymap();
        cancelCompose();
        if (format == XKB_V1 && size > 0 && size <= LARGEST_KEYMAP) {
            uncompiled = fd.take();
            uncompiledSize = size;
        }
    }

    /** Takes the arguments of a {@code modifiers} event, and tells whether any but the layout changed. */
    public boolean setModifiers(int newDepressed, int newLatched, int newLocked, int newLayout) {
        boolean changed = newDepressed != depressed || newLatched != latched || newLocked != locked;
        depressed = newDepressed;
        latched = newLatched;
        locked = newLocked;
        layout = newLayout;
        if (keymap != null) {
            keymap.update(depressed, latched, locked, layout);
        }
        return changed;
    }

    /** Lets go of the modifiers that depend on held keys, and tells whether there were any. */
    public boolean releaseModifiers() {
        return setModifiers(0, 0, locked, layout);
    }

    /** The bits of {@link Modifiers}. */
    public int modifiers() {
        XkbKeymap map = (depressed | latched | locked) == 0 ? null : keymap();
        int active = map == null ? 0 : map.modifiers();
        int bits = 0;
        for (int i = 0; i < modifierMasks.length; i++) {
            bits |= (active & modifierMasks[i]) == 0 ? 0 : 1 << i;
        }
        return bits;
    }

    /** The layout as the compositor last gave it, which needs no keymap. */
    public int requestedLayout() {
        return layout;
    }

    public int layout() {
        XkbKeymap map = keymap();
        return map == null ? 0 : map.layout();
    }

    public List<String> layouts() {
        XkbKeymap map = keymap();
        return map == null ? List.of() : map.layoutNames();
    }

    public int keysym(int key) {
        XkbKeymap map = keymap();
        return map == null ? 0 : map.keysym(key);
    }

    public int baseKeysym(int key) {
        KeyNames known = names();
        return known == null ? 0 : known.shortcutKeysym(key);
    }

    public String label(int key) {
        KeyNames known = names();
        return known == null ? Keys.name(key) : known.label(key);
    }

    /** Whether a key that was just pressed should repeat. One in the middle of a sequence does not. */
    public boolean repeats(int key) {
        XkbKeymap map = keymap();
        return map != null && map.repeats(key) && !isComposing();
    }

    /** Takes a press, and gives what it types after dead keys and compose sequences. */
    public String press(int key) {
        if (keymap() == null || (modifiers() & SHORTCUT) != 0) {
            cancelCompose();
            return "";
        }
        if (!composeLoaded) {
            composeLoaded = true;
            compose = loadCompose();
        }
        String composed = compose == null ? null : compose.feed(keysym(key));
        return composed == null ? text(key) : composed;
    }

    /** What a key types by itself, as when it repeats. */
    public String text(int key) {
        XkbKeymap map = keymap();
        String text = map == null || (modifiers() & SHORTCUT) != 0 ? "" : map.text(key);
        return text.isEmpty() || Character.isISOControl(text.charAt(0)) ? "" : text;
    }

    public boolean isComposing() {
        return compose != null && compose.isComposing();
    }

    public void cancelCompose() {
        if (compose != null) {
            compose.reset();
        }
    }

    /** Frees everything. The decoder is then as new. */
    @Override
    public void close() {
        dropKeymap();
        XkbCompose old = compose;
        compose = null;
        composeLoaded = false;
        if (old != null) {
            old.close();
        }
        setModifiers(0, 0, 0, 0);
    }

    private @Nullable XkbKeymap keymap() {
        Fd file = uncompiled;
        if (file != null) {
            // Cleared first, so that a missing library is reported once and physical keys go on working.
            uncompiled = null;
            XkbKeymap map = XkbKeymap.compile(read(file, uncompiledSize));
            if (map == null) {
                System.getLogger("dev.waylark")
                        .log(System.Logger.Level.WARNING, "The compositor's keymap is not valid, so keys type no text");
                return null;
            }
            for (int i = 0; i < modifierMasks.length; i++) {
                modifierMasks[i] = map.modifierMask(MODIFIER_NAMES[i]);
            }
            map.update(depressed, latched, locked, layout);
            keymap = map;
        }
        return keymap;
    }

    private @Nullable KeyNames names() {
        XkbKeymap map = keymap();
        if (names == null && map != null) {
            names = new KeyNames(map);
        }
        return names;
    }

    private static byte[] read(Fd file, int size) {
        try (file;
                Arena arena = Arena.ofConfined()) {
            return file.map(size, arena).toArray(JAVA_BYTE);
        } catch (IllegalArgumentException | WaylandException shortOrNoFile) {
            return new byte[0];
        }
    }

    private void dropKeymap() {
        Fd file = uncompiled;
        XkbKeymap map = keymap;
        uncompiled = null;
        keymap = null;
        names = null;
        if (file != null) {
            file.close();
        }
        if (map != null) {
            map.close();
        }
    }

    /** Tables for other encodings are not UTF-8, and the C locale stands for the usual English one. */
    private static @Nullable XkbCompose loadCompose() {
        for (String variable : new String[] {"LC_ALL", "LC_CTYPE", "LANG"}) {
            String locale = System.getenv(variable);
            if (locale != null && !locale.isEmpty()) {
                XkbCompose own = locale.toLowerCase(Locale.ROOT).contains(".utf") ? XkbCompose.load(locale) : null;
                return own != null ? own : XkbCompose.load("C");
            }
        }
        return XkbCompose.load("C");
    }
}
