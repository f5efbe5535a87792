//! What a refresh and a resume send, and what they mend.

use dotglass_rig::{faults::assert_recovered, mocks::waits, wiring};
use dotglass_sim::Interface;
use dotglass_st7735::{panels::Htm0144a01, *};

use crate::{
    rig::{self, plain},
    script::{GAMMA, Script},
};

const COMMON: &str = "00; 13; 3A 05; 38; 20; 36 C8; 34; 26 01;";

/// Holds a resume to `tuning`, and gives a display with no frame to send.
fn resumed(
    variant: Variant,
    tuning: &str,
) -> (Script, St7735<Htm0144a01, dotglass_rig::mocks::Mocked, Bands<Htm0144a01, 1>>) {
    let (mut script, bus) = Script::new();
    let builder = St7735::builder(bus, Htm0144a01).buffer(Bands::new());
    let builder = builder.configure(|config| config.variant = variant);
    let mut delay = waits(&[120_000]);
    let commands = format!("11; {COMMON} {tuning} {GAMMA} 29");
    let tft = script.expect(&commands, || builder.resume(&mut delay).unwrap());
    delay.done();
    (script, tft)
}

#[test]
fn a_stated_variant_gets_its_reset_values_back() {
    resumed(Variant::Unknown, "");
    resumed(
        Variant::St7735,
        "B1 02 2C 2D; B2 02 2C 2D; B3 02 2C 2D 02 2C 2D; B4 03; B6 15 00;
         C0 02 70; C1 05; C2 01 01; C3 02 07; C4 02 04; C5 51 4D; FC 11 15;",
    );
}

#[test]
fn refresh_sends_each_register_once_with_the_value_in_force() {
    let but_vcom = "B1 08 3B 3B; B2 08 3B 3B; B3 08 3B 3B 08 3B 3B; B4 07;
                    C0 A8 08 84; C1 C0; C2 0A 00; C3 8A 26; C4 8A EE;";
    let (mut script, mut tft) = resumed(Variant::St7735s, &format!("{but_vcom} C5 05; FC 80;"));
    let tables = &GammaTables { positive: [1; 16], negative: [2; 16] };
    let gamma = format!("E0{}; E1{};", " 01".repeat(16), " 02".repeat(16));
    script.expect(&gamma, || tft.set(tables).unwrap());
    script.expect("C5 0E", || tft.set(PowerControl(Circuit::Vcom, &[0x0E])).unwrap());
    let commands = format!("{COMMON} {but_vcom} FC 80; {gamma} C5 0E; 29");
    script.expect(&commands, || tft.refresh().unwrap());
}

#[test]
fn refresh_mends_a_glitch_and_wake_a_sleep_that_it_caused() {
    let (sim, mut tft) = rig::small_on(Interface::I8080, wiring::parallel);
    for seed in 0..60 {
        let expected = match seed % 3 {
            0 => tft.set(NormalMode).map(|()| plain(&sim)),
            1 => tft.set(Scroll::up(5).fixed(1, 2)).map(|()| rig::rolled(&sim, 5, 1, 2)),
            _ => (tft.set(Partial { first: 0, last: 4 }))
                .map(|()| rig::rows(&sim, |y| (y < 5).then_some(y))),
        };
        let status = tft.read(Status).unwrap();
        sim.glitch(seed);
        if !tft.read(PowerStatus).unwrap().awake {
            tft.wake(&mut sim.delay()).unwrap();
        }
        tft.refresh().unwrap();
        assert_recovered(&sim, &expected.unwrap());
        assert_eq!(tft.read(Status), Ok(status));
    }
}
