"""The Cortex-M's own peripherals."""

from .peripheral import Peripheral


class SystemControl(Peripheral):
    """SysTick, as a delay polls it, and the NVIC's enable bits."""

    SYST_CSR, SYST_RVR = 0x010, 0x014
    ENABLE, CLKSOURCE, COUNTFLAG = 1 << 0, 1 << 2, 1 << 16
    # Without CLKSOURCE, SysTick counts every eighth cycle.
    EXTERNAL_DIVISOR = 8
    ISER, ICER = range(0x100, 0x110), range(0x180, 0x190)

    def __init__(self, board):
        super().__init__(board)
        self._enabled_irqs = 0

    def is_enabled(self, irq):
        return bool(self._enabled_irqs >> irq & 1)

    def read(self, offset):
        value, late = self[offset], self.timeline.now - self.changes_at
        if offset == self.SYST_CSR and value & self.ENABLE and late >= 0:
            self.changes_at += (late // self._period() + 1) * self._period()
            return value | self.COUNTFLAG
        return value

    def write(self, offset, value):
        if offset in self.ISER:
            self._enabled_irqs |= value << 8 * self.ISER.index(offset)
        elif offset in self.ICER:
            self._enabled_irqs &= ~(value << 8 * self.ICER.index(offset))
        elif offset == self.SYST_CSR:
            self[offset] = value & ~self.COUNTFLAG
            self.changes_at = self.timeline.now + self._period()
        else:
            self[offset] = value

    def _period(self):
        divisor = 1 if self[self.SYST_CSR] & self.CLKSOURCE else self.EXTERNAL_DIVISOR
        return (self[self.SYST_RVR] + 1) * divisor * self.timeline.cycle


class Dwt(Peripheral):
    """The cycle counter, which stands still until it and the trace unit are both enabled."""

    CTRL, CYCCNT = 0x00, 0x04
    CYCCNTENA = 1 << 0
    # In the debug block.
    DEMCR, TRCENA = 0x1FC, 1 << 24

    def __init__(self, board, debug):
        super().__init__(board)
        self._debug = debug

    def read(self, offset):
        running = self[self.CTRL] & self.CYCCNTENA and self._debug[self.DEMCR] & self.TRCENA
        if offset == self.CYCCNT and running:
            return int(self.timeline.cycles) % 2**32
        return self[offset]

    def write(self, offset, value):
        if offset == self.CYCCNT:
            self.timeline.cycles = value
        self[offset] = value
