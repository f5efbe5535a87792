//! Replays captures that the tests make themselves.

mod animation;
mod buses;
mod channels;
mod files;
mod formats;
mod i2c;
mod properties;
mod rough;
mod scene;
mod wave;
