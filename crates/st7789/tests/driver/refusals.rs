//! The edges of each range. A refusal sends nothing and changes nothing.

use dotglass_rig::script::Script;
use dotglass_st7789::{
    Refusal::{Geometry, OutOfRange},
    driver::Setting,
    *,
};

use crate::rig::{Scripted, Small, scripted};

#[track_caller]
fn refuses((script, tft): &mut (Script, Scripted), setting: impl Setting<Config>) {
    let before = *tft.config();
    assert_eq!(script.expect(&[], || tft.set(setting)), Err(OutOfRange.into()));
    assert_eq!(*tft.config(), before);
}

#[track_caller]
fn init_refuses<P: dotglass_st7789::Panel<Chip = dotglass_st7789::Config>>(
    why: Refusal,
    change: impl FnOnce(Builder<Small, Script>) -> Builder<P, Script>,
) {
    let script = Script::default();
    let builder = change(St7789::builder(script.clone(), Small));
    let failure = script.expect(&[], || builder.init(&mut script.clone())).unwrap_err();
    assert_eq!(failure.error, why.into());
}

#[test]
fn values_past_their_range_are_refused() {
    let bench = &mut scripted();
    let rate = |line_period| FrameRate { line_period, polarity: Polarity::Dots };
    refuses(bench, rate(32));
    for (idle, partial, divider) in [(32, 0, 1), (0, 32, 1), (0, 0, 0), (0, 0, 3), (0, 0, 16)] {
        refuses(bench, LowPowerRates { idle: rate(idle), partial: rate(partial), divider });
    }
    for (front, back) in [(0, 1), (1, 0), (128, 1), (1, 128)] {
        refuses(bench, Porch { front, back });
    }
    for voltage in [
        Voltage::Gates { high: 8, low: 0 },
        Voltage::Gates { high: 0, low: 8 },
        Voltage::Vcom(64),
        Voltage::VcomOffset(64),
        Voltage::Vrh(40),
        Voltage::Vdv(64),
        Voltage::Supplies { avdd: 3, avcl: 0, vdds: 0 },
        Voltage::Supplies { avdd: 0, avcl: 4, vdds: 0 },
        Voltage::Supplies { avdd: 0, avcl: 0, vdds: 4 },
    ] {
        refuses(bench, voltage);
    }
    refuses(bench, &GammaTables { positive: [8; 14], negative: [0; 14] });
    refuses(bench, &GammaTables { positive: [0; 14], negative: [32; 14] });
    refuses(bench, Scroll::up(280));
    refuses(bench, Partial { first: 0, last: 280 });
}

#[test]
fn an_offset_must_keep_the_glass_within_ram() {
    for (left, top) in [(229, 0), (0, 301), (u16::MAX, u16::MAX)] {
        init_refuses(Geometry, |builder| builder.offset(left, top));
    }
}

#[test]
fn an_init_set_reaches_neither_common_commands_nor_the_non_volatile_memory() {
    for opcode in [0x11, 0xAF, 0xEC, 0xFA, 0xFC, 0xFE] {
        let commands = vec![(0xBB, &[7][..]), (opcode, &[])].leak();
        let set = Box::leak(Box::new(InitSet::custom(commands)));
        init_refuses(OutOfRange, |builder| builder.configure(|it| it.init_set = Some(set)));
    }
}
