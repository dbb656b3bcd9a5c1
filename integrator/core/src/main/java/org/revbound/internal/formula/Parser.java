package org.revbound.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.revbound.InputException;
import org.revbound.internal.input.Words;

/**
 * Reads a formula by recursive descent. From the loosest to the tightest, the operators are {@code or}, {@code and}, {@code not}, comparisons,
 * {@code + -}, {@code * /}, signs, and {@code ^}, which binds to the right.
 */
final class Parser {
    private static final String OPERAND = "a number, a name or '('";
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");

    private final Source source;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Part> names = new HashMap<>();
    private final Set<String> parameters = new HashSet<>();
    private Token next;
    private int lastEnd;
    private int depth;
    private int operations;

    Parser(Source source) {
        this.source = source;
        this.next = Token.at(source, 0);
    }

    /** Definitions such as {@code w = sum(x)}, each ended by a semicolon or by its line, and then the result. */
    Syntax formula() {
        while (next.kind() == Token.Kind.NAME && Token.at(source, next.end()).is("=")) {
            definition();
        }
        if (next.kind() == Token.Kind.END && !names.isEmpty()) {
            throw source.error(
                    next.start(),
                    "the formula ends without a result; after the last definition, write what to compute");
        }
        Part result = expression();
        boolean ended = accept(";");
        if (next.kind() != Token.Kind.END) {
            throw ended
                    ? source.error(
                            next.start(),
                            "nothing may follow the result; only definitions such as w = sum(x) come before a ';'")
                    : unexpected("an operator or the end");
        }
        return new Syntax(source, List.copyOf(parts), result);
    }

    private void definition() {
        Token name = take();
        take();
        Part value = expression();
        if (Operation.reserves(name.text()) || names.containsKey(name.text())) {
            throw source.error(
                    name.start(), name.shown() + " has a meaning already; choose another name, or write == to compare");
        }
        if (parameters.contains(name.text())) {
            throw source.error(name.start(), name.shown() + " is used before it is defined");
        }
        names.put(name.text(), value);
        if (!accept(";") && !next.startsLine()) {
            throw unexpected("an operator or ';'");
        }
    }

    private Part expression() {
        return nested(() ->
                chain(Map.of("or", Operation.OR), () -> chain(Map.of("and", Operation.AND), this::negation)));
    }

    private Part nested(Supplier<Part> inner) {
        if (++depth > Syntax.MOST_DEPTH) {
            throw source.error(
                    next.start(),
                    "it nests more than " + Syntax.MOST_DEPTH + " deep, which is the limit; give names to some parts");
        }
        Part part = inner.get();
        depth--;
        return part;
    }

    private Part chain(Map<String, Operation> operators, Supplier<Part> operand) {
        int start = next.start();
        Part left = operand.get();
        while (operators.containsKey(next.text())) {
            left = part(Objects.requireNonNull(operators.get(take().text())), start, left, operand.get());
        }
        return left;
    }

    private Part negation() {
        int start = next.start();
        return accept("not") ? part(Operation.NOT, start, nested(this::negation)) : comparison();
    }

    private Part comparison() {
        int start = next.start();
        Part left = sum();
        if (!COMPARISONS.contains(next.text())) {
            return left;
        }
        String sign = take().text();
        Part right = sum();
        if (COMPARISONS.contains(next.text())) {
            throw source.error(next.start(), "comparisons do not chain; write a < b and b < c");
        }
        return switch (sign) {
            case "<" -> part(Operation.LESS, start, left, right);
            case ">" -> part(Operation.LESS, start, right, left);
            case "<=" -> part(Operation.AT_MOST, start, left, right);
            case ">=" -> part(Operation.AT_MOST, start, right, left);
            case "==" -> part(Operation.EQUAL, start, left, right);
            default -> part(Operation.NOT, start, part(Operation.EQUAL, start, left, right));
        };
    }

    private Part sum() {
        return chain(
                Map.of("+", Operation.ADD, "-", Operation.SUBTRACT),
                () -> chain(Map.of("*", Operation.MULTIPLY, "/", Operation.DIVIDE), this::signed));
    }

    private Part signed() {
        int start = next.start();
        if (accept("-")) {
            return part(Operation.NEGATE, start, nested(this::signed));
        }
        if (accept("+")) {
            return nested(this::signed);
        }
        Part base = entry();
        return accept("^") || accept("**") ? part(Operation.POWER, start, base, nested(this::signed)) : base;
    }

    private Part entry() {
        int start = next.start();
        Part whole = primary();
        if (!next.is("[") || next.startsLine()) {
            return whole;
        }
        if (!whole.perGood()) {
            throw source.error(next.start(), "this is one number, so it has no entry for a good");
        }
        take();
        Part good = expression();
        expect("]", "an operator or ']'");
        return part(Operation.ENTRY, start, whole, good);
    }

