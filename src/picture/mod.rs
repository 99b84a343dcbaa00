//! Staircases and real varieties as plain geometry, which knows no canvas.

mod camera;
mod contour;
mod equation;
mod fan;
mod mesh;
mod plane;
mod raster;
mod shape;
mod staircase;
#[cfg(test)]
mod tests;
mod tracing;
mod variety;
mod window;
mod zeros;

pub use camera::Camera;
pub use fan::FanPicture;
pub use plane::PlaneView;
pub use raster::render;
pub use shape::{Align, Ink, Script, Shape};
pub use staircase::{Corner, Lights, Point, Slice, Staircase, StaircaseView, point, points};
pub use variety::{Plot, System};
pub use window::Window;
