package org.revbound.internal.kernels.vector.compiled;

import java.lang.classfile.TypeKind;
import org.revbound.internal.kernels.program.Op;

/**
 * Writes single operations, for vectors or for plain numbers. The two give the same bits. A value on the stack is a real number or
 * its bits, in each lane. A {@link Runnable} argument writes the code that pushes an operand.
 */
interface Instructions {
    enum Comparison {
        LT,
        LE,
        EQ,
        GE
    }

    /** Operations on bits. */
    enum Bitwise {
        AND,
        OR,
        XOR,
        LSHL,
        LSHR,
        MAX,
        MIN
    }

    /** The kinds of local variable for a real number, and for bits or a mask. */
    TypeKind real();

    TypeKind bits();

    /** Gives each lane a plain {@code double}. */
    void spread(Runnable number);

    void spreadBits(Runnable number);

    void load(Runnable arrayAndIndex);

    void loadBits(Runnable arrayAndIndex);

    void store(Runnable value, Runnable arrayAndIndex);

    /** One of the four operations, the multiply-add, the absolute value or the square root. */
    void arithmetic(Op op);

    /** Makes a mask of two real numbers. */
    void compare(Comparison comparison, Runnable a, Runnable b);

    /** Of the values {@code otherwise}, {@code then} and a mask. */
    void choose();

    /** Of a sum, a term and a mask. */
    void addWhere();

    void toBits();

    void toReal();

    void bitwise(Bitwise op, Runnable a, Runnable b);

    void shift(Bitwise op, Runnable bits, int places);
}
