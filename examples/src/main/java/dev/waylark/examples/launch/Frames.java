package dev.waylark.examples.launch;

/** The option that every animated example takes: {@code --frames N} ends it after N frames. */
public final class Frames {
    /** A mistake on the command line, which {@link Run} reports in one line. */
    public static final class UsageException extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        public UsageException(String message) {
            super(message);
        }
    }

    private Frames() {}

    /** How many frames to draw; without the option, more than anyone will wait for. Other arguments are refused. */
    public static long limit(String[] args) {
        if (args.length == 0) {
            return Long.MAX_VALUE;
        }
        String option = String.join("=", args);
        String prefix = "--frames=";
        try {
            long frames = option.startsWith(prefix) ? Long.parseLong(option.substring(prefix.length())) : 0;
            if (frames > 0) {
                return frames;
            }
        } catch (NumberFormatException notANumber) {
            // The same message serves.
        }
        throw new UsageException("The only option is --frames N, with N above 0, but got: " + String.join(" ", args));
    }
}
