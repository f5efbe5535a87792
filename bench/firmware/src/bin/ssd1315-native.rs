#![no_std]
#![no_main]

bench_firmware::image!(ssd1315, native);
