//! A picture in the terminal, two pixels to a character.

use std::{env, io};

use dotglass_sim::Picture;
use image::imageops::{self, FilterType};
use image::{Rgb, RgbImage};
use terminal_size::{Width, terminal_size_of};

const UPPER_HALF_BLOCK: char = '▀';
const FOREGROUND: u8 = 38;
const BACKGROUND: u8 = 48;
const END_OF_ROW: &str = "\x1b[0m\n";

/// A terminal that can show a picture.
#[derive(Clone, Copy, Debug)]
pub(super) struct Terminal {
    columns: u32,
    colors: Colors,
}

#[derive(Clone, Copy, Debug)]
enum Colors {
    True,
    /// The 6x6x6 cube among 256 colours.
    Cube,
}

impl Terminal {
    /// Standard output, if it is a terminal with 256 colours or more and `NO_COLOR` is not set.
    pub(super) fn on_stdout() -> Option<Self> {
        let variable = |name| env::var(name).unwrap_or_default();
        let (Width(columns), _) = terminal_size_of(io::stdout())?;
        let colors = match (&*variable("COLORTERM"), &*variable("TERM")) {
            (_, "dumb") => return None,
            ("truecolor" | "24bit", _) => Colors::True,
            (_, name) if name.contains("256color") => Colors::Cube,
            _ => return None,
        };
        let columns = columns.into();
        variable("NO_COLOR").is_empty().then_some(Self { columns, colors })
    }

    /// The text that draws `picture`, scaled down if the terminal is too narrow.
    pub(super) fn preview(self, picture: &Picture) -> String {
        let (width, height) = (picture.width(), picture.height());
        let image = RgbImage::from_fn(width, height, |x, y| Rgb(picture.pixel(x, y)));
        let columns = self.columns.min(width);
        let rows = (height * columns / width).div_ceil(2);
        let image = imageops::resize(&image, columns, 2 * rows, FilterType::CatmullRom);
        let mut text = String::new();
        for row in 0..rows {
            for x in 0..columns {
                text += &self.colors.select(FOREGROUND, image[(x, 2 * row)]);
                text += &self.colors.select(BACKGROUND, image[(x, 2 * row + 1)]);
                text.push(UPPER_HALF_BLOCK);
            }
            text += END_OF_ROW;
        }
        text
    }
}

impl Colors {
    fn select(self, layer: u8, Rgb(color @ [red, green, blue]): Rgb<u8>) -> String {
        match self {
            Self::True => format!("\x1b[{layer};2;{red};{green};{blue}m"),
            Self::Cube => {
                // The cube begins at 16, and its levels are 0, 95, 135, 175, 215 and 255.
                let [red, green, blue] = color.map(|level| match level {
                    0..48 => 0,
                    48..115 => 1,
                    _ => (level - 35) / 40,
                });
                format!("\x1b[{layer};5;{}m", 16 + 36 * red + 6 * green + blue)
            }
        }
    }
}
