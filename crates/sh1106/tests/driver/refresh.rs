//! Where a refresh ends.

use dotglass_rig::mono::pattern;

use crate::features::oled;

#[test]
fn a_stopped_pump_takes_a_reinit() {
    let mut rig = oled();
    rig.display.send_raw(0xAE, &[0xAD, 0x8A]).unwrap();
    rig.display.refresh().unwrap();
    assert!(rig.sim.blank().is_some());
    rig.display.reinit(&mut rig.delay).unwrap();
    rig.shows(pattern);
}
