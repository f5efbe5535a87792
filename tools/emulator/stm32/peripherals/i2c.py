"""The F103's I2C1, as a master that writes. Every byte is acknowledged."""

from .gpio import Mode
from .peripheral import Peripheral, field

CR1, DR, SR1, SR2, CCR = 0x00, 0x10, 0x14, 0x18, 0x1C
PE, START, STOP = 1 << 0, 1 << 8, 1 << 9
SB, ADDR, BTF, TXE = 1 << 0, 1 << 1, 1 << 2, 1 << 7
MSL, BUSY, TRA = 1 << 0, 1 << 1, 1 << 2
DUTY, FAST = 1 << 14, 1 << 15

SCL, SDA = 6, 7
READ = 1
# Eight bits and the acknowledge.
BYTE_CLOCKS = 9


class I2c(Peripheral):
    def __init__(self, board, rcc, port_b):
        super().__init__(board)
        self._rcc, self._port = rcc, port_b
        self._queued = None
        self._clocking = False

    def read(self, offset):
        if offset == SR2 and self[SR1] & ADDR:
            self[SR1] = TXE
        return self[offset]

    def write(self, offset, value):
        if offset == DR:
            self._take(field(value, 0, 8))
        elif offset != SR1:  # A write there only clears errors, and there are none.
            self[offset] = value
        self._go_on()

    def _take(self, byte):
        if self[SR1] & SB and not byte & READ:
            self[SR1] = 0
            self._clock(BYTE_CLOCKS, self._addressed, byte >> 1)
        elif self[SR1] & TXE:
            self[SR1], self._queued = 0, byte
        else:
            self.board.fault("I2C1's data register is written out of turn, or to start a read")

    def _go_on(self):
        """Starts what comes next on the wires. A start or a stop abandons a queued byte."""
        if self._clocking or not self[CR1] & PE:
            return
        byte, self._queued = self._queued, None
        if self[CR1] & STOP:
            self._clock(1, self._stopped)
        elif self[CR1] & START:
            self._clock(1, self._started)
        elif byte is not None:
            self[SR1] = TXE
            self._clock(BYTE_CLOCKS, self._sent, byte)

    def _clock(self, clocks, then, *arguments):
        hertz = self._hertz()

        def done():
            pins = (self._port.route(pin, Mode.ALTERNATE_OPEN_DRAIN, hertz) for pin in (SCL, SDA))
            self.board.log.route("i2c", *pins, round(hertz))
            self._clocking = False
            then(*arguments)
            self._go_on()

        self._clocking = True
        self.changes_at = self.timeline.after(clocks * 1e9 / hertz, done)

    def _hertz(self):
        ccr = self[CCR]
        high_and_low = 1 + 1 if not ccr & FAST else 9 + 16 if ccr & DUTY else 1 + 2
        return self._rcc.apb1 / (high_and_low * max(field(ccr, 0, 12), 1))

    def _started(self):
        self[CR1] &= ~START
        self[SR1], self[SR2] = SB, MSL | BUSY

    def _addressed(self, address):
        self.board.log.note("start", address)
        self[SR1], self[SR2] = ADDR, MSL | BUSY | TRA

    def _sent(self, byte):
        self.board.log.note("b", byte)
        if self._queued is None:
            self[SR1] |= BTF

    def _stopped(self):
        self.board.log.note("stop")
        self[CR1] &= ~STOP
        self[SR1] = self[SR2] = 0
