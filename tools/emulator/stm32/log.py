"""Writes the event log, whose format ../src/log.js describes."""

import sys


class Log:
    def __init__(self, timeline):
        self._timeline = timeline
        self._time = 0
        self._route = None

    def note(self, kind, *fields):
        now = round(self._timeline.now)
        words = [field if isinstance(field, str) else f"{field:x}" for field in fields]
        sys.stdout.write(f"{now - self._time:x} {kind} {' '.join(words)}\n")
        self._time = now

    def route(self, *route):
        """Logs where the next serial event goes, unless the last one went there too."""
        if route != self._route:
            self.note(*route)
        self._route = route
