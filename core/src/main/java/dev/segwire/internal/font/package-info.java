/** Chooses and stacks a display's fonts. */
@NullMarked
package dev.segwire.internal.font;

import org.jspecify.annotations.NullMarked;
