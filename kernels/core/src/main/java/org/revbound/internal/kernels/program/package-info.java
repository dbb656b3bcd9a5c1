/** Integrands as data: terms that are built from the values, and a plain interpreter for them. */
@NullMarked
package org.revbound.internal.kernels.program;

import org.jspecify.annotations.NullMarked;
