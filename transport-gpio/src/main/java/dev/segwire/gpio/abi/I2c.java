package dev.segwire.gpio.abi;

/** From {@code linux/i2c-dev.h} and {@code linux/i2c.h}. */
public final class I2c {
    public static final int I2C_SLAVE = 0x0703;
    public static final int I2C_FUNCS = 0x0705;
    public static final int I2C_RDWR = 0x0707;

    public static final int I2C_FUNC_I2C = 1;
    public static final int I2C_FUNC_10BIT_ADDR = 0x2;
    public static final int I2C_FUNC_PROTOCOL_MANGLING = 0x4;
    public static final int I2C_FUNC_NOSTART = 0x10;
    public static final int I2C_FUNC_SMBUS_BLOCK_PROC_CALL = 0x8000;

    public static final int I2C_M_RD = 1;
    public static final int I2C_M_STOP = 0x8000;
    public static final int I2C_RDWR_IOCTL_MAX_MSGS = 42;

    private I2c() {}

    public static final class I2cMsg {
        public static final int ADDR = 0;
        public static final int FLAGS = 2;
        public static final int LEN = 4;
        public static final int BUF = 8;

        private I2cMsg() {}

        public static int size(int word) {
            return BUF + word;
        }
    }

    public static final class I2cRdwrIoctlData {
        public static final int MSGS = 0;

        private I2cRdwrIoctlData() {}

        public static int size(int word) {
            return 2 * word;
        }

        public static int nmsgs(int word) {
            return word;
        }
    }
}
