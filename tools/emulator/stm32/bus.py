"""Takes the processor's loads and stores to the peripherals."""

from .peripherals.peripheral import Peripheral, field
from .peripherals.system import Dwt, SystemControl

PERIPHERALS = range(0x4000_0000, 0x4003_0000)
# Each word here stands for one bit of PERIPHERALS.
BIT_BAND = range(0x4200_0000, 0x4260_0000)
SYSTEM = range(0xE000_0000, 0xE010_0000)
DWT, SYSTEM_CONTROL, DEBUG = 0xE000_1000, 0xE000_E000, 0xE000_EC00
BLOCK_SIZE = 0x400
# A loop that watches a counter moves on by this share of the time that it has waited so far.
HASTE = 1 / 256


def locate(address, size):
    """The block and the register that an access is to, and its lowest bit and width there."""
    lowest_bit, width = address % 4 * 8, size * 8
    if address in BIT_BAND:
        word, lowest_bit = divmod((address - BIT_BAND.start) // 4, 32)
        address, width = PERIPHERALS.start + 4 * word, 1
    offset = address % BLOCK_SIZE
    return address - offset, offset - offset % 4, lowest_bit, width


class Bus:
    REGIONS = (PERIPHERALS, BIT_BAND, SYSTEM)

    def __init__(self, board):
        self._board, self._timeline = board, board.timeline
        self._control, debug = SystemControl(board), Peripheral(board)
        self._blocks = {SYSTEM_CONTROL: self._control, DEBUG: debug, DWT: Dwt(board, debug)}
        self._gates = {}
        self._interrupters = []
        # By instruction, since the last store: when it first read a register, and what it last got.
        self._polls = {}

    def attach(self, base, peripheral, gate=None):
        """`gate` is the clock tree, and the register and the bit in it, that give it its clock."""
        self._blocks[base], self._gates[base] = peripheral, gate
        if hasattr(peripheral, "interrupts"):
            self._interrupters.append(peripheral)
        return peripheral

    def pending_interrupt(self):
        raised = (irq for peripheral in self._interrupters for irq in peripheral.interrupts())
        return min(filter(self._control.is_enabled, raised), default=None)

    def load(self, address, size, instruction):
        base, offset, lowest_bit, width = locate(address, size)
        peripheral = self._block(base)
        value = peripheral.read(offset)
        self._hurry(peripheral, (instruction, address), value)
        return field(value, lowest_bit, width)

    def store(self, address, size, value):
        base, offset, lowest_bit, width = locate(address, size)
        self._polls.clear()
        if not self._is_clocked(base):
            self._board.fault(f"the peripheral at {base:#x} is written without its clock")
            return
        peripheral, mask = self._block(base), (1 << width) - 1 << lowest_bit
        peripheral.write(offset, peripheral[offset] & ~mask | value << lowest_bit & mask)

    def _block(self, base):
        if base not in self._blocks:
            self._blocks[base] = Peripheral(self._board)
        return self._blocks[base]

    def _is_clocked(self, base):
        if self._gates.get(base) is None:
            return True
        rcc, register, bit = self._gates[base]
        return field(rcc[register], bit, 1)

    def _hurry(self, peripheral, reader, value):
        """Spares a polling loop most of its turns, which would take minutes to emulate."""
        now = self._timeline.now
        since, before = self._polls.get(reader, (now, None))
        self._polls[reader] = since, value
        if value == before:
            self._timeline.advance_to(peripheral.changes_at)
        elif before is not None:
            self._timeline.advance_to(now + (now - since) * HASTE)
