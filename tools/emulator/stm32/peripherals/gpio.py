"""The ports. An edge is logged when it has finished, so a slow pin eats into a setup time."""

import math
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from .peripheral import Peripheral, field, megahertz

PINS = 16
ALL = (1 << PINS) - 1


class Mode(Enum):
    OUTPUT = auto()
    ALTERNATE = auto()
    ALTERNATE_OPEN_DRAIN = auto()
    # An input, or an open-drain output.
    OTHER = auto()


class Speed(NamedTuple):
    """What the chip's datasheet promises of a speed setting, into its largest load."""

    hertz: float
    edge_nanos: float


class Port(Peripheral):
    def __init__(self, board, letter):
        super().__init__(board)
        self._letter = letter
        self._first_gpio = "AB".index(letter) * PINS
        self._driven = self._high = 0
        self._moved_at = [-math.inf] * PINS
        self._configure()

    def read(self, offset):
        return self._high if offset == self.IDR else self[offset]

    def write(self, offset, value):
        if offset == self.BSRR:
            self[self.ODR] = (self[self.ODR] & ~(value >> PINS) | value) & ALL
        else:
            self[offset] = value
            self._configure()
        self._drive()

    def route(self, pin, mode, hertz):
        """The mask of `pin` in the log, for a peripheral that needs it in `mode`, at `hertz`."""
        if self._modes[pin] != mode:
            self.board.fault(f"P{self._letter}{pin} is not connected to its peripheral")
        else:
            self._check_rate(pin, hertz)
        return 1 << self._first_gpio + pin

    def _configure(self):
        self._modes = [self._mode(pin) for pin in range(PINS)]
        self._speeds = [self._speed(pin) for pin in range(PINS)]
        self._outputs = sum(1 << pin for pin in range(PINS) if self._modes[pin] == Mode.OUTPUT)

    def _drive(self):
        driven, high = self._outputs, self[self.ODR] & self._outputs
        toggled = (high ^ self._high) & driven & self._driven
        changed = high ^ self._high | driven ^ self._driven
        self._driven, self._high = driven, high

        masks_by_edge = {}
        for pin in (pin for pin in range(changed.bit_length()) if changed >> pin & 1):
            if toggled >> pin & 1:
                self._check_pulse(pin)
            edge = self._speeds[pin].edge_nanos
            masks_by_edge[edge] = masks_by_edge.get(edge, 0) | 1 << pin
        for edge, mask in masks_by_edge.items():
            masks = (bits << self._first_gpio for bits in (mask, driven, high))
            self.timeline.after(edge, partial(self.board.set_pins, *masks))

    def _check_pulse(self, pin):
        pulse = max(self.timeline.now - self._moved_at[pin], self.timeline.cycle)
        self._check_rate(pin, 1e9 / (2 * pulse))
        self._moved_at[pin] = self.timeline.now

    def _check_rate(self, pin, hertz):
        limit = self._speeds[pin].hertz
        if hertz > limit:
            name = f"P{self._letter}{pin}"
            self.board.fault(f"{name} moves too fast for its speed setting of {megahertz(limit)}")


class PortF103(Port):
    CRL, CRH, IDR, ODR, BSRR, BRR = 0x00, 0x04, 0x08, 0x0C, 0x10, 0x14
    RESET = {CRL: 0x4444_4444, CRH: 0x4444_4444}
    INPUT = 0
    MODES = (Mode.OUTPUT, Mode.OTHER, Mode.ALTERNATE, Mode.ALTERNATE_OPEN_DRAIN)
    SPEEDS = (Speed(0, 0), Speed(10e6, 25), Speed(2e6, 125), Speed(50e6, 8))

    def write(self, offset, value):
        if offset == self.BRR:
            offset, value = self.BSRR, (value & ALL) << PINS
        super().write(offset, value)

    def _setting(self, pin):
        """The pin's CNF and MODE fields."""
        return divmod(field(self[self.CRH] << 32 | self[self.CRL], 4 * pin, 4), 4)

    def _mode(self, pin):
        cnf, mode = self._setting(pin)
        return Mode.OTHER if mode == self.INPUT else self.MODES[cnf]

    def _speed(self, pin):
        _, mode = self._setting(pin)
        return self.SPEEDS[mode]


class PortF411(Port):
    MODER, OTYPER, OSPEEDR, IDR, ODR, BSRR, AFRL, AFRH = 0, 4, 8, 0x10, 0x14, 0x18, 0x20, 0x24
    OUTPUT, ALTERNATE = 1, 2
    # The only alternate function that leads to a modelled peripheral.
    AF_SPI1 = 5
    SPEEDS = (Speed(4e6, 100), Speed(25e6, 10), Speed(50e6, 6), Speed(100e6, 4))

    def _mode(self, pin):
        mode = field(self[self.MODER], 2 * pin, 2)
        function = field(self[self.AFRH] << 32 | self[self.AFRL], 4 * pin, 4)
        if field(self[self.OTYPER], pin, 1):
            return Mode.OTHER
        if mode == self.ALTERNATE and function == self.AF_SPI1:
            return Mode.ALTERNATE
        return Mode.OUTPUT if mode == self.OUTPUT else Mode.OTHER

    def _speed(self, pin):
        return self.SPEEDS[field(self[self.OSPEEDR], 2 * pin, 2)]
