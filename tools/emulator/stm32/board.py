"""What every part of the chip shares."""

import sys

from .log import Log
from .timeline import Timeline


class Board:
    def __init__(self):
        self.timeline = Timeline()
        self.log = Log(self.timeline)
        self.faults = set()
        # The masks of the GPIOs that are outputs, and of those that are high.
        self._driven = self._high = 0

    def fault(self, cause):
        """Reports `cause` once. The run goes on, so that one fault does not hide the next."""
        if cause not in self.faults:
            print(f"fault at {self.timeline.now / 1e6:.3f} ms: {cause}", file=sys.stderr)
        self.faults.add(cause)

    def set_pins(self, mask, driven, high):
        self._driven = self._driven & ~mask | driven & mask
        self._high = self._high & ~mask | high & mask
        self.log.note("pins", self._driven, self._high)
