//! Each fault of the page: a real driver with one wrong setting, and with its cure.

use dotglass_core::{
    Color, Direction, Display, Glass, Inverted, Panel, TestCard,
    bus::I8080,
    driver::{Chip, Link},
    format::Color16,
    panel,
};
use dotglass_sim::{
    Blank, ColumnReversal, Interface, Line, Module, Picture, Sim,
    hal::{Delay, Pin, Port},
};
use dotglass_ssd1315::{ComPins, panels::Oled128x64};
use dotglass_ssd1848::panels::{Htg9696a, Htg9696aReadingC};
use dotglass_st7565r::panels::Dogm132;
use dotglass_st7735::{
    ColorOrder,
    panels::{Htm0144a01, Tft80x160Inverted},
};
use dotglass_t6963c::panels::{fs_high, fs_low};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

use crate::{Outcome, figure::side_by_side};

/// The test card on one module, before and after a cure.
pub(crate) struct Fault {
    name: &'static str,
    /// The source text of the cure, which the page must quote.
    pub(crate) cure: &'static str,
    pub(crate) wrong: Sim,
    /// Why the fault leaves the glass dark, if it does.
    #[cfg_attr(not(test), expect(dead_code, reason = "the tests hold `wrong` to it"))]
    pub(crate) blank: Option<Blank>,
    #[cfg_attr(not(test), expect(dead_code, reason = "the tests hold it to `right`"))]
    pub(crate) cured: Sim,
    /// The card, drawn with no driver and no chip.
    pub(crate) right: Picture,
}

impl Fault {
    /// The place of its figure among the docs.
    pub(crate) fn file(&self) -> String {
        format!("images/fault-{}.png", self.name)
    }

    pub(crate) fn figure(&self) -> Picture {
        side_by_side([&self.wrong.picture(), &self.right])
    }
}

/// A [`Fault`] that a field of the config, another glass or another preset cures.
macro_rules! fault {
    ($name:literal, $module:expr, $panel:path, $config:ident.$field:ident = $wrong:expr => $cure:expr) => {
        fault!(@ $name, $module, stringify!($config.$field = $cure),
            ($panel, |$config| $config.$field = $wrong), ($panel, |$config| $config.$field = $cure))
    };
    ($name:literal, $module:expr, $panel:path: $format:ty, glass: $wrong:expr => $cure:expr) => {{
        panel! {
            struct Wrong: <$panel as Panel>::Chip, $format { glass: $wrong, config: <$panel>::CONFIG }
            struct Cured: <$panel as Panel>::Chip, $format { glass: $cure, config: <$panel>::CONFIG }
        }
        fault!(@ $name, $module, stringify!($cure), (Wrong, |_| ()), (Cured, |_| ()))
    }};
    ($name:literal, $module:expr, $wrong:path => $cure:path) => {
        fault!(@ $name, $module, stringify!($cure), ($wrong, |_| ()), ($cure, |_| ()))
    };
    (@ $name:literal, $module:expr, $text:expr, ($wrong:expr, $spoil:expr), ($cured:expr, $cure:expr)) => {{
        let module = $module;
        Fault {
            name: $name,
            cure: $text,
            wrong: show(&module, $wrong, $spoil)?,
            blank: None,
            cured: show(&module, $cured, $cure)?,
            right: reference(&module, $cured),
        }
    }};
}

pub(crate) fn all() -> Outcome<Vec<Fault>> {
    let named = Module::named;
    Ok(vec![
        fault!("sh1106", named("oled-128x64-sh1106")?,
            Oled128x64 => dotglass_sh1106::panels::Oled128x64),
        Fault {
            blank: Some(Blank::NoChargePump),
            ..fault!("ssd1306", named("oled-128x64")?,
                dotglass_sh1106::panels::Oled128x64 => dotglass_ssd1315::panels::Oled128x64)
        },
        fault!("offset", named("htm0144a01")?, Htm0144a01: Color16,
            glass: Glass::new(128, 128) => Glass::new(128, 128).at(2, 3)),
        fault!("mirror", named("dogm132")?, Dogm132,
            config.segments = Direction::Normal => Direction::Reversed),
        fault!("com-pins", named("oled-128x64")?, Oled128x64,
            config.com_pins = ComPins::Sequential => ComPins::Alternating),
        fault!("color-order", named("htm0144a01")?, Htm0144a01,
            config.color_order = ColorOrder::Rgb => ColorOrder::Bgr),
        fault!("inversion", named("tft-80x160-inverted")?, Tft80x160Inverted,
            config.negative_glass = false => true),
        fault!("gray-order", named("htg9696a")?, Htg9696a,
            config.inverted = Inverted(true) => Inverted(false)),
        fault!("pixel-order", named("htg9696a")?.with_column_reversal(ColumnReversal::Bytes),
            Htg9696a => Htg9696aReadingC),
        fault!("fs", named("nhd-24064wg-fs6")?, fs_low::Nhd24064wg => fs_high::Nhd24064wg),
    ])
}

/// The one bus that every chip has.
type Bus = I8080<Port, Pin, Pin, Delay, Pin, Pin>;

/// Draws the card on `module` through the driver of `panel`, with this `change` to its config.
fn show<P: Panel>(module: &Module, panel: P, change: fn(&mut P::Chip)) -> Outcome<Sim>
where
    Bus: Link<<P::Chip as Chip>::Protocol, Error: std::fmt::Debug>,
    TestCard<Color<P>>: Drawable<Color = Color<P>>,
{
    let sim = Sim::new(module.clone(), Interface::I8080)?;
    let [dc, wr, cs, rd, reset] =
        [Line::Dc, Line::Wr, Line::Cs, Line::Rd, Line::Reset].map(|line| sim.pin(line));
    let bus = I8080::new(sim.port(), dc, wr, sim.delay()).cs(cs).rd(rd);
    let builder = Display::builder(bus, panel).reset_pin(reset).configure(change);
    let mut display = builder.init(&mut sim.delay())?;
    TestCard::new().draw(&mut display)?;
    display.flush()?;
    Ok(sim)
}

fn reference<P: Panel>(module: &Module, _: P) -> Picture
where
    Color<P>: Into<Rgb888>,
    TestCard<Color<P>>: Drawable<Color = Color<P>>,
{
    let mut canvas = module.canvas();
    let Ok(_) = TestCard::new().draw(&mut canvas);
    canvas.into_picture()
}
