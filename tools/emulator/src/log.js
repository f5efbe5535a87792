// The event log: a line per event, as `DELAY KIND FIELD...`. DELAY is the nanoseconds since the line
// before. Numbers are hexadecimal, and a set of pins is a mask with GPIO 0 as its lowest bit.
//
//   pins DRIVEN HIGH               the GPIOs that are outputs, and those of them that are high
//   spi CLOCK DATA HERTZ BITS      the pins, rate and length of the words that follow
//   w WORD                         an SPI word has been sent
//   i2c CLOCK DATA HERTZ           the pins and rate of the I2C events that follow
//   start ADDRESS, b BYTE, stop    an I2C write
//   cycles ADDRESS COUNT           spent on one instruction since the last mark
//   mark VALUE STACK PEAK          the bytes of stack in use, and the most since the last mark
//   end REASON PEAK                REASON is mark, idle, time or fault; PEAK is of the whole run

import { writeSync } from 'node:fs';

const STDOUT = 1;
const CHUNK = 1 << 16;

export class Log {
  #clock;
  #text = '';
  #time = 0;
  #route = '';

  /** When a pin or a bus last moved, in nanoseconds. */
  lastActivity = Infinity;

  constructor(clock) {
    this.#clock = clock;
  }

  /** Logs an event. */
  note(kind, ...fields) {
    const now = Math.round(this.#clock.nanos);
    this.#text += `${(now - this.#time).toString(16)} ${kind}`;
    for (const field of fields) this.#text += ` ${field.toString(16)}`;
    this.#text += '\n';
    this.#time = now;
    if (this.#text.length >= CHUNK) this.flush();
  }

  /** Logs an event on the wires. */
  activity(kind, ...fields) {
    this.lastActivity = this.#clock.nanos;
    this.note(kind, ...fields);
  }

  /** Logs where the next serial event goes, unless the last one went there too. */
  route(...fields) {
    const route = fields.join();
    if (route !== this.#route) this.note(...fields);
    this.#route = route;
  }

  /** Blocks until the reader has taken everything: a stream would queue the whole run in memory. */
  flush() {
    let bytes = Buffer.from(this.#text, 'latin1');
    this.#text = '';
    while (bytes.length > 0) {
      try {
        bytes = bytes.subarray(writeSync(STDOUT, bytes));
      } catch (error) {
        if (error.code === 'EPIPE') process.exit(1);
        if (error.code !== 'EAGAIN') throw error;
      }
    }
  }
}
