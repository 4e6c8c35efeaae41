/** Frames as the transfers of spidev. */
@NullMarked
package dev.segwire.gpio.internal.spi;

import org.jspecify.annotations.NullMarked;
