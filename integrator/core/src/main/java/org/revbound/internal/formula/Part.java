package org.revbound.internal.formula;

import java.util.List;

/** A part of a formula, at the characters {@code [start, end)}. A named part is an operand wherever its name is used, so parts are equal only if they are the same. */
final class Part {
    final Operation operation;
    final List<Part> operands;

    /** The value of a {@link Operation#NUMBER}. */
    final double number;

    final int start;
    final int end;
    private final boolean perGood;

    Part(Operation operation, List<Part> operands, double number, int start, int end) {
        this.operation = operation;
        this.operands = operands;
        this.number = number;
        this.start = start;
        this.end = end;
        this.perGood = operation.perGood(operands);
    }

    /** Whether it is a number for each good, rather than one for the buyer. */
    boolean perGood() {
        return perGood;
    }

    String text(Source source) {
        return source.text().substring(start, end);
    }
}
