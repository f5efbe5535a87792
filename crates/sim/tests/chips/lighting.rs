//! The time that an OLED's glass takes to light.

use std::time::Duration;

use dotglass_sim::{Chip, Module};

use crate::bench::Bench;

#[test]
fn an_oled_lights_some_time_after_it_is_switched_on() {
    for (chip, before, millis) in [
        (Chip::Ssd1306, "C 8d 14", 100),
        (Chip::Ssd1306b, "C 8d 14", 100),
        (Chip::Ssd1309, "C ae", 100),
        (Chip::Ssd1315, "C 8d 14", 100),
        (Chip::Ssd1325, "C ad 02", 100),
        (Chip::Ssd1327, "C ae", 200),
        (Chip::Sh1106, "C ad 8b", 150),
        (Chip::Sh1106, "C ad 8a", 50),
        (Chip::St7565r, "C 2f", 0),
    ] {
        let bench = Bench::new(Module::custom(chip, 128, 64));
        // To the nearest millisecond, as the bytes take some microseconds.
        let left = || (bench.sim.time_until_lit() + Duration::from_micros(500)).as_millis();
        bench.send("W 400000").send(before);
        assert_eq!(left(), 0, "{chip}");
        bench.send("C af");
        assert_eq!(left(), millis, "{chip}");
        bench.send("W 20000; C af");
        assert_eq!(left(), millis.saturating_sub(20), "{chip}");
        bench.send("C ae; C af");
        assert_eq!(left(), millis, "{chip}");
    }
}
