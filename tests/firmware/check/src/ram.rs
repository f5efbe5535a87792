//! The RAM that firmware takes before it runs.

/// Where RAM starts on a Cortex-M.
const RAM: u32 = 0x2000_0000;
// Offsets in a 32-bit ELF file's header, and in an entry of its table of segments.
const TABLE: usize = 28;
const COUNT: usize = 44;
const ADDRESS: usize = 8;
const SIZE_IN_MEMORY: usize = 20;
const ENTRY: usize = 32;

/// The bytes of all the `static`s in `elf`, or `None` if it is cut short.
pub(crate) fn statics(elf: &[u8]) -> Option<u32> {
    let word = |at: usize| Some(u32::from_le_bytes(*elf.get(at..)?.first_chunk()?));
    let count = u16::from_le_bytes(*elf.get(COUNT..)?.first_chunk()?);
    let entries = (word(TABLE)? as usize..).step_by(ENTRY).take(count.into());
    let size = |at| if word(at + ADDRESS)? >= RAM { word(at + SIZE_IN_MEMORY) } else { Some(0) };
    entries.map(size).sum()
}
