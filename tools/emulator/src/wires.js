// Logs the GPIO, SPI and I2C peripherals, and gives each transfer the time that it takes.

import { GPIOPinState, I2CMode } from 'rp2040js';

const IO_BANK0 = 0x40014000;
const FUNCTION = { spi: 1, i2c: 3, pwm: 4 };
/** Which signal of which peripheral a GPIO can carry: the RP2040 datasheet's function table. */
const SIGNALS = {
  spi: (gpio) => ({ unit: (gpio >> 3) & 1, signal: [null, null, 'clock', 'data'][gpio & 3] }),
  i2c: (gpio) => ({ unit: (gpio >> 1) & 1, signal: ['data', 'clock'][gpio & 1] }),
};
/** Eight bits and the acknowledge. */
const I2C_BYTE_CLOCKS = 9;
/** What the I2C block adds to its high and low counts, besides the spike filter. */
const I2C_EXTRA_CYCLES = 8;
const IC_INTR_MASK = 0x30;

/** Logs the outputs. Call the result after each instruction: a port write is then one event. */
export function watchPins(mcu, log) {
  let [driven, high, changed] = [0, 0, false];
  for (const pin of mcu.gpio) {
    pin.addListener((state) => {
      // A dimmed backlight would never let the run go idle.
      if (pin.functionSelect === FUNCTION.pwm) return;
      const bit = 1 << pin.index;
      changed ||= pin.outputEnable || (driven & bit) !== 0;
      high = state === GPIOPinState.High ? high | bit : high & ~bit;
      driven = pin.outputEnable ? driven | bit : driven & ~bit;
    });
  }
  return () => {
    if (changed) log.activity('pins', driven, high);
    changed = false;
  };
}

/** The masks of the GPIOs that carry a peripheral's `clock` and `data`, kept up to date. */
function followPins(mcu, bus, unit) {
  const masks = { clock: 0, data: 0 };
  const bank = mcu.findPeripheral(IO_BANK0);
  const write = bank.writeUint32.bind(bank);
  bank.writeUint32 = (offset, value) => {
    write(offset, value);
    masks.clock = masks.data = 0;
    for (const { index, functionSelect } of mcu.gpio) {
      const can = SIGNALS[bus](index);
      if (functionSelect === FUNCTION[bus] && can.unit === unit && can.signal) {
        masks[can.signal] |= 1 << index;
      }
    }
  };
  return masks;
}

/** Logs each word of SPI peripheral `unit` as its last bit leaves. */
export function watchSpi(mcu, log, unit) {
  const spi = mcu.spi[unit];
  const pins = followPins(mcu, 'spi', unit);
  let word;
  const sent = mcu.clock.createAlarm(() => {
    log.route('spi', pins.clock, pins.data, Math.round(spi.clockFrequency), spi.dataBits);
    log.activity('w', word);
    spi.completeTransmit(0);
  });
  spi.onTransmit = (value) => {
    word = value;
    sent.schedule((spi.dataBits * 1e9) / spi.clockFrequency);
  };
}

/** Logs the writes of I2C peripheral `unit`. Reads find nobody there. */
export function watchI2c(mcu, log, unit) {
  const i2c = mcu.i2c[unit];
  const pins = followPins(mcu, 'i2c', unit);
  const hertz = () =>
    mcu.clkSys / (i2c.sclHighPeriod + i2c.sclLowPeriod + i2c.spikelen + I2C_EXTRA_CYCLES);
  const after = (clocks, event, complete) => {
    const done = mcu.clock.createAlarm(() => {
      log.route('i2c', pins.clock, pins.data, Math.round(hertz()));
      log.activity(...event);
      complete();
    });
    done.schedule((clocks * 1e9) / hertz());
  };
  i2c.onConnect = (address, mode) => {
    if (mode === I2CMode.Read) i2c.completeConnect(false);
    else after(1 + I2C_BYTE_CLOCKS, ['start', address], () => i2c.completeConnect(true));
  };
  i2c.onWriteByte = (byte) => after(I2C_BYTE_CLOCKS, ['b', byte], () => i2c.completeWrite(true));
  i2c.onStop = () => after(1, ['stop'], () => i2c.completeStop());

  // rp2040js ignores writes to the mask, and an async driver would wait for its interrupt for ever.
  const write = i2c.writeUint32.bind(i2c);
  i2c.writeUint32 = (offset, value) => {
    if (offset !== IC_INTR_MASK) return write(offset, value);
    i2c.intEnable = value;
    i2c.checkInterrupts();
  };
}
