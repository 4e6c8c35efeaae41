/** Teaches Segwire the FD655. META-INF/services lists the same providers for the class path. */
module com.example.plugin {
    requires dev.segwire;
    requires dev.segwire.sim;

    provides dev.segwire.spi.Chip with
            com.example.fd655.Fd655;
    provides dev.segwire.spi.Font with
            com.example.fd655.TaillessFont;
    provides dev.segwire.spi.Transport with
            com.example.fd655.FrameLog;
    provides dev.segwire.sim.Emulator with
            com.example.fd655.Fd655Emulator;
}
