// The command line, which the header of ../run describes.

import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Machine } from './machine.js';

const GPIO_COUNT = 30;
const NANOS_PER_MILLI = 1e6;

function number(text, limit = 2 ** 32) {
  if (!/^\d+$/.test(text) || text >= limit) throw new Error(`${text} is no number below ${limit}`);
  return Number(text);
}

function readyPins(list) {
  const pins = list.split(',').map((gpio) => number(gpio, GPIO_COUNT));
  if (pins.length < 4) throw new Error('--ready takes RD,WR,CD and at least one status pin');
  return pins;
}

function fromCommandLine() {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'until-mark': text,
      'until-idle': text,
      'time-limit': { ...text, default: '10000' },
      argument: { ...text, default: '0' },
      ready: text,
      profile: { type: 'boolean' },
    },
  });
  if (positionals.length !== 1) throw new Error('usage: run FIRMWARE.elf [OPTION...]');
  const optional = (name) => (name in values ? number(values[name]) : Infinity);
  return new Machine(readFileSync(positionals[0]), {
    untilMark: optional('until-mark'),
    untilIdle: optional('until-idle') * NANOS_PER_MILLI,
    timeLimit: number(values['time-limit']) * NANOS_PER_MILLI,
    argument: number(values.argument),
    ready: 'ready' in values && readyPins(values.ready),
    profile: values.profile,
  });
}

try {
  fromCommandLine().run();
} catch (error) {
  console.error(`emulator: ${error.message}`);
  process.exitCode = 1;
}
