//! Small glass for each chip. It has an odd width and lies off centre, with its edges inside bytes.

use dotglass_core::format::{Color12, Color16, Gray2Rows, Gray4Rows, MonoPages, MonoRows8};
use dotglass_core::{Glass, panel};
use dotglass_ssd1315::panels::HtmOled096;
use dotglass_ssd1325::panels::{Grove96x96, Nhd2712864};
use dotglass_ssd1325::ssd1327::GrayTable;
use dotglass_ssd1848::panels::Htg9696a;
use dotglass_st7565r::panels::Htg12864;
use dotglass_st7735::panels::Htm0144a01;
use dotglass_t6963c::GlyphRoom;
use dotglass_t6963c::panels::fs_low;

panel! {
    pub(crate) struct SmallSsd1848: dotglass_ssd1848::Config, Gray2Rows {
        glass: Glass::new(27, 20).at(5, 0),
        config: Htg9696a::CONFIG,
    }

    pub(crate) struct SmallSt7565r: dotglass_st7565r::Config, MonoPages {
        glass: Glass::new(27, 32).at(9, 0),
        config: Htg12864::CONFIG,
    }

    pub(crate) struct SmallSsd1315: dotglass_ssd1315::Config, MonoPages {
        glass: Glass::new(27, 20).at(9, 0),
        config: HtmOled096::CONFIG,
    }

    pub(crate) struct SmallSt7735: dotglass_st7735::Config, Color16 {
        glass: Glass::new(21, 19).at(5, 8),
        config: Htm0144a01::CONFIG,
    }

    pub(crate) struct SmallSt7735Rgb444: dotglass_st7735::Config, Color12 {
        glass: SmallSt7735::GLASS,
        config: Htm0144a01::CONFIG,
    }

    pub(crate) struct SmallT6963c: dotglass_t6963c::Config, MonoRows8 {
        glass: Glass::new(29, 17),
        config: {
            let mut config = fs_low::Nhd24064wg::CONFIG;
            (config.ram_kib, config.glyph_room) = (2, GlyphRoom::None);
            // Enough for 32 clocks on the fastest bus.
            config.polls = 50;
            config
        },
    }

    pub(crate) struct SmallSsd1325: dotglass_ssd1325::ssd1325::Config, Gray4Rows {
        glass: Glass::new(15, 64).at(9, 0),
        config: Nhd2712864::CONFIG,
    }

    pub(crate) struct SmallSsd1327: dotglass_ssd1325::ssd1327::Config, Gray4Rows {
        glass: Glass::new(15, 96).at(21, 0),
        config: {
            let mut config = Grove96x96::CONFIG;
            config.extras.gray_table = GrayTable::Linear;
            config
        },
    }

    pub(crate) struct SmallSh1106: dotglass_sh1106::Config, MonoPages {
        glass: Glass::new(27, 20).at(9, 0),
        config: dotglass_sh1106::Config::DEFAULT,
    }

    pub(crate) struct SmallSt7789: dotglass_st7789::Config, Color16 {
        glass: Glass::new(29, 28).at(5, 8),
        config: dotglass_st7789::Config::DEFAULT,
    }
}
