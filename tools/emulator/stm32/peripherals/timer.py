"""A general-purpose timer that counts up and compares, as embassy's time driver uses one."""

from .peripheral import Peripheral

CR1, DIER, SR, EGR, CNT, PSC, ARR = 0x00, 0x0C, 0x10, 0x14, 0x24, 0x28, 0x2C
CCRS = (0x34, 0x38, 0x3C, 0x40)
CEN = UG = 1 << 0
# In SR and DIER: the update, and then the four comparisons.
EVENTS = 0b11111
# Of a tick, so that a time that is a rounding error short of one counts as it.
TOLERANCE = 1e-3


class Timer(Peripheral):
    RESET = {ARR: 0xFFFF}

    def __init__(self, board, rcc, apb, irq):
        """`apb` names the rate of its bus in `rcc`."""
        super().__init__(board)
        self._rcc, self._apb, self._irq = rcc, apb, irq
        self._ticked_at = 0

    def interrupts(self):
        if self[SR] & self[DIER] & EVENTS:
            yield self._irq

    def read(self, offset):
        self._catch_up()
        return self[offset]

    def write(self, offset, value):
        self._catch_up()
        if offset == SR:
            self[SR] &= value
        elif offset == EGR and value & UG:
            self[CNT] = 0
        else:
            self[offset] = value
        self._plan()

    def _tick(self):
        bus = getattr(self._rcc, self._apb)
        # Timers on a divided bus run at twice its rate.
        return 1e9 * (self[PSC] + 1) / min(2 * bus, self._rcc.hclk)

    def _ticks_to_events(self):
        counts = (0, *(self[ccr] for ccr in CCRS))
        return [(count - self[CNT] - 1) % (self[ARR] + 1) + 1 for count in counts]

    def _catch_up(self):
        if not self[CR1] & CEN:
            self._ticked_at = self.timeline.now
            return
        ticks = int((self.timeline.now - self._ticked_at) / self._tick() + TOLERANCE)
        for bit, distance in enumerate(self._ticks_to_events()):
            self[SR] |= (distance <= ticks) << bit
        self[CNT] = (self[CNT] + ticks) % (self[ARR] + 1)
        self._ticked_at += ticks * self._tick()

    def _plan(self):
        """Has the timeline come back at the next event, unless it does so sooner anyway."""
        now = self.timeline.now
        event = self._ticked_at + self._tick() * min(self._ticks_to_events())
        if self[CR1] & CEN and not now < self.changes_at <= event:
            self.changes_at = self.timeline.after(event - now, self._due)

    def _due(self):
        self._catch_up()
        self._plan()
