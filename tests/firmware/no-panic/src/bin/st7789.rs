//! The ST7789, in each colour depth.
#![no_std]
#![no_main]

use dotglass_st7789::{panels::*, *};
use no_panic::{any, hal, modes, program, requests};

type Tft = St7789<Tft240x280, hal::BitBang4>;

program!(
    modes::frames::<Tft240x320, hal::Spi4, &mut Dirty<_>>(),
    modes::frames::<rgb444::Tft135x240, hal::Spi3, &mut Shadow<_>>(),
    modes::bands::<rgb666::Tft170x320, hal::WriteOnly8080>(),
    modes::direct::<Tft240x240, hal::Spi4>(),
    requests!(set(Tft): Inverted, DisplayOn, Idle, Partial, Scroll, NormalMode, Tearing),
    requests!(set(Tft): GammaCurve, &GammaTables, FrameRate, LowPowerRates, Porch, Voltage),
    requests!(set(Tft): Backlight, Brightness, MinimumBrightness, Enhancement),
    requests!(perform(Tft): Sleep, Wake, PowerOff),
    requests!(read(Tft): Id, Id1, Status, Scanline, BrightnessStatus),
    requests!(read_into(Tft): Ram),
    InitSet::custom(any()),
);
