"""SPI1 as a master: a data register in front of a shift register."""

from .gpio import Mode
from .peripheral import Peripheral, field

CR1, CR2, SR, DR = 0x00, 0x04, 0x08, 0x0C
CPHA, CPOL, MSTR, SPE, LSBFIRST, SSI, SSM, DFF = (1 << bit for bit in (0, 1, 2, 6, 7, 8, 9, 11))
TXDMAEN = 1 << 1
RXNE, TXE, BSY = 1 << 0, 1 << 1, 1 << 7

SCK, MOSI = 5, 7
BITS = 8


class Spi(Peripheral):
    def __init__(self, board, rcc, port_a):
        super().__init__(board)
        self._rcc, self._port = rcc, port_a
        self._queued = self._shifting = None
        self._received = False
        # Gives the next byte of a DMA transfer, or None.
        self.request_dma = lambda: None

    def read(self, offset):
        if offset == SR:
            flags = RXNE * self._received | TXE * (self._queued is None)
            return flags | BSY * (self._shifting is not None)
        if offset == DR:
            self._received = False
        return self[offset]

    def write(self, offset, value):
        if offset == DR:
            if self._queued is not None:
                self.board.fault("SPI1's data register is overwritten")
            self._queued = field(value, 0, BITS)
        else:
            self[offset] = value
        if self._shifting is not None and not self[CR1] & SPE:
            self.board.fault("SPI1 is disabled inside a byte")
        self.pump()

    def pump(self):
        """Moves bytes from DMA to the data register to the shifter, as far as they can go."""
        self._refill()
        if self._queued is not None and self._shifting is None and self[CR1] & SPE:
            self._shifting, self._queued = self._queued, None
            self.changes_at = self.timeline.after(BITS * 1e9 / self._hertz(), self._sent)
            self._refill()

    def _refill(self):
        if self._queued is None and self[CR2] & TXDMAEN:
            self._queued = self.request_dma()

    def _hertz(self):
        return self._rcc.apb2 / (2 << field(self[CR1], 3, 3))

    def _sent(self):
        cr1, hertz = self[CR1], self._hertz()
        # A master whose own select reads low steps down.
        if cr1 & (CPHA | CPOL | MSTR | LSBFIRST | DFF) != MSTR or cr1 & (SSM | SSI) == SSM:
            self.board.fault("SPI1 is not a master in mode 0, of 8 bits with the top one first")
        clock = self._port.route(SCK, Mode.ALTERNATE, hertz)
        data = self._port.route(MOSI, Mode.ALTERNATE, hertz / 2)
        self.board.log.route("spi", clock, data, round(hertz), BITS)
        self.board.log.note("w", self._shifting)
        self._shifting, self._received = None, True
        self.pump()
