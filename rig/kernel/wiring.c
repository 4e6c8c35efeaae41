/* Which chip is on which wires. A number is a wire of the header. */
#include "rig.h"

#define CHIP(text, kind, clock_wire, data_wire, ...) \
	{ .name = text, .model = &kind, .clock = clock_wire, .data = data_wire, __VA_ARGS__ }
#define TM1640(lane) CHIP("tm1640-" #lane, tm1640, 4, 5 + lane)

enum { GPIO_CHAIN = 0, SPI_CHAIN = 4 };
#define ON_GPIO(n, from) [GPIO_CHAIN + n] = CHIP("max7219-gpio-" #n, max7219, 18, 19, .strobe = 15, .upstream = from)
#define ON_SPI(n, from) \
	[SPI_CHAIN + n] = CHIP("max7219-spi-" #n, max7219, SPI_SCLK, SPI_DATA, .strobe = SPI_CE0, .upstream = from)

struct chip chips[] = {
	ON_GPIO(0, NULL), ON_GPIO(1, chips + GPIO_CHAIN), ON_GPIO(2, chips + GPIO_CHAIN + 1), ON_GPIO(3, chips + GPIO_CHAIN + 2),
	ON_SPI(0, NULL), ON_SPI(1, chips + SPI_CHAIN), ON_SPI(2, chips + SPI_CHAIN + 1), ON_SPI(3, chips + SPI_CHAIN + 2),
	TM1640(0), TM1640(1), TM1640(2), TM1640(3), TM1640(4), TM1640(5), TM1640(6), TM1640(7),
	CHIP("tm1650-gpio", tm1650, 20, 21),
	CHIP("tm1650-i2c", tm1650, I2C_SCL, I2C_SDA, .shares_bus = true),
	CHIP("fd6551-gpio", fd6551, 0, 1),
	CHIP("tm1637-0", tm1637, 23, 24),
	CHIP("tm1637-1", tm1637, 23, 25),
	CHIP("tm1638-gpio-0", tm1638, 17, 27, .strobe = 22),
	CHIP("tm1638-gpio-1", tm1638, 17, 27, .strobe = 26),
	CHIP("tm1628-gpio", tm1628, 17, 27, .strobe = 16),
	CHIP("tm1638-spi", tm1638, SPI_SCLK, SPI_DATA, .strobe = SPI_CE1),
	CHIP("ht16k33-gpio-0", ht16k33, 2, 3, .i2c_address = 0x70),
	CHIP("ht16k33-gpio-1", ht16k33, 2, 3, .i2c_address = 0x73),
	CHIP("ht16k33-i2c-0", ht16k33, I2C_SCL, I2C_SDA, .i2c_address = 0x70),
	CHIP("ht16k33-i2c-1", ht16k33, I2C_SCL, I2C_SDA, .i2c_address = 0x73),
};
