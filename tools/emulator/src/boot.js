// Does the boot ROM's job: puts the firmware in flash and starts it from its vector table.

export const FLASH = 0x10000000;
/** The vector table follows the second-stage boot loader, which has no flash chip to set up here. */
const VECTORS = FLASH + 0x100;

const ELF32_LITTLE_ENDIAN = '\x7fELF\x01\x01';
const HEADER = { segmentTable: 28, segmentCount: 44 };
const SEGMENT = { type: 0, offset: 4, address: 12, size: 16, next: 32 };
const LOADABLE = 1;

/** Loads `elf` into `mcu`, and gives the bytes of flash that it spans. */
export function boot(mcu, elf) {
  if (!elf.toString('latin1', 0, 16).startsWith(ELF32_LITTLE_ENDIAN)) {
    throw new Error('not a 32-bit ELF file');
  }
  let end = 0;
  for (let index = 0; index < elf.readUInt16LE(HEADER.segmentCount); index++) {
    const segment = elf.readUInt32LE(HEADER.segmentTable) + index * SEGMENT.next;
    const field = (name) => elf.readUInt32LE(segment + SEGMENT[name]);
    const [offset, start, size] = [field('offset'), field('address') - FLASH, field('size')];
    if (field('type') !== LOADABLE || size === 0) continue;
    if (start < 0 || start + size > mcu.flash.length) {
      throw new Error("not linked for the RP2040's flash");
    }
    mcu.flash.set(elf.subarray(offset, offset + size), start);
    end = Math.max(end, start + size);
  }
  mcu.core.VTOR = VECTORS;
  mcu.core.SP = mcu.readUint32(VECTORS);
  mcu.core.PC = mcu.readUint32(VECTORS + 4) & ~1;
  return end;
}
