#![no_std]
#![no_main]

bench_firmware::image!(ssd1315_i2c, dirty);
