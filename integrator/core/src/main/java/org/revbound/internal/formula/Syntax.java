package org.revbound.internal.formula;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;

/** A parsed formula. It is only ever data: nothing of its text reaches a compiler or a shell. */
public final class Syntax {
    public static final int MOST_CHARACTERS = 1_000_000;

    /** Brackets, signs and powers within each other. */
    public static final int MOST_DEPTH = 100;

    /** Plain numbers, as in a list, do not count. */
    public static final int MOST_OPERATIONS = 2000;

    private final Source source;
    private final List<Part> parts;
    private final Part result;

    /** {@code parts} are all but the plain numbers, each after its operands. */
    Syntax(Source source, List<Part> parts, Part result) {
        this.source = source;
        this.parts = parts;
        this.result = result;
    }

    /** {@code name} is what messages call the formula. */
    public static Syntax parse(String name, String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(
                    name + " has " + text.length() + " characters, and the limit is " + MOST_CHARACTERS);
        }
        return new Parser(new Source(name, text)).formula();
    }

    /** The same under another name. */
    public Syntax named(String name) {
        return new Syntax(new Source(name, source.text()), parts, result);
    }

    public String text() {
        return source.text();
    }

    Source source() {
        return source;
    }

    List<Part> parts() {
        return parts;
    }

    Part result() {
        return result;
    }

    Stream<Part> parts(Operation operation) {
        return parts.stream().filter(part -> part.operation == operation);
    }

    /** The names that it uses and does not define, in the order of their first use. */
    public List<String> parameters() {
        return parts(Operation.PARAMETER)
                .map(part -> part.text(source))
                .distinct()
                .toList();
    }

    /** The number of goods, if a list fixes it. */
    public OptionalInt goods() {
        return parts(Operation.LIST).mapToInt(list -> list.operands.size()).findFirst();
    }

    /** Refuses a name that no parameter can have. */
    public static void checkParameter(String name) {
        if (!Token.NAME.matcher(name).matches() || Operation.reserves(name)) {
            throw new InputException(Numbers.quote(name) + " cannot name a parameter: "
                    + (Operation.reserves(name)
                            ? "it has a meaning in formulas already"
                            : "a name has letters, digits and _, and starts with a letter"));
        }
    }
}
