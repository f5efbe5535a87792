//! The SSD1325 and SSD1327.
#![no_std]
#![no_main]

use dotglass_ssd1325::{panels::*, ssd1325::*, ssd1327::*, *};
use no_panic::{any, hal, modes, program, requests};

type Older = Ssd1325<Nhd2712864, hal::I8080>;
type Newer = Ssd1327<Grove96x96, hal::Interface>;

macro_rules! common {
    ($display:ty) => {{
        requests!(set($display): Contrast, Inverted, AllOn, AllOff, StartLine, DisplayOffset);
        requests!(set($display): Clock, Precharge, PrechargeVoltage, Vcomh, StopScroll);
        requests!(perform($display): Sleep, Wake, PowerOff);
        requests!(send_raw($display): u8);
    }};
}

program!(
    modes::frames::<Nhd2712864, hal::Spi4, &mut Dirty<_>>(),
    modes::frames::<Grove96x96, hal::Interface, &mut Shadow<_>>(),
    modes::bands::<Oled128x128, hal::Spi3>(),
    common!(Older),
    requests!(set(Older): CurrentRange, GraySteps, RowPeriod, Compensation, ssd1325::Scroll),
    requests!(perform(Older): DrawRectangle, CopyArea),
    requests!(read(Older): Status),
    requests!(read_into(Older): Ram),
    common!(Newer),
    requests!(set(Newer): GrayTable, SecondPrecharge, Gpio, Lock, ssd1327::Scroll),
    requests!(perform(Newer): Regulator),
    requests!(read_into(Ssd1327<Oled128x128, hal::I8080>): Ram),
    Area::new(any(), any()),
    DrawRectangle::filled(any(), any()).wait_us(any()),
    DrawRectangle::outline(any(), any()),
    CopyArea::new(any(), any(), any()).wrapping().inverted().wait_us(any()),
);
