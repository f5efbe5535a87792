//! The modules that the driver knows.
//!
//! All are the HTG9696A, whose datasheet leaves open where its glass lies in RAM. The
//! [crate's page](crate#which-preset) says how to choose. Define any other with [`panel!`]:
//!
//! ```
//! use dotglass_ssd1848::{Commons, Config, Direction, Glass, format::Gray2Rows, panel};
//!
//! panel! {
//!     /// Glass on every output of the chip, in their order.
//!     struct Mine: Config, Gray2Rows {
//!         glass: Glass::new(130, 130),
//!         config: {
//!             let mut config = Config::DEFAULT;
//!             config.segments = Direction::Normal;
//!             config.commons = Commons::InOrder;
//!             config.first_common = 0;
//!             config
//!         },
//!     }
//! }
//! ```

use dotglass_core::{
    Direction, Glass,
    format::{Gray2Rows, Gray2RowsReversed, MonoRows8},
    panel,
};

use crate::config::Config;

const GLASS_96: Glass = Glass::new(96, 96);

/// The glass is on SEG129 to SEG34, from left to right.
const ON_ITS_SEGMENTS: Glass = GLASS_96.at(34, 0).mirror_x();

const UNREVERSED: Config = Config { segments: Direction::Normal, ..Config::DEFAULT };

panel! {
    /// HTG9696A, with the maker's init, under the most likely reading, B: reversing the columns
    /// mirrors all 132 pixels of a row of RAM, so the two without a segment come first.
    pub struct Htg9696a: Config, Gray2Rows {
        glass: GLASS_96.at(2, 0),
        config: Config::DEFAULT,
    }

    /// HTG9696A under reading A: reversing the columns mirrors the 130 segments alone.
    pub struct Htg9696aReadingA: Config, Gray2Rows {
        glass: GLASS_96,
        config: Config::DEFAULT,
    }

    /// HTG9696A under reading C: reversing the columns mirrors the bytes, but not the pixels in each.
    pub struct Htg9696aReadingC: Config, Gray2RowsReversed {
        glass: GLASS_96.at(2, 0),
        config: Config::DEFAULT,
    }

    /// HTG9696A with the columns in their own order and the mirror done while drawing. It departs
    /// from the maker's init, and suits all three readings, given that pixel n drives SEG n.
    pub struct Htg9696aUnreversed: Config, Gray2Rows {
        glass: ON_ITS_SEGMENTS,
        config: UNREVERSED,
    }

    /// HTG9696A in black and white. No source reverses the columns in mono mode, so neither does this.
    pub struct Htg9696aMono: Config, MonoRows8 {
        glass: ON_ITS_SEGMENTS,
        config: UNREVERSED,
    }
}
