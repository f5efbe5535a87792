"""Boots the firmware on Unicorn's Cortex-M, and runs it with its sleeps and interrupts."""

import re
import struct

from unicorn import UC_HOOK_CODE, UC_PROT_EXEC, UC_PROT_READ, UcError
from unicorn.arm_const import UC_ARM_REG_LR as LR
from unicorn.arm_const import UC_ARM_REG_PC as PC
from unicorn.arm_const import UC_ARM_REG_PRIMASK as PRIMASK
from unicorn.arm_const import UC_ARM_REG_R0 as R0
from unicorn.arm_const import UC_ARM_REG_SP as SP

from .cycles import Cycles

FLASH, RAM = 0x0800_0000, 0x2000_0000
# Where an interrupt's handler is made to return to.
RETURN = range(0x1FFF_0000, 0x1FFF_1000)
RESET_VECTOR, FIRST_IRQ_VECTOR = 1, 16
# What the core stacks for an interrupt, with the floating-point registers.
EXCEPTION_FRAME = 104
THUMB = 1
YIELD, WFE, WFI, SEV = b"\x10\xbf", b"\x20\xbf", b"\x30\xbf", b"\x40\xbf"
# The instructions between two looks at the time limit, and the most that a handler may take.
SLICE = 10_000
# Fills RAM, to show how far the stack has reached.
PAINT = b"\xa5"
DEAD_ENDS = re.compile("panic|unwind|_fail|HardFault|DefaultHandler")


class Processor:
    def __init__(self, board, chip, elf):
        self._board, self._timeline, self._elf = board, board.timeline, elf
        self._core, self._bus, self._ram_size = chip.core, chip.bus, chip.ram_size
        self._cycles = Cycles(chip.core)
        self._event = False
        # What the core and RAM held after each slice since a peripheral was last touched.
        self._states = set()

        self._core.mem_map(FLASH, chip.flash_size, UC_PROT_READ | UC_PROT_EXEC)
        self._core.mem_map(RETURN.start, len(RETURN))
        self._core.mem_map(RAM, chip.ram_size)
        self._core.mem_write(RAM, PAINT * chip.ram_size)
        for region in chip.bus.REGIONS:
            base = region.start
            self._core.mmio_map(base, len(region), self._load, base, self._store, base)
        for address, data in elf.segments:
            if not FLASH <= address <= FLASH + chip.flash_size - len(data):
                raise ValueError("not linked for this chip's flash")
            self._core.mem_write(address, data)
            # Unicorn ignores SEV, and an executor whose task wakes itself would sleep for ever.
            for sev in (address + match.start() for match in re.finditer(SEV, data)):
                self._core.hook_add(UC_HOOK_CODE, self._signal, begin=sev, end=sev)
        self._core.reg_write(SP, self._vector(0))

    def run(self, limit):
        """Runs until the time `limit`, or a fault that the core cannot go on from."""
        pc = self._vector(RESET_VECTOR)
        try:
            while self._timeline.now < limit:
                pc, hint = self._execute(pc)
                if hint in (WFE, WFI):
                    self._sleep(hint, limit)
                elif hint is None and self._is_stuck():
                    if DEAD_ENDS.search(place := self._elf.name_at(pc)):
                        self._board.fault(f"the firmware halted in {place}")
                    self._timeline.advance_to(limit)
        except UcError as error:
            self._board.fault(f"{error} in {self._elf.name_at(self._core.reg_read(PC))}")

    def peak_stack(self):
        statics = self._elf.address_of("__sheap", default=RAM) - RAM
        return len(self._ram()[statics:].lstrip(PAINT))

    def _execute(self, pc):
        """Runs a slice. Gives where it stopped, and the hint instruction that stopped it if any."""
        failure = None
        try:
            self._core.emu_start(pc | THUMB, RETURN.start, count=SLICE)
        except UcError as error:
            failure = error
        pc = self._core.reg_read(PC)
        self._spend(self._cycles.pause(pc))
        last = None if pc in RETURN else bytes(self._core.mem_read(pc - 2, 2))
        # Unicorn reports some hints as invalid instructions, once it is past them.
        if last in (YIELD, WFE, WFI):
            return pc, last
        if failure:
            raise failure
        return pc, None

    def _sleep(self, hint, limit):
        woken = hint == WFE and self._event
        while (irq := self._bus.pending_interrupt()) is None:
            if woken or self._timeline.now >= limit:
                break
            self._timeline.advance_to(min(self._timeline.next_due(), limit))
        self._event = False
        if irq is not None and not self._core.reg_read(PRIMASK):
            self._handle(irq)

    def _handle(self, irq):
        context = self._core.context_save()
        self._core.reg_write(SP, self._core.reg_read(SP) - EXCEPTION_FRAME & ~7)
        self._core.reg_write(LR, RETURN.start | THUMB)
        pc, _ = self._execute(self._vector(FIRST_IRQ_VECTOR + irq))
        if pc not in RETURN:
            self._board.fault(f"the handler of interrupt {irq} does not return")
        self._core.context_restore(context)

    def _is_stuck(self):
        """Whether the core has been in exactly this state before, so that it loops for ever."""
        registers = (self._core.reg_read(register) for register in (PC, *range(R0, R0 + 13)))
        state = hash((*registers, self._ram()))
        seen = state in self._states
        self._states.add(state)
        return seen

    def _ram(self):
        return bytes(self._core.mem_read(RAM, self._ram_size))

    def _vector(self, index):
        return struct.unpack("<I", self._core.mem_read(FLASH + 4 * index, 4))[0]

    def _spend(self, cycles):
        self._timeline.advance_to(self._timeline.now + cycles * self._timeline.cycle)

    def _reach_access(self):
        """Brings the time up to the instruction that makes an access, and gives its address."""
        pc = self._core.reg_read(PC)
        self._spend(self._cycles.take(pc))
        self._states.clear()
        return pc

    def _load(self, _core, offset, size, base):
        return self._bus.load(base + offset, size, instruction=self._reach_access())

    def _store(self, _core, offset, size, value, base):
        self._reach_access()
        self._bus.store(base + offset, size, value)

    def _signal(self, *_):
        self._event = True
