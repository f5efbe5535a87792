#![no_std]
#![no_main]

bench_firmware::image!(t6963c, full_frame);
