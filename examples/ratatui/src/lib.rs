//! What the examples have in common: a dashboard, and its picture.

use dotglass_sim::{Module, Picture};
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::Rgb888,
    prelude::*,
    primitives::Rectangle,
    text::{Baseline, Text},
};
use ratatui::{
    Frame,
    layout::{Constraint, Layout},
    style::Stylize,
    widgets::Paragraph,
};

/// A title bar above a reading.
pub fn dashboard(frame: &mut Frame, degrees: u8) {
    let [title, body] =
        frame.area().layout(&Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]));
    frame.render_widget(Paragraph::new("Boiler").white().on_blue(), title);
    frame.render_widget(Paragraph::new(format!("{degrees} degrees")).yellow(), body);
}

/// The dashboard, made without ratatui or a driver.
pub fn expected(module: Module, degrees: u8) -> Picture {
    let mut canvas = module.canvas::<Rgb888>();
    let Ok(()) =
        canvas.fill_solid(&Rectangle::new(Point::zero(), Size::new(240, 10)), Rgb888::BLUE);
    let reading = format!("{degrees} degrees");
    for (text, top, color) in [("Boiler", 0, Rgb888::WHITE), (&reading, 10, Rgb888::YELLOW)] {
        let style = MonoTextStyle::new(&FONT_6X10, color);
        let Ok(_) =
            Text::with_baseline(text, Point::new(0, top), style, Baseline::Top).draw(&mut canvas);
    }
    canvas.into_picture()
}
