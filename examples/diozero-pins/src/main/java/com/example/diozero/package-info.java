/** Segwire on another library's pins. */
@NullMarked
package com.example.diozero;

import org.jspecify.annotations.NullMarked;
