package dev.waylark.scanner.model;

import java.util.List;
import java.util.Optional;

/**
 * A request or an event.
 *
 * @param deprecatedSince 0 if the message is not deprecated
 */
public record Message(
        String name,
        int opcode,
        int since,
        int deprecatedSince,
        boolean destructor,
        List<Arg> args,
        Prose prose,
        Location location) {
    /** Returns the first argument that creates an object. */
    public Optional<Arg> newId() {
        return args.stream().filter(arg -> arg.type() == ArgType.NEW_ID).findFirst();
    }

    public Optional<Arg> arg(String argName) {
        return args.stream().filter(arg -> arg.name().equals(argName)).findFirst();
    }

    public Message withArgs(List<Arg> newArgs) {
        return new Message(name, opcode, since, deprecatedSince, destructor, newArgs, prose, location);
    }

    public Message withProse(Prose newProse) {
        return new Message(name, opcode, since, deprecatedSince, destructor, args, newProse, location);
    }
}
