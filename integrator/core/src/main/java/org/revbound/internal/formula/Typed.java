package org.revbound.internal.formula;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.revbound.internal.input.Numbers;

/**
 * What a user has typed: formulas in their role, and the values of their parameters.
 *
 * @param formulas one, or for {@link Role#RULES} the allocation and then the payment
 */
public record Typed(Role role, List<Syntax> formulas, Map<String, Double> parameters) {
    /** Stored batches hold these names. */
    public enum Role {
        /** Any number, whose mean is wanted. */
        FUNCTION("the formula"),
        /** {@code z_j / f} for each good. */
        DUAL("the dual"),
        /** The buyer's utility, from which a mechanism follows. */
        UTILITY("the utility"),
        /** A mechanism's allocation and payment. */
        RULES("the allocation");

        private final String first;

        Role(String first) {
            this.first = first;
        }

        /** What messages call one of its formulas. */
        public String nameOf(int formula) {
            return formula == 0 ? first : "the payment";
        }
    }

    /** Refuses a name without a value, and a formula of the wrong shape for its role. */
    public Typed {
        List<Syntax> given = formulas;
        formulas = IntStream.range(0, given.size())
                .mapToObj(i -> given.get(i).named(role.nameOf(i)))
                .toList();
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        for (Syntax formula : formulas) {
            checkNames(formula, parameters.keySet());
        }
        Syntax last = formulas.getLast();
        if (role != Role.DUAL && last.result().perGood()) {
            throw last.source()
                    .error(
                            last.result().start,
                            "this is a number for each good, but "
                                    + last.source().name()
                                    + " must be one number; reduce it with sum(.), prod(.), max(.) or min(.), or take one good as in x[1]");
        }
    }

    public static Typed parse(Role role, List<String> texts, Map<String, Double> parameters) {
        return new Typed(
                role,
                IntStream.range(0, texts.size())
                        .mapToObj(i -> Syntax.parse(role.nameOf(i), texts.get(i)))
                        .toList(),
                parameters);
    }

    private static void checkNames(Syntax formula, Set<String> given) {
        Source source = formula.source();
        formula.parts(Operation.PARAMETER)
                .filter(part -> !given.contains(part.text(source)))
                .findFirst()
                .ifPresent(part -> {
                    String name = part.text(source);
                    String hint = name.matches("[xu]_?\\d+")
                            ? "for one good write " + name.replaceFirst("_?(\\d+)", "[$1]")
                            : name.matches("[xu]_[ij]")
                                    ? "write " + name.charAt(0) + ", which stands for each good in turn"
                                    : "give it a value with --param " + name + "=NUMBER. The names that need none are "
                                            + Operation.spellings(false);
                    throw source.error(part.start, Numbers.quote(name) + " has no value; " + hint);
                });
    }

    /** What messages call the whole. */
    public String name() {
        return role == Role.RULES ? "the mechanism" : role.nameOf(0);
    }

    public boolean isMechanism() {
        return role == Role.UTILITY || role == Role.RULES;
    }

    /** The number of goods, if a list fixes it. */
    public OptionalInt goods() {
        return formulas.stream()
                .flatMapToInt(formula -> formula.goods().stream())
                .findFirst();
    }

    public List<String> texts() {
        return formulas.stream().map(Syntax::text).toList();
    }
}
