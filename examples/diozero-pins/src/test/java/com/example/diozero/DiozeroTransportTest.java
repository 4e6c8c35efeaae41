package com.example.diozero;

import com.diozero.api.DeviceMode;
import com.diozero.api.PinInfo;
import com.diozero.internal.provider.mock.MockDeviceFactory;
import com.diozero.internal.provider.mock.MockDigitalInputOutputDevice;
import com.diozero.internal.provider.mock.MockDigitalOutputDevice;
import com.diozero.internal.spi.GpioDigitalInputOutputDeviceInterface;
import com.diozero.internal.spi.GpioDigitalOutputDeviceInterface;
import dev.segwire.Config;
import dev.segwire.ht16k33.Ht16k33;
import dev.segwire.max7219.Max7219;
import dev.segwire.sim.Conformance;
import dev.segwire.spi.Chip;
import dev.segwire.spi.StrobedPins;
import dev.segwire.tm1637.Tm1637;
import dev.segwire.tm1638.Tm1638;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiozeroTransportTest {
    private static final int CLOCK = 4;

    static List<Chip> chips() {
        return List.of(new Tm1637(), new Tm1638(), new Ht16k33(), new Max7219());
    }

    @ParameterizedTest
    @MethodSource("chips")
    void everyKindOfChipGetsItsPictureAndAnswers(Chip chip) {
        Config lines = Config.of("diozero.clock=" + CLOCK, "diozero.data=5");
        Conformance.checkTransport(
                wires -> new DiozeroTransport(new WiredMock(wires.pins())),
                chip,
                chip.busKind().isStrobed() ? lines.with("diozero.strobe", "6") : lines);
    }

    /** diozero's mock board, with an emulated chip on its pins. */
    private static final class WiredMock extends MockDeviceFactory {
        private final StrobedPins chip;

        WiredMock(StrobedPins chip) {
            this.chip = chip;
            for (int gpio : List.of(4, 5, 6)) {
                getBoardPinInfo().addGpioPinInfo(gpio, gpio, PinInfo.DIGITAL_IN_OUT);
            }
        }

        @Override
        public GpioDigitalOutputDeviceInterface createDigitalOutputDevice(String key, PinInfo pin, boolean initial) {
            GpioDigitalOutputDeviceInterface output =
                    new MockDigitalOutputDevice(key, this, pin.getDeviceNumber(), initial) {
                        @Override
                        public void setValue(boolean high) {
                            if (getGpio() == CLOCK) {
                                chip.clock(high);
                            } else {
                                chip.strobe(high ? 1 : 0);
                            }
                        }
                    };
            output.setValue(initial);
            return output;
        }

        @Override
        public GpioDigitalInputOutputDeviceInterface createDigitalInputOutputDevice(
                String key, PinInfo pin, DeviceMode initial) {
            return new MockDigitalInputOutputDevice(key, this, pin.getDeviceNumber(), initial) {
                @Override
                public void setMode(DeviceMode mode) {
                    if (mode == DeviceMode.DIGITAL_INPUT) {
                        chip.data(1);
                    }
                }

                @Override
                public void setValue(boolean high) {
                    chip.data(high ? 1 : 0);
                }

                @Override
                public boolean getValue() {
                    return chip.read() == 1;
                }
            };
        }
    }
}
