/** Generates the loops of a program, in SIMD code and in scalar code with the same bits. */
@NullMarked
package org.revbound.internal.kernels.vector.compiled;

import org.jspecify.annotations.NullMarked;
