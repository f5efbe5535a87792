"""Each chip's core, memory and peripherals."""

from typing import NamedTuple

from unicorn import UC_ARCH_ARM, UC_MODE_MCLASS, UC_MODE_THUMB, Uc, arm_const

from .bus import Bus
from .peripherals.dma import Dma
from .peripherals.gpio import PortF103, PortF411
from .peripherals.i2c import I2c
from .peripherals.peripheral import Peripheral
from .peripherals.rcc import Pwr, RccF103, RccF411
from .peripherals.spi import Spi
from .peripherals.timer import Timer

KIB = 1024


class Chip(NamedTuple):
    core: Uc
    bus: Bus
    flash_size: int
    ram_size: int


def cortex(model):
    core = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
    core.ctl_set_cpu_model(model)
    return core


def f103(board):
    """The STM32F103C8 of a Blue Pill."""
    core, bus = cortex(arm_const.UC_CPU_ARM_CORTEX_M3), Bus(board)
    flash = bus.attach(0x4002_2000, Peripheral(board))
    rcc = bus.attach(0x4002_1000, RccF103(board, flash))
    a = bus.attach(0x4001_0800, PortF103(board, "A"), gate=(rcc, rcc.APB2ENR, 2))
    b = bus.attach(0x4001_0C00, PortF103(board, "B"), gate=(rcc, rcc.APB2ENR, 3))
    bus.attach(0x4001_3000, Spi(board, rcc, a), gate=(rcc, rcc.APB2ENR, 12))
    bus.attach(0x4000_5400, I2c(board, rcc, b), gate=(rcc, rcc.APB1ENR, 21))
    return Chip(core, bus, flash_size=64 * KIB, ram_size=20 * KIB)


def f411(board):
    """The STM32F411CE of a Black Pill."""
    core, bus = cortex(arm_const.UC_CPU_ARM_CORTEX_M4), Bus(board)
    flash, pwr = bus.attach(0x4002_3C00, Peripheral(board)), Pwr(board)
    rcc = bus.attach(0x4002_3800, RccF411(board, flash, pwr))
    bus.attach(0x4000_7000, pwr, gate=(rcc, rcc.APB1ENR, 28))
    a = bus.attach(0x4002_0000, PortF411(board, "A"), gate=(rcc, rcc.AHB1ENR, 0))
    bus.attach(0x4002_0400, PortF411(board, "B"), gate=(rcc, rcc.AHB1ENR, 1))
    spi = bus.attach(0x4001_3000, Spi(board, rcc, a), gate=(rcc, rcc.APB2ENR, 12))
    bus.attach(0x4002_6400, Dma(board, spi, core), gate=(rcc, rcc.AHB1ENR, 22))
    bus.attach(0x4000_0000, Timer(board, rcc, "apb1", irq=28), gate=(rcc, rcc.APB1ENR, 0))
    bus.attach(0x4000_0400, Timer(board, rcc, "apb1", irq=29), gate=(rcc, rcc.APB1ENR, 1))
    bus.attach(0x4000_0800, Timer(board, rcc, "apb1", irq=30), gate=(rcc, rcc.APB1ENR, 2))
    bus.attach(0x4000_0C00, Timer(board, rcc, "apb1", irq=50), gate=(rcc, rcc.APB1ENR, 3))
    bus.attach(0x4001_4000, Timer(board, rcc, "apb2", irq=24), gate=(rcc, rcc.APB2ENR, 16))
    return Chip(core, bus, flash_size=512 * KIB, ram_size=128 * KIB)


CHIPS = {"f103": f103, "f411": f411}
