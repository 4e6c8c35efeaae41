package dev.segwire.gpio.internal.lines;

import static dev.segwire.gpio.abi.Gpio.GPIO_V2_LINE_GET_VALUES_IOCTL;
import static dev.segwire.gpio.abi.Gpio.GPIO_V2_LINE_SET_VALUES_IOCTL;

import dev.segwire.gpio.abi.Gpio.GpioV2LineValues;
import dev.segwire.gpio.internal.device.Descriptor;
import dev.segwire.gpio.sys.Memory;
import dev.segwire.gpio.sys.SystemCalls;

/** The lines of one job that are on one controller, and so move in one call. A failure is the negated errno. */
final class LineGroup {
    private final Descriptor request;
    private final long[] bitOfLane;
    private final boolean flush;

    /** The kernel's argument for every mix of levels, so that an edge costs the call alone. */
    private final Memory[] byLevels;

    private final Memory reading;

    /** Each line of the job has its bit among the request's lines, or 0 if it is on another controller. */
    LineGroup(SystemCalls calls, Descriptor request, long[] bitOfLane, boolean flush) {
        this.request = request;
        this.bitOfLane = bitOfLane;
        this.flush = flush;
        byLevels = new Memory[1 << bitOfLane.length];
        long mask = bits(byLevels.length - 1);
        Memory all = calls.allocate(byLevels.length * GpioV2LineValues.SIZE);
        for (int levels = 0; levels < byLevels.length; levels++) {
            byLevels[levels] = all.slice(levels * GpioV2LineValues.SIZE, GpioV2LineValues.SIZE);
            byLevels[levels].bytes().putLong(GpioV2LineValues.MASK, mask).putLong(GpioV2LineValues.BITS, bits(levels));
        }
        reading = calls.allocate(GpioV2LineValues.SIZE);
        reading.bytes().putLong(GpioV2LineValues.MASK, mask);
    }

    int set(int levels) {
        int result = request.ioctl(GPIO_V2_LINE_SET_VALUES_IOCTL, byLevels[levels & (byLevels.length - 1)]);
        return flush && result == 0 ? request.ioctl(GPIO_V2_LINE_GET_VALUES_IOCTL, reading) : result;
    }

    /** The levels, with 0 for the job's lines on other controllers. */
    int get() {
        int result = request.ioctl(GPIO_V2_LINE_GET_VALUES_IOCTL, reading);
        if (result < 0) {
            return result;
        }
        long bits = reading.bytes().getLong(GpioV2LineValues.BITS);
        int levels = 0;
        for (int lane = 0; lane < bitOfLane.length; lane++) {
            levels |= (bits & bitOfLane[lane]) == 0 ? 0 : 1 << lane;
        }
        return levels;
    }

    private long bits(int levels) {
        long bits = 0;
        for (int lane = 0; lane < bitOfLane.length; lane++) {
            bits |= (levels & (1 << lane)) == 0 ? 0 : bitOfLane[lane];
        }
        return bits;
    }
}
