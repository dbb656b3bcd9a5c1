package org.revbound.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a part of a formula does. The spellings are a contract with users and with stored batches. */
enum Operation {
    NUMBER,
    LIST,
    PARAMETER,
    /** One good's entry of a term, such as {@code x[2]}. */
    ENTRY,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    LESS,
    AT_MOST,
    EQUAL,
    AND,
    OR,
    NOT,

    VALUE("x", 0),
    RANK("u", 0),
    GOOD("j", 0),
    MEAN("mean", 0),
    GOODS("m", 0),
    PI("pi", 0),

    SUM("sum", 1),
    PRODUCT("prod", 1),
    /** Of one argument these two run over the goods. Of more, they compare the arguments. */
    MAX("max", Operation.ANY),
    MIN("min", Operation.ANY),
    IF("if", 3),
    ABS("abs", 1),
    SQRT("sqrt", 1),
    EXP("exp", 1),
    LOG("log", 1),
    SIN("sin", 1),
    COS("cos", 1),
    PHI("Phi", 1),
    PHI_INVERSE("PhiInv", 1),
    TAIL_RATIO("T", 2),
    PDF("pdf", 1),
    CDF("cdf", 1),
    QUANTILE("quantile", 1);

    static final int ANY = -1;

    /** Empty if it is not written as a name. */
    final String spelling;

    final int arguments;

    Operation() {
        this("", 0);
    }

    Operation(String spelling, int arguments) {
        this.spelling = spelling;
        this.arguments = arguments;
    }

    static Optional<Operation> named(String name) {
        return Arrays.stream(values())
                .filter(operation -> operation.spelling.equals(name))
                .findFirst();
    }

    static String spellings(boolean functions) {
        return Arrays.stream(values())
                .filter(operation -> !operation.spelling.isEmpty() && (operation.arguments != 0) == functions)
                .map(operation -> operation.spelling)
                .collect(Collectors.joining(", "));
    }

    /** Whether a name is the language's own. */
    static boolean reserves(String name) {
        return named(name).isPresent() || List.of("and", "or", "not").contains(name);
    }

    /** Whether the result is a number for each good, given which operands are. */
    boolean perGood(List<Part> operands) {
        return switch (this) {
            case VALUE, RANK, GOOD, MEAN, LIST, PDF, CDF, QUANTILE -> true;
            case SUM, PRODUCT, ENTRY -> false;
            case MAX, MIN -> operands.size() > 1 && operands.stream().anyMatch(Part::perGood);
            default -> operands.stream().anyMatch(Part::perGood);
        };
    }
}
