package com.example.diozero;

import com.diozero.internal.spi.GpioDeviceFactoryInterface;
import dev.segwire.spi.Bus;
import dev.segwire.spi.BusKind;
import dev.segwire.spi.Chip;
import dev.segwire.spi.Connection;
import dev.segwire.spi.Setting;
import dev.segwire.spi.Settings;
import dev.segwire.spi.Transport;
import java.util.List;
import java.util.Set;

/**
 * Any chip on diozero's pins: a board's own, an expander's, or an Arduino's. Add it with
 * {@code Segwire.discover().with(new DiozeroTransport(DeviceFactoryHelper.getNativeDeviceFactory()))}, and set
 * {@code transport=diozero}.
 */
public final class DiozeroTransport implements Transport {
    private static final Setting<Integer> CLOCK = gpio("clock").required();
    private static final Setting<Integer> DATA = gpio("data").required();
    private static final Setting<Integer> STROBE = gpio("strobe");

    private final GpioDeviceFactoryInterface board;

    public DiozeroTransport(GpioDeviceFactoryInterface board) {
        this.board = board;
    }

    @Override
    public String id() {
        return "diozero";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CLOCK, DATA, STROBE);
    }

    @Override
    public Set<BusKind> carries() {
        return Set.of(BusKind.TWO_WIRE, BusKind.THREE_WIRE, BusKind.I2C, BusKind.SHIFT_CHAIN);
    }

    @Override
    public void check(Chip chip, Settings settings) {
        if (chip.busKind().isStrobed() != settings.find(STROBE).isPresent()) {
            throw settings.refuse(STROBE.key(), "Set it if the chip has a STB, LOAD or CS pin, and only then");
        }
    }

    /** Segwire's engine does the protocol and the timing. */
    @Override
    public Bus open(Connection connection) {
        Settings settings = connection.settings();
        int clock = settings.get(CLOCK);
        int data = settings.get(DATA);
        return connection.bitBang(
                "GPIO" + clock + "/GPIO" + data, new DiozeroPins(board, clock, data, settings.find(STROBE)));
    }

    private static Setting<Integer> gpio(String line) {
        return Setting.integer("diozero." + line, "diozero's number for the " + line + " line", 0, 9999);
    }
}
