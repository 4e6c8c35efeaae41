/** A chip with its layout and emulator, a font and a transport. */
@NullMarked
package com.example.fd655;

import org.jspecify.annotations.NullMarked;
