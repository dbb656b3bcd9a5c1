/** Polynomial fits of special functions, for the fast back ends. */
@NullMarked
package org.revbound.internal.kernels.fit;

import org.jspecify.annotations.NullMarked;
