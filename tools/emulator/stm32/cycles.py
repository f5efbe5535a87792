"""Counts the least cycles that the instructions run so far can have taken."""

import struct

from unicorn import UC_HOOK_BLOCK

# A first halfword from this one up starts a 32-bit instruction.
WIDE = 0xE800
IF_THEN, CONDITIONS = 0xBF00, 0x000F
# What a taken branch adds, to refill the pipeline.
REFILL = 1


def cost(halfword):
    """An IT instruction can be folded into the one before it."""
    return 0 if halfword & 0xFF00 == IF_THEN and halfword & CONDITIONS else 1


class Cycles:
    """Follows the core from one straight run of code to the next: a call into Python for each
    instruction would be several times as slow."""

    def __init__(self, core):
        self._core = core
        self._costs = {}
        self._count = 0
        # What is left to count of the run that the core is in.
        self._start = self._end = 0
        core.hook_add(UC_HOOK_BLOCK, self._enter)

    def take(self, pc):
        """The cycles since the last call, up to the instruction at `pc`."""
        if self._start <= pc <= self._end:
            self._count += self._cost(self._start, pc)
            self._start = pc
        count, self._count = self._count, 0
        return count

    def pause(self, pc):
        """As `take`, when the core has stopped and will start a new run at `pc`."""
        count = self.take(pc)
        self._start = self._end = pc
        return count

    def _enter(self, _core, address, size, _data):
        self._count += self._cost(self._start, self._end) + (address != self._end) * REFILL
        self._start, self._end = address, address + size

    def _cost(self, start, end):
        total = self._costs.get((start, end))
        if total is None:
            total, address = 0, start
            while address < end:
                [halfword] = struct.unpack("<H", self._core.mem_read(address, 2))
                total += cost(halfword)
                address += 4 if halfword >= WIDE else 2
            self._costs[start, end] = total
        return total
