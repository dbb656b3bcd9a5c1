package org.revbound.internal.kernels.compiler;

import org.revbound.internal.kernels.program.Op;

/** What a program is compiled for. The two make a rank in different ways; see {@link Op#DIGITS}. */
public enum Target {
    /** It can read a coordinate's digits as the bits of a double. */
    CPU,
    /** It must convert the digits, but can add and compare them as integers. */
    DEVICE
}
