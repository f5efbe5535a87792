//! The ST7735, in each colour depth.
#![no_std]
#![no_main]

use dotglass_st7735::{panels::*, *};
use no_panic::{any, hal, modes, program, requests};

type Tft = St7735<Htm0144a01, hal::BitBang4>;

program!(
    modes::frames::<Htm0144a01, hal::Spi4, &mut Dirty<_>>(),
    modes::frames::<rgb444::Tft80x160, hal::Spi3, &mut Shadow<_>>(),
    modes::bands::<rgb666::Tft128x160Green, hal::WriteOnly8080>(),
    modes::direct::<Htm0144a01, hal::Spi4>(),
    requests!(set(Tft): Inverted, DisplayOn, Idle, Partial, Scroll, NormalMode, Tearing),
    requests!(set(Tft): GammaCurve, &GammaTables, &ColorTable),
    requests!(set(Tft): FrameRate, InversionControl, PowerControl),
    requests!(perform(Tft): Sleep, Wake, PowerOff),
    requests!(send_raw(Tft): u8),
    requests!(read(Tft): Id, Id1, Id2, Id3, Status, PowerStatus, AccessStatus, DepthStatus),
    requests!(read(Tft): ImageStatus, SignalStatus, Diagnostics),
    requests!(read_into(Tft): Ram),
    Scroll::up(any()).fixed(any(), any()),
    InitSet::custom(any()),
);
