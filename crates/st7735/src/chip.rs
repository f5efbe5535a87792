//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::{
        Interface::{self, I8080, M6800, Spi3, Spi4},
        Timing,
    },
    driver::{
        Addressing, Chip, Layout, Plain, Shows, Steps, Waits, Window,
        dcs::{self, Dcs, Mapping, Modes},
    },
    format::{Color12, Color16, Color18, Indexed},
};

use crate::{Config, RamSize, ScrollTotal, Variant, opcode, reset_values};

impl Shows<Color12> for Config {}
impl Shows<Color16> for Config {}
impl Shows<Color18> for Config {}
impl<const BITS: u32> Shows<Indexed<BITS>> for Config {}

impl Chip for Config {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = &[Spi4, Spi3, I8080, M6800];

    // The slower of the original's and the ST7735S's figures.
    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (15, 75);
        (timing.write_pulse, timing.write_rest) = (50, 50);
        (timing.read_pulse, timing.read_rest) = (355, 150);
        timing
    };

    const SERIAL_READS: bool = true;

    #[inline]
    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        dcs::wake_from_reset(self, out);
        self.send_registers(layout, out);
        let cells = self.ram.width() / layout.cell_width.max(1);
        self.clear(layout, Window::sized(cells, self.ram.height()), out);
    }

    fn start(&self, _: &Layout, out: &mut impl Waits) {
        self.send_display_on(out);
    }

    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        dcs::resync(out);
        self.send_registers(layout, out);
        self.send_display_on(out);
    }

    fn refresh(&self, layout: &Layout, out: &mut impl Steps) {
        dcs::resync(out);
        dcs::send_common(self, layout, out);
        let [rates, power] = reset_values::of(self.variant, self.ram);
        let replaced = |opcode| match opcode {
            opcode::GAMMA_POSITIVE | opcode::GAMMA_NEGATIVE => self.gamma_tables.is_some(),
            _ => self.kept.holds(self.variant.slots(), opcode),
        };
        dcs::send_layers(&[rates, power, self.init_commands()], replaced, out);
        self.send_own(out);
        self.send_display_on(out);
    }

    fn resume(&self, layout: &Layout, out: &mut impl Waits) {
        dcs::resume(self, layout, out);
    }

    fn command(&self, opcode: u8, parameters: &[u8], out: &mut impl Steps) {
        dcs::send(opcode, parameters, out);
    }

    #[inline]
    fn addressing(&self, _: &Layout) -> Addressing {
        dcs::ADDRESSING
    }

    fn open(
        &self,
        layout: &Layout,
        previous: Option<Window>,
        window: Window,
        out: &mut impl Steps,
    ) {
        dcs::open(layout, previous, window, out);
    }
}

impl Config {
    /// Sets every register that differs from its reset value, but the display's switch.
    fn send_registers(&self, layout: &Layout, out: &mut impl Steps) {
        dcs::send_common(self, layout, out);
        dcs::send_all(self.init_commands().iter().copied(), out);
        self.send_own(out);
    }

    /// Sends what goes on top of the init set.
    fn send_own(&self, out: &mut impl Steps) {
        if let Some(tables) = self.gamma_tables {
            tables.send(out);
        }
        if let Some(table) = self.color_table {
            table.send(out);
        }
        self.kept.send(self.variant.slots(), out);
    }
}

impl Dcs for Config {
    // ST7735S datasheet, pages 145 and 150.
    const EXCLUSIVE_MODES: bool = true;

    fn modes(&self) -> &Modes {
        &self.modes
    }

    fn modes_mut(&mut self) -> &mut Modes {
        &mut self.modes
    }

    #[inline]
    fn mapping(&self) -> Mapping {
        let inverts = self.inverted.0 != self.negative_glass;
        Mapping::new(self.columns, self.rows, self.color_order, inverts)
    }

    fn ram_lines(&self) -> u16 {
        self.ram.height()
    }

    fn scroll_lines(&self) -> Result<u16, Refusal> {
        Refusal::Unsupported.unless(matches!(self.variant, Variant::Unknown | Variant::St7735s))?;
        Ok(match self.scroll_total {
            ScrollTotal::RamHeight => self.ram.height(),
            ScrollTotal::Lines162 => RamSize::Ram132x162.height(),
        })
    }

    fn ram_dummy_clocks(&self) -> u8 {
        self.ram_dummy_clocks
    }
}
