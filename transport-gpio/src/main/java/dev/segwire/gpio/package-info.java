/** The transports {@code gpio}, {@code i2c} and {@code spi}, for a Linux board. */
@NullMarked
package dev.segwire.gpio;

import org.jspecify.annotations.NullMarked;
