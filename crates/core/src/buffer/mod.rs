//! Where pixels wait between drawing and sending.

mod bands;
mod direct;
mod frames;
mod store;
mod unbuffered;

pub(crate) use self::store::{Next, Outgoing, Store};
pub use self::{
    bands::Bands,
    direct::Direct,
    frames::{Dirty, Frames, Shadow},
    store::{Buffer, FrameBuffer},
    unbuffered::Unbuffered,
};
