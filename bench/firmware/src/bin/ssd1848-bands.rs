#![no_std]
#![no_main]

bench_firmware::image!(ssd1848, bands);
