//! Writing RAM past the frame and the console: bytes, bits and glyphs.

use dotglass_core::{
    Refusal,
    driver::{Effect, Layout, Setting, Steps},
};

use crate::{Config, Ram, Region, memory::GLYPH_ROWS, opcode, requests::resend_if};

/// Writes bytes to RAM as they are.
///
/// The driver keeps no copy: set it again if it fails, and after a reinit. On the page drawn, the
/// next flush puts the frame back; in the text, the next [`Console`](crate::Console) that is set
/// sends all of its cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WriteRam<'a> {
    /// Where they go.
    pub to: Ram,
    /// As many as the region has room for.
    pub bytes: &'a [u8],
}

/// Sets or resets one bit of RAM, without reading its byte. It lasts as a [`WriteRam`] does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WriteBit {
    /// The byte.
    pub to: Ram,
    /// 0 to 7.
    pub bit: u8,
    /// Whether it becomes 1.
    pub on: bool,
}

/// Gives consecutive character codes their shapes. The codes need [room](crate::GlyphRoom).
///
/// The driver keeps no copy: set them again if that fails, and after a reinit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyphs<'a> {
    /// The code of the first shape.
    pub first: u8,
    /// A byte for each row, top first. The leftmost dot is bit 7, or bit 5 with FS high.
    pub shapes: &'a [[u8; GLYPH_ROWS as usize]],
}

impl Config {
    /// Checks a write of `len` bytes, and notes whose bytes it overwrites.
    fn store_write(&mut self, layout: &Layout, to: Ram, len: usize) -> Result<Effect, Refusal> {
        to.address(&self.map(layout), len)?;
        if matches!(to.region, Region::Text | Region::Attributes) {
            self.count_text_write();
        }
        Ok(resend_if(to.region == Region::Page(self.pages.drawn)))
    }
}

impl Setting<Config> for WriteRam<'_> {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        chip.store_write(layout, self.to, self.bytes.len())
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        let Self { to, bytes } = *self;
        let (Ok(address), [_, ..]) = (to.address(&chip.map(layout), bytes.len()), bytes) else {
            return;
        };
        chip.point_at(address, out);
        match to.access.step() {
            None => chip.write_run(bytes, out),
            Some(step) => {
                for &byte in bytes {
                    chip.send(&[byte], opcode::WRITE | step, out);
                }
            }
        }
    }
}

impl Setting<Config> for WriteBit {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        Refusal::OutOfRange.unless(u32::from(self.bit) < u8::BITS)?;
        chip.store_write(layout, self.to, 1)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        if let Ok(address) = self.to.address(&chip.map(layout), 1) {
            let opcode = if self.on { opcode::BIT_SET } else { opcode::BIT_RESET };
            chip.point_at(address, out);
            chip.send(&[], opcode | self.bit, out);
        }
    }
}

impl Glyphs<'_> {
    fn write(&self, chip: &Config) -> Result<WriteRam<'_>, Refusal> {
        let offset = chip.glyph_room.offset(self.first).ok_or(Refusal::OutOfRange)?;
        Ok(WriteRam { to: Ram::new(Region::Glyphs, offset), bytes: self.shapes.as_flattened() })
    }
}

impl Setting<Config> for Glyphs<'_> {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        self.write(chip)?.store(chip, layout)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Steps) {
        if let Ok(write) = self.write(chip) {
            write.steps(chip, layout, out);
        }
    }
}
