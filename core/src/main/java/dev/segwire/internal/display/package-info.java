/** The implementation of the display interfaces. */
@NullMarked
package dev.segwire.internal.display;

import org.jspecify.annotations.NullMarked;
