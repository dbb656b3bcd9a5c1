/** Typed formulas: their syntax, their meaning as terms of a program, and their derivatives. */
@NullMarked
package org.revbound.internal.formula;

import org.jspecify.annotations.NullMarked;
