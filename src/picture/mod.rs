//! Staircases and real varieties as plain geometry, which knows no canvas.

mod camera;
mod fan;
mod shape;
mod staircase;
pub mod variety;

pub use camera::Camera;
pub use fan::FanPicture;
pub use shape::{Align, Ink, Name, Script, Shape};
pub use staircase::{Corner, Lights, Point, Slice, Staircase, StaircaseView, point, points};
