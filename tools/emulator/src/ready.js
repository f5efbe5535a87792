// The only chip behaviour outside the chip models: the T6963C's answer to a status read.

import { GPIOPinState } from 'rp2040js';

/**
 * How long a write keeps the chip busy: 32 or 16 clocks of a 240x64 panel's 2.46 MHz, rounded up.
 * The chip model reports a write that comes any sooner.
 */
const BUSY_NANOS = { command: 13100, data: 6600 };

/** Makes the GPIOs in `status` read high during a read strobe, unless the chip is busy. */
export function answerReady({ gpio, clock }, [rd, wr, cd, ...status]) {
  let readyAt = 0;
  gpio[wr].addListener((state, before) => {
    if (state !== GPIOPinState.High || before !== GPIOPinState.Low) return;
    readyAt = clock.nanos + BUSY_NANOS[gpio[cd].outputValue ? 'command' : 'data'];
  });
  gpio[rd].addListener((state) => {
    const ready = state === GPIOPinState.Low && clock.nanos >= readyAt;
    for (const pin of status) gpio[pin].setInputValue(ready);
  });
}
