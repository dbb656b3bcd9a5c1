/** The built-in integrands, each written once as a program. */
@NullMarked
package org.revbound.internal.kernels.integrands;

import org.jspecify.annotations.NullMarked;
