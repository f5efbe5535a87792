"""The F411's DMA2, as far as it sends bytes to SPI1."""

from .peripheral import Peripheral, field

LISR, HISR, LIFCR, HIFCR = 0x00, 0x04, 0x08, 0x0C
FIRST_STREAM, STREAM_SIZE = 0x10, 0x18
# A stream's registers.
CR, NDTR, PAR, M0AR = 0x00, 0x04, 0x08, 0x0C
EN, TCIE, MINC = 1 << 0, 1 << 4, 1 << 10
DIR, PSIZE, MSIZE = 0b11 << 6, 0b11 << 11, 0b11 << 13
BYTES_TO_PERIPHERAL = 0b01 << 6
# Where the transfer-complete flags of four streams are, in LISR or HISR.
TCIF = (1 << 5, 1 << 11, 1 << 21, 1 << 27)

IRQS = (56, 57, 58, 59, 60, 68, 69, 70)
# The streams that hear SPI1's requests to send, and on which channel.
SPI1_CHANNELS = {2: 2, 3: 3, 5: 3}
SPI1_DR = 0x4001_300C


def register(stream, offset):
    return FIRST_STREAM + STREAM_SIZE * stream + offset


def complete_flag(stream):
    return (LISR, HISR)[stream // 4], TCIF[stream % 4]


class Dma(Peripheral):
    def __init__(self, board, spi, core):
        super().__init__(board)
        self._spi, self._core = spi, core
        self._stream = self._source = None
        spi.request_dma = self._next_byte

    def interrupts(self):
        for stream in SPI1_CHANNELS:
            status, flag = complete_flag(stream)
            if self[status] & flag and self[register(stream, CR)] & TCIE:
                yield IRQS[stream]

    def write(self, offset, value):
        if offset in (LIFCR, HIFCR):
            self[LISR if offset == LIFCR else HISR] &= ~value
            return
        before, self[offset] = self[offset], value
        stream, within = divmod(offset - FIRST_STREAM, STREAM_SIZE)
        if within == CR and value & ~before & EN:
            self._start(stream, value)
        elif within == CR and stream == self._stream and not value & EN:
            self._finish()

    def _start(self, stream, cr):
        if (
            SPI1_CHANNELS.get(stream) != field(cr, 25, 3)
            or cr & (DIR | PSIZE | MSIZE) != BYTES_TO_PERIPHERAL
            or self[register(stream, PAR)] != SPI1_DR
        ):
            self.board.fault(f"DMA2's stream {stream} does not send bytes to SPI1")
        elif self[register(stream, NDTR)] > 0:
            self._stream, self._source = stream, self[register(stream, M0AR)]
            self._spi.pump()

    def _next_byte(self):
        if self._stream is None:
            return None
        [byte] = self._core.mem_read(self._source, 1)
        if self[register(self._stream, CR)] & MINC:
            self._source += 1
        self[register(self._stream, NDTR)] -= 1
        if self[register(self._stream, NDTR)] == 0:
            self._finish()
        return byte

    def _finish(self):
        status, flag = complete_flag(self._stream)
        self[status] |= flag
        self[register(self._stream, CR)] &= ~EN
        self._stream = None
