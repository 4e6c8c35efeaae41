/** What GPIO, I2C and SPI have in common: finding, opening and reopening device files. */
@NullMarked
package dev.segwire.gpio.internal.device;

import org.jspecify.annotations.NullMarked;
