/** Rewrites a program in the few operations that a code generator knows, and orders them into passes over the goods. */
@NullMarked
package org.revbound.internal.kernels.compiler;

import org.jspecify.annotations.NullMarked;