    private Part primary() {
        Token first = next;
        if (first.kind() == Token.Kind.NUMBER) {
            double number = Double.parseDouble(take().text());
            if (Double.isInfinite(number)) {
                throw source.error(first.start(), "this number is too large; the largest is about 1.8e308");
            }
            return new Part(Operation.NUMBER, List.of(), number, first.start(), first.end());
        }
        if (accept("(")) {
            Part inner = expression();
            expect(")", "an operator or ')'");
            return inner;
        }
        if (accept("[")) {
            return part(Operation.LIST, first.start(), items("]"));
        }
        if (first.kind() != Token.Kind.NAME
                || (Operation.reserves(first.text())
                        && Operation.named(first.text()).isEmpty())) {
            throw source.error(first.start(), "expected " + OPERAND + ", but found " + first.shown());
        }
        return named(take());
    }

    private Part named(Token name) {
        Optional<Operation> known = Operation.named(name.text());
        boolean function = known.filter(operation -> operation.arguments != 0).isPresent();
        if (function) {
            expect("(", "'(' after the function " + name.text());
            return call(name, known.get(), items(")"));
        }
        if (next.is("(") && !next.startsLine()) {
            throw source.error(
                    name.start(),
                    known.isPresent() || names.containsKey(name.text())
                            ? name.shown() + " is not a function; to multiply, write " + name.text() + "*(...)"
                            : "there is no function " + name.shown() + "; to multiply, write *. The functions are "
                                    + Operation.spellings(true));
        }
        if (names.containsKey(name.text())) {
            return names.get(name.text());
        }
        if (known.isEmpty()) {
            parameters.add(name.text());
        }
        return part(known.orElse(Operation.PARAMETER), name.start());
    }

    private Part call(Token name, Operation function, Part[] arguments) {
        if (function.arguments != Operation.ANY && arguments.length != function.arguments) {
            throw source.error(
                    name.start(),
                    name.text() + " takes " + Words.count(function.arguments, "argument") + ", not "
                            + arguments.length);
        }
        if (function.arguments == Operation.ANY && arguments.length == 1 && !arguments[0].perGood()) {
            throw source.error(
                    name.start(),
                    name.text()
                            + " of one argument runs over the goods, but this argument is one number; to compare it, give a second");
        }
        return part(function, name.start(), arguments);
    }

    private Part[] items(String closing) {
        List<Part> items = new ArrayList<>();
        do {
            items.add(expression());
        } while (accept(",") && !(closing.equals("]") && next.is(closing)));
        expect(closing, "an operator, ',' or '" + closing + "'");
        return items.toArray(Part[]::new);
    }

    /** A negative number or a fraction is a plain number too, so that a long list of them is within the limit. */
    private Part part(Operation operation, int start, Part... operands) {
        boolean numbers = Arrays.stream(operands).allMatch(operand -> operand.operation == Operation.NUMBER);
        if (numbers && (operation == Operation.NEGATE || operation == Operation.DIVIDE)) {
            double number =
                    operation == Operation.NEGATE ? -operands[0].number : operands[0].number / operands[1].number;
            return new Part(Operation.NUMBER, List.of(), number, start, lastEnd);
        }
        parts.add(new Part(operation, List.of(operands), Double.NaN, start, lastEnd));
        boolean compares = operation == Operation.MAX || operation == Operation.MIN;
        operations += compares ? Math.max(operands.length - 1, 1) : operands.length == 0 ? 0 : 1;
        if (operations > Syntax.MOST_OPERATIONS) {
            throw source.error(
                    start,
                    "it has more than " + Syntax.MOST_OPERATIONS
                            + " operations, which is the limit; a list and sum(.) may say the same in fewer");
        }
        return parts.getLast();
    }

    private Token take() {
        Token taken = next;
        lastEnd = taken.end();
        next = Token.at(source, lastEnd);
        return taken;
    }

    private boolean accept(String word) {
        boolean found = next.is(word);
        if (found) {
            take();
        }
        return found;
    }

    private void expect(String symbol, String wanted) {
        if (!accept(symbol)) {
            throw unexpected(wanted);
        }
    }

    private InputException unexpected(String wanted) {
        boolean operand = next.kind() == Token.Kind.NAME || next.kind() == Token.Kind.NUMBER || next.is("(");
        String hint = next.is("=")
                ? "; to compare, write =="
                : operand && wanted.startsWith("an operator") ? "; to multiply, write *" : "";
        return source.error(next.start(), "expected " + wanted + ", but found " + next.shown() + hint);
    }
}
