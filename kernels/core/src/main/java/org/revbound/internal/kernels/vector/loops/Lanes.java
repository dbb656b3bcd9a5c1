package org.revbound.internal.kernels.vector.loops;

import org.revbound.internal.kernels.support.Jvm;

/** The vector shape: the JVM's preferred one, or as many bits as the property {@code revbound.vectorBits} says. */
public final class Lanes {
    public static final int BITS = Integer.getInteger(
            "revbound.vectorBits",
            Math.clamp(8L * Integer.parseInt(Jvm.option("MaxVectorSize").orElse("32")), 128, 512));

    /** Points in a vector. */
    public static final int WIDTH = BITS / Double.SIZE;

    /** Points in a block. A row holds one number for each of them. */
    public static final int BLOCK = 64;

    /** OR-ing digits into these bits gives the double {@code 1 + u}. */
    public static final long ONE_BITS = Double.doubleToRawLongBits(1.0);

    private Lanes() {}
}
