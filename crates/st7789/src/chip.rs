//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::{
        Interface::{self, I8080, Spi3, Spi4},
        Timing,
    },
    driver::{
        Addressing, Chip, Layout, Plain, Shows, Steps, Waits, Window,
        dcs::{self, Dcs, Mapping, Modes},
    },
    format::{Color12, Color16, Color18, Indexed},
};

use crate::{Config, GammaTables, config::SLOTS, init_set::RESET_VALUES, opcode};

const RAM_WIDTH: u16 = 240;
const RAM_HEIGHT: u16 = 320;

impl Shows<Color12> for Config {}
impl Shows<Color16> for Config {}
impl Shows<Color18> for Config {}
impl<const BITS: u32> Shows<Indexed<BITS>> for Config {}

impl Chip for Config {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = &[Spi4, Spi3, I8080];

    // Datasheet pages 41 to 44. The serial clock is that for reading.
    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (15, 75);
        (timing.write_pulse, timing.write_rest) = (33, 33);
        (timing.read_pulse, timing.read_rest) = (355, 95);
        timing
    };

    const SERIAL_READS: bool = true;

    #[inline]
    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        Refusal::Geometry.unless(layout.fits(RAM_WIDTH, RAM_HEIGHT))?;
        Refusal::OutOfRange.unless(self.init_set.is_none_or(|set| set.harmless))?;
        self.gamma_tables.map_or(Ok(()), GammaTables::check)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        dcs::wake_from_reset(self, out);
        self.send_registers(layout, out);
        let cells = RAM_WIDTH / layout.cell_width.max(1);
        self.clear(layout, Window::sized(cells, RAM_HEIGHT), out);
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
        let replaced = |opcode| match opcode {
            opcode::GAMMA_POSITIVE | opcode::GAMMA_NEGATIVE => self.gamma_tables.is_some(),
            _ => self.kept.holds(SLOTS, opcode),
        };
        dcs::send_layers(&[RESET_VALUES, self.init_commands()], replaced, out);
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
        self.kept.send(SLOTS, out);
    }
}

impl Dcs for Config {
    // Datasheet pages 187, 213, 219 and 224.
    const EXCLUSIVE_MODES: bool = false;
    const TEARING_LOCKS: bool = true;
    const RGB_PORT_DEPTH: u8 = 0x50;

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
        RAM_HEIGHT
    }

    fn ram_dummy_clocks(&self) -> u8 {
        self.ram_dummy_clocks
    }
}
