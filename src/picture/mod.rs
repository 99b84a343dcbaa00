//! Staircases and real varieties as plain geometry, which knows no canvas.

mod camera;
mod contour;
mod equation;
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
pub use plane::PlaneView;
pub use raster::render;
pub use shape::{Align, Ink, Shape};
pub use staircase::{Corner, Staircase};
pub use variety::{Plot, System};
pub use window::Window;
