/** A Linux board's header: the GPIO character device, i2c-dev and spidev. */
@org.jspecify.annotations.NullMarked
module dev.segwire.gpio {
    requires transitive dev.segwire;
    requires com.sun.jna;
    requires org.slf4j;

    exports dev.segwire.gpio;

    provides dev.segwire.spi.Transport with
            dev.segwire.gpio.GpioTransport,
            dev.segwire.gpio.I2cTransport,
            dev.segwire.gpio.SpiTransport;
}
