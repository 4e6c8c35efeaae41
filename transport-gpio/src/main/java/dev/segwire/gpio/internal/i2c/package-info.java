/** Frames as the messages of i2c-dev. */
@NullMarked
package dev.segwire.gpio.internal.i2c;

import org.jspecify.annotations.NullMarked;
