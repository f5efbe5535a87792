// Runs the processor until the run ends, and measures its stack and its cycles.

import { RP2040 } from 'rp2040js';
import { FLASH, boot } from './boot.js';
import { Log } from './log.js';
import { answerReady } from './ready.js';
import { watchI2c, watchPins, watchSpi } from './wires.js';

const CYCLE_NANOS = 8;
/** How far a sleeping processor skips at most, so that the limits are still looked at. */
const SLEEP_NANOS = 1e6;
const WATCHDOG = 0x40058000;
const SCRATCH = { mark: 0x0c, argument: 0x10 };
const SP = 13;

export class Machine {
  #mcu = new RP2040();
  #log = new Log(this.#mcu.clock);
  #options;
  #logPins;
  /** The cycles spent at each halfword of flash since the last mark, when profiling. */
  #cycles;
  #stackTop;
  #lowestSinceMark;
  #lowest;
  #ending;

  /** `options` are those of the command line, with times in nanoseconds. */
  constructor(elf, options) {
    const mcu = this.#mcu;
    const size = boot(mcu, elf);
    this.#options = options;
    this.#cycles = options.profile ? new Float64Array(size >> 1) : null;
    this.#stackTop = this.#lowest = this.#lowestSinceMark = mcu.core.SP;

    this.#logPins = watchPins(mcu, this.#log);
    for (const unit of [0, 1]) {
      watchSpi(mcu, this.#log, unit);
      watchI2c(mcu, this.#log, unit);
    }
    if (options.ready) answerReady(mcu, options.ready);
    this.#watchMarks();
    this.#watchProcessor();
  }

  #watchMarks() {
    const watchdog = this.#mcu.findPeripheral(WATCHDOG);
    const write = watchdog.writeUint32.bind(watchdog);
    write(SCRATCH.argument, this.#options.argument);
    watchdog.writeUint32 = (offset, value) => {
      if (offset === SCRATCH.mark) this.#mark(value >>> 0);
      write(offset, value);
    };
  }

  #watchProcessor() {
    const mcu = this.#mcu;
    mcu.onBreak = () => this.#fault('a breakpoint or an undefined instruction');
    mcu.logger = {
      debug() {},
      warn() {},
      error: (_, message) => this.#fault(message),
      // rp2040js only logs SEV, and an async executor whose task wakes itself would sleep for ever.
      info(_, message) {
        if (message === 'SEV') mcu.core.eventRegistered = true;
      },
    };
  }

  #fault(cause) {
    console.error(`fault near ${this.#mcu.core.PC.toString(16)}: ${cause}`);
    this.#ending = 'fault';
  }

  #mark(value) {
    const [top, now] = [this.#stackTop, this.#mcu.core.SP];
    this.#cycles?.forEach((count, index) => {
      if (count > 0) this.#log.note('cycles', FLASH + 2 * index, count);
    });
    this.#cycles?.fill(0);
    this.#log.note('mark', value, top - now, top - this.#lowestSinceMark);
    this.#lowest = Math.min(this.#lowest, this.#lowestSinceMark);
    this.#lowestSinceMark = now;
    if (value === this.#options.untilMark) this.#ending = 'mark';
  }

  #step() {
    const { core, clock } = this.#mcu;
    if (core.waiting) {
      clock.tick(clock.nextAlarm ? Math.min(clock.nanosToNextAlarm, SLEEP_NANOS) : SLEEP_NANOS);
      return;
    }
    const address = core.PC;
    if (address < FLASH) return this.#fault('a call into the boot ROM, which is not emulated');
    const cycles = core.executeInstruction();
    this.#logPins();
    if (this.#cycles) this.#cycles[(address - FLASH) >> 1] += cycles;
    if (core.registers[SP] < this.#lowestSinceMark) this.#lowestSinceMark = core.registers[SP];
    clock.tick(cycles * CYCLE_NANOS);
  }

  run() {
    const { clock } = this.#mcu;
    const { timeLimit, untilIdle } = this.#options;
    while (!this.#ending) {
      this.#step();
      if (clock.nanos >= timeLimit) this.#ending ??= 'time';
      if (clock.nanos - this.#log.lastActivity >= untilIdle) this.#ending ??= 'idle';
    }
    const peak = this.#stackTop - Math.min(this.#lowest, this.#lowestSinceMark);
    this.#log.note('end', this.#ending, peak);
    this.#log.flush();
  }
}
