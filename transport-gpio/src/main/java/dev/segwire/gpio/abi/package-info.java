/**
 * The Linux kernel's ABI, and nothing else. A constant has its C name. A nested class is the struct of that name: its
 * {@code SIZE}, and the offset in bytes of each member. What depends on the size of a pointer is a method that takes
 * that size. {@code rig/abi} relies on this to prove every one of them against the kernel's headers.
 */
@NullMarked
package dev.segwire.gpio.abi;

import org.jspecify.annotations.NullMarked;
