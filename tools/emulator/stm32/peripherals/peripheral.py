"""What all peripherals have in common."""


def field(value, lowest_bit, width):
    return value >> lowest_bit & (1 << width) - 1


def megahertz(hertz):
    return f"{hertz / 1e6:g} MHz"


class Peripheral:
    """A block of 32-bit registers. By itself, it reads back what was written."""

    # The registers that are not 0 after reset, by offset.
    RESET = {}

    def __init__(self, board):
        self.board = board
        self.timeline = board.timeline
        self.registers = dict(self.RESET)
        # When its status next changes by itself. A loop that polls it skips to then.
        self.changes_at = 0

    def __getitem__(self, offset):
        """What a register holds, with none of the effects of a read."""
        return self.registers.get(offset, 0)

    def __setitem__(self, offset, value):
        self.registers[offset] = value

    def read(self, offset):
        return self[offset]

    def write(self, offset, value):
        self[offset] = value
