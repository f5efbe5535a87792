//! The SSD1848.
#![no_std]
#![no_main]

use dotglass_ssd1848::{panels::*, *};
use no_panic::{hal, modes, program, requests};

type Lcd = Ssd1848<Htg9696a, hal::M6800>;

program!(
    modes::frames::<Htg9696a, hal::M6800, Dirty<_>>(),
    modes::frames::<Htg9696aReadingC, hal::Spi3Native, &mut Shadow<_>>(),
    modes::bands::<Htg9696aMono, hal::BitBang3>(),
    requests!(set(Lcd): Contrast, Gain, Bias, Currents, Compensation, FrameRate, LineInversion),
    requests!(set(Lcd): Grays, Inverted, StopOscillator, Partial, ScrollArea, ScrollStart),
    requests!(perform(Lcd): Sleep, Wake, PowerOff, Supply),
    requests!(send_raw(Lcd): u8),
    requests!(read(Lcd): Status),
    requests!(read_into(Lcd): Ram),
);
