//! The list of scenes.

use embedded_graphics::prelude::Point;

use crate::screen::{Drawn, Font, Screen, Shorthand};
use crate::{basic, shapes, words};

/// A backdrop, and the frames that are drawn over it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scene {
    /// Nothing is drawn.
    Idle,
    /// The whole screen flips between paper and ink.
    Fill,
    /// A full-screen bitmap of noise, new in every frame.
    Image,
    /// A dashboard whose clock is overdrawn in place.
    Clock,
    /// The same dashboard, cleared and drawn whole in every frame.
    Redraw,
    /// Two indicators blink in opposite corners.
    Corners,
    /// A ball is erased and drawn a little further on.
    Sprite,
    /// A menu is cleared and drawn whole, with its highlight one row further.
    Menu,
    /// A scrolling line chart under a fixed title.
    Chart,
    /// A screen full of text scrolls by a line.
    Log,
    /// A round gauge is cleared and drawn whole, with its needle further on.
    Dial,
    /// Scattered stars drift sideways.
    Points,
    /// The bars of a spectrum rise and fall.
    Bars,
    /// The edges of a turning cube.
    Wireframe,
    /// A grid of icons is overdrawn in place, and a third of them change.
    Icons,
    /// A page of proportional text moves on by a word.
    Prose,
    /// A column of readings is overdrawn in place.
    Table,
    /// Transparent lines in the 5x8 font.
    Text5x8,
    /// Transparent lines in the 6x10 font.
    Text6x10,
    /// Transparent lines in the 10x20 font.
    Text10x20,
    /// Opaque lines in the 5x8 font.
    Opaque5x8,
    /// Opaque lines in the 6x10 font.
    Opaque6x10,
    /// Opaque lines in the 10x20 font.
    Opaque10x20,
    /// A one-bit image off the page grid.
    Tile,
    /// A screen full of text is cleared and drawn whole, and only a counter changes. It is in no suite.
    Status,
}

/// The scenes that a mean is taken over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suite {
    /// Each leans on one thing that a driver does.
    Basic,
    /// Whole screens, with changes all over them.
    Busy,
    /// Text or an image and nothing else, for the time that drawing them takes.
    Drawing,
}

impl Suite {
    /// Every suite, in the order of a run.
    pub const ALL: [Self; 3] = [Self::Basic, Self::Busy, Self::Drawing];
    /// Those on which drivers are compared with their peers.
    pub const COMPARED: [Self; 2] = [Self::Basic, Self::Busy];

    /// Its scenes, in the order of a run.
    pub const fn scenes(self) -> &'static [Scene] {
        use Scene::*;
        match self {
            Self::Basic => &[Idle, Fill, Image, Clock, Redraw, Corners, Sprite, Menu, Chart],
            Self::Busy => &[Log, Dial, Points, Bars, Wireframe, Icons, Prose, Table],
            Self::Drawing => {
                &[Text5x8, Text6x10, Text10x20, Opaque5x8, Opaque6x10, Opaque10x20, Tile]
            }
        }
    }
}

impl Scene {
    /// Every scene, in the order of a run.
    pub fn all() -> impl Iterator<Item = Self> {
        Suite::ALL.iter().flat_map(|suite| suite.scenes()).copied().chain([Self::Status])
    }

    pub(crate) fn backdrop<S: Screen>(self, s: &mut S) -> Drawn<S> {
        s.clear()?;
        match self {
            Self::Idle | Self::Clock | Self::Corners => basic::dashboard(s, 0),
            Self::Chart => s.label("Pressure, hPa", Point::zero(), S::INK),
            Self::Table => words::table_backdrop(s).and_then(|()| self.frame(s, 0)),
            _ => self.frame(s, 0),
        }
    }

    pub(crate) fn frame<S: Screen>(self, s: &mut S, n: i32) -> Drawn<S> {
        // Through a pointer, so that the scenes are not inlined into one function.
        let draw: fn(&mut S, i32) -> Drawn<S> = match self {
            Self::Idle => return Ok(()),
            Self::Fill => basic::fill,
            Self::Image => basic::image,
            Self::Clock => basic::clock,
            Self::Redraw => basic::redraw,
            Self::Corners => basic::corners,
            Self::Sprite => basic::sprite,
            Self::Menu => basic::menu,
            Self::Chart => basic::chart,
            Self::Log => words::log,
            Self::Dial => shapes::dial,
            Self::Points => shapes::points,
            Self::Bars => shapes::bars,
            Self::Wireframe => shapes::wireframe,
            Self::Icons => shapes::icons,
            Self::Prose => words::prose,
            Self::Table => words::table,
            Self::Text5x8 => |s, n| words::lines(s, n, Font::Tiny, None),
            Self::Text6x10 => |s, n| words::lines(s, n, Font::Small, None),
            Self::Text10x20 => |s, n| words::lines(s, n, Font::Large, None),
            Self::Opaque5x8 => |s, n| words::lines(s, n, Font::Tiny, Some(S::PAPER)),
            Self::Opaque6x10 => |s, n| words::lines(s, n, Font::Small, Some(S::PAPER)),
            Self::Opaque10x20 => |s, n| words::lines(s, n, Font::Large, Some(S::PAPER)),
            Self::Tile => shapes::tile,
            Self::Status => words::status,
        };
        draw(s, n)
    }
}
