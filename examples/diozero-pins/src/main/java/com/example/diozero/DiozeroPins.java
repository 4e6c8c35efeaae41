package com.example.diozero;

import com.diozero.api.DeviceMode;
import com.diozero.api.DigitalInputOutputDevice;
import com.diozero.api.DigitalOutputDevice;
import com.diozero.internal.spi.GpioDeviceFactoryInterface;
import dev.segwire.spi.StrobedPins;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** diozero has no open drain, so the data line is an input for a 1, and needs a pull-up resistor. */
final class DiozeroPins implements StrobedPins {
    private final DigitalOutputDevice clock;
    private final DigitalInputOutputDevice data;
    private final @Nullable DigitalOutputDevice strobe;

    /** Takes the lines, all high. If one cannot be had, the others are let go. */
    DiozeroPins(GpioDeviceFactoryInterface board, int clockGpio, int dataGpio, Optional<Integer> strobeGpio) {
        clock = highOutput(board, clockGpio);
        try {
            data = new DigitalInputOutputDevice(board, dataGpio, DeviceMode.DIGITAL_INPUT);
        } catch (RuntimeException e) {
            clock.close();
            throw e;
        }
        try {
            strobe = strobeGpio.map(gpio -> highOutput(board, gpio)).orElse(null);
        } catch (RuntimeException e) {
            clock.close();
            data.close();
            throw e;
        }
    }

    @Override
    public void clock(boolean high) {
        clock.setValue(high);
    }

    @Override
    public void data(int levels) {
        if (levels == 0) {
            data.setMode(DeviceMode.DIGITAL_OUTPUT);
            data.setValue(false);
        } else {
            data.setMode(DeviceMode.DIGITAL_INPUT);
        }
    }

    @Override
    public int read() {
        return data.getValue() ? 1 : 0;
    }

    @Override
    public void strobe(int levels) {
        if (strobe != null) {
            strobe.setValue(levels != 0);
        }
    }

    @Override
    public void close() {
        clock.close();
        data.close();
        if (strobe != null) {
            strobe.close();
        }
    }

    /** Active low and off, because diozero switches an output off as it closes, and the lines must rest high. */
    private static DigitalOutputDevice highOutput(GpioDeviceFactoryInterface board, int gpio) {
        return new DigitalOutputDevice(board, gpio, false, false);
    }
}
