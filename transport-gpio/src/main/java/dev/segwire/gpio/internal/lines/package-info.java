/** Finds GPIO lines by the names that people give them, takes them, and moves them. */
@NullMarked
package dev.segwire.gpio.internal.lines;

import org.jspecify.annotations.NullMarked;
