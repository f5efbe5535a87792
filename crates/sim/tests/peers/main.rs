//! Drivers that others wrote draw the right picture on the simulator.

mod lcd;
mod oled;
mod oled_async;
mod support;
mod tft;
