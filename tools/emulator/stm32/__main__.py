"""The command line, which the header of ../run-stm32 describes."""

import argparse
import sys
from pathlib import Path

from .board import Board
from .chips import CHIPS
from .elf import Elf
from .processor import Processor

NANOS_PER_MILLI = 1e6


def main():
    parser = argparse.ArgumentParser(prog="run-stm32")
    parser.add_argument("firmware", type=Path)
    parser.add_argument("--chip", choices=CHIPS, required=True)
    parser.add_argument("--time-limit", type=int, default=10_000, metavar="MS")
    options = parser.parse_args()

    board = Board()
    try:
        elf = Elf(options.firmware.read_bytes())
        processor = Processor(board, CHIPS[options.chip](board), elf)
    except (OSError, ValueError) as error:
        sys.exit(f"emulator: {error}")
    processor.run(options.time_limit * NANOS_PER_MILLI)
    board.log.note("end", "fault" if board.faults else "time", processor.peak_stack())


main()
