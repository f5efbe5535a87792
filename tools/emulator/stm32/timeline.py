"""Emulated time, in nanoseconds, and what is due in it."""

import heapq
import itertools
import math


class Timeline:
    def __init__(self):
        self.now = 0.0
        # The length of a processor cycle, which the clock tree sets, and the count of them.
        self.cycle = 1.0
        self.cycles = 0.0
        self._due = []
        self._order = itertools.count()

    def after(self, nanos, action):
        """Calls `action` in `nanos`, and gives the time at which that will be."""
        heapq.heappush(self._due, (self.now + nanos, next(self._order), action))
        return self.now + nanos

    def next_due(self):
        return self._due[0][0] if self._due else math.inf

    def advance_to(self, time):
        """Does all that is due until `time`. Time never runs backwards."""
        if time < self.now:
            return
        self.cycles += (time - self.now) / self.cycle
        while self._due and self._due[0][0] <= time:
            self.now, _, action = heapq.heappop(self._due)
            action()
        self.now = time
