//! Panels of an odd size, off the centre of RAM, whose place, mirrors and voltage vary one by one.

use dotglass_sim::{Chip, Interface, Module, Sim, Step};
use dotglass_st7565r::{
    Bias, Config, Contrast,
    Direction::{self, Normal, Reversed},
    Glass, Panel, Ratio, St7565r,
    format::MonoPages,
    panel,
};

use crate::scene::{assert_every_orientation, scene, spi};

const GLASS: Glass = Glass::new(101, 53).at(9, 3);

const fn mirrors(segments: Direction, commons: Direction) -> Config {
    let mut config = Config::DEFAULT;
    (config.segments, config.commons) = (segments, commons);
    config
}

panel! {
    struct Plain: Config, MonoPages { glass: GLASS, config: mirrors(Normal, Normal) }
    struct Moved: Config, MonoPages { glass: GLASS.at(30, 10), config: Plain::CONFIG }
    struct ChipMirrorsX: Config, MonoPages { glass: GLASS, config: mirrors(Reversed, Normal) }
    struct ChipMirrorsY: Config, MonoPages { glass: GLASS, config: mirrors(Normal, Reversed) }
    struct CoreMirrorsX: Config, MonoPages { glass: GLASS.mirror_x(), config: Plain::CONFIG }
    struct CoreMirrorsY: Config, MonoPages { glass: GLASS.mirror_y(), config: Plain::CONFIG }
    struct LowVoltage: Config, MonoPages {
        glass: GLASS,
        config: {
            let mut config = Plain::CONFIG;
            (config.bias, config.ratio, config.contrast) = (Bias::Seventh, Ratio(2), Contrast(0x11));
            config
        },
    }
}

fn module(segment: u16, common: u16) -> Module {
    Module::custom(Chip::St7565r, 101, 53).with_offset(segment, common)
}

fn assert_fits<P: Panel<Chip = Config, Format = MonoPages>>(panel: P, module: Module) -> Sim {
    let sim = Sim::new(module, Interface::Spi4).unwrap();
    let mut display = St7565r::builder(spi(&sim), panel).init(&mut sim.delay()).unwrap();
    assert_every_orientation(&sim, &mut display, scene);
    sim
}

#[test]
fn one_offset_serves_all_eight_orientations() {
    assert_fits(Plain, module(9, 3));
    assert_fits(Moved, module(30, 10));
}

#[test]
fn the_chip_mirrors_either_axis() {
    // The chip mirrors all 132 by 64 of its RAM, so the glass is as far from the other edge.
    assert_fits(ChipMirrorsX, module(132 - 101 - 9, 3).with_mirrors(true, false));
    assert_fits(ChipMirrorsY, module(9, 64 - 53 - 3).with_mirrors(false, true));
}

#[test]
fn the_core_mirrors_either_axis() {
    assert_fits(CoreMirrorsX, module(9, 3).with_mirrors(true, false));
    assert_fits(CoreMirrorsY, module(9, 3).with_mirrors(false, true));
}

fn commands(sim: &Sim) -> Vec<u8> {
    let mut commands = Vec::new();
    for (_, step) in sim.trace().steps() {
        if let Step::Command(bytes) = step {
            commands.extend(bytes);
        }
    }
    commands
}

#[test]
fn the_voltage_changes_its_three_commands_and_nothing_else() {
    let usual = commands(&assert_fits(Plain, module(9, 3)));
    let low = commands(&assert_fits(LowVoltage, module(9, 3)));
    assert_eq!(usual.len(), low.len());
    let mut changes: Vec<_> = usual.into_iter().zip(low).filter(|(a, b)| a != b).collect();
    changes.sort_unstable();
    changes.dedup();
    // The volume's parameter, the ratio and the bias.
    assert_eq!(changes, [(0x22, 0x11), (0x25, 0x22), (0xA2, 0xA3)]);
}
