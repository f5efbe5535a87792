"""The clock trees, and the limits that flash and the regulator set on them."""

from .peripheral import Peripheral, field, megahertz

CRYSTAL = 8e6

CR = 0x00
HSION, HSEON, PLLON, PLLI2SON = 1 << 0, 1 << 16, 1 << 24, 1 << 26
# CFGR's SW selects the system clock, and SWS, just above it, confirms that.
SW, SWS = 0b0011, 0b1100
AHB_DIVISORS = (1,) * 8 + (2, 4, 8, 16, 64, 128, 256, 512)
APB_DIVISORS = (1,) * 4 + (2, 4, 8, 16)

FLASH_ACR, LATENCY = 0x00, 0b111


class Rcc(Peripheral):
    """Has the rates `hclk`, `apb1` and `apb2`. Oscillators are ready as soon as they are on."""

    def __init__(self, board, flash):
        super().__init__(board)
        self._flash = flash
        self._switch()

    def read(self, offset):
        value = self[offset]
        if offset in self.OSCILLATORS:
            # Each ready flag is the bit above the one that turns its oscillator on.
            on = self.OSCILLATORS[offset]
            return value & ~(on << 1) | (value & on) << 1
        if offset == self.CFGR:
            return value & ~SWS | (value & SW) << 2
        return value

    def write(self, offset, value):
        self[offset] = value
        if offset == self.CFGR:
            self._switch()
            self._check_limits()

    def _switch(self):
        cfgr = self[self.CFGR]
        source = (self.HSI, CRYSTAL, self._pll(), self._pll())[cfgr & SW]
        self.hclk = source / AHB_DIVISORS[field(cfgr, 4, 4)]
        self.apb1, self.apb2 = (self.hclk / APB_DIVISORS[field(cfgr, at, 3)] for at in self.PPRE)
        self.timeline.cycle = 1e9 / self.hclk

    def _check_limits(self):
        waits = self._flash[FLASH_ACR] & LATENCY
        if self.hclk > max(self.FASTEST_BY_WAITS[: waits + 1]):
            self.board.fault(f"{megahertz(self.hclk)} is too fast for {waits} flash wait states")
        if self.apb1 > self.FASTEST_APB1:
            self.board.fault(f"{megahertz(self.apb1)} is too fast for APB1")


class RccF103(Rcc):
    CFGR, APB2ENR, APB1ENR = 0x04, 0x18, 0x1C
    PLLSRC, PLLXTPRE = 1 << 16, 1 << 17
    PPRE = (8, 11)
    RESET = {CR: 0x83}
    OSCILLATORS = {CR: HSION | HSEON | PLLON}
    HSI = 8e6
    FASTEST_BY_WAITS = (24e6, 48e6, 72e6)
    FASTEST_APB1 = 36e6

    def _pll(self):
        cfgr = self[self.CFGR]
        crystal = CRYSTAL / 2 if cfgr & self.PLLXTPRE else CRYSTAL
        source = crystal if cfgr & self.PLLSRC else self.HSI / 2
        return source * min(2 + field(cfgr, 18, 4), 16)


class Pwr(Peripheral):
    """The F411's regulator."""

    CR, CSR = 0x00, 0x04
    VOSRDY = 1 << 14
    RESET = {CR: 0x8000, CSR: VOSRDY}
    SCALE_BY_VOS = (3, 3, 2, 1)

    def scale(self):
        return self.SCALE_BY_VOS[field(self[self.CR], 14, 2)]


class RccF411(Rcc):
    PLLCFGR, CFGR, AHB1ENR, APB1ENR, APB2ENR, BDCR, CSR = 0x04, 0x08, 0x30, 0x40, 0x44, 0x70, 0x74
    PLLSRC, LSEON, LSION = 1 << 22, 1 << 0, 1 << 0
    PPRE = (10, 13)
    RESET = {CR: 0x83, PLLCFGR: 0x2400_3010}
    OSCILLATORS = {CR: HSION | HSEON | PLLON | PLLI2SON, BDCR: LSEON, CSR: LSION}
    HSI = 16e6
    FASTEST_BY_WAITS = (30e6, 64e6, 90e6, 100e6)
    FASTEST_APB1 = 50e6
    FASTEST_BY_SCALE = {1: 100e6, 2: 84e6, 3: 64e6}

    def __init__(self, board, flash, pwr):
        super().__init__(board, flash)
        self._pwr = pwr
        self._scale = 3

    def write(self, offset, value):
        # The regulator takes its scale as the PLL starts, and cannot change it while that runs.
        if offset == CR and value & ~self[CR] & PLLON:
            self._scale = self._pwr.scale()
        super().write(offset, value)

    def _pll(self):
        pll = self[self.PLLCFGR]
        m, n, p = field(pll, 0, 6), field(pll, 6, 9), 2 + 2 * field(pll, 16, 2)
        return (CRYSTAL if pll & self.PLLSRC else self.HSI) / max(m, 1) * n / p

    def _check_limits(self):
        super()._check_limits()
        if self.hclk > self.FASTEST_BY_SCALE[self._scale]:
            rate = megahertz(self.hclk)
            self.board.fault(f"{rate} is too fast for regulator scale {self._scale}")
