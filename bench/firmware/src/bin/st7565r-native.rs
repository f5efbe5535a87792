#![no_std]
#![no_main]

bench_firmware::image!(st7565r, native);
