//! Paints a plot in space into pixels, with no help from a graphics card.
//!
//! Curves and points are solid and go into a depth buffer. Surfaces are see-through, and are
//! laid over them from back to front.

use glam::{DVec3, UVec2, Vec2, Vec3, Vec4};

use super::tracing::Locus;
use super::{Camera, Ink, Plot};

/// Red, green and blue from 0 to 1.
pub type Colours<'a> = &'a dyn Fn(Ink) -> Vec3;

/// Rows of RGBA bytes. `scale` is the number of pixels to a unit of line width.
pub fn render(plot: &Plot, camera: Camera, size: UVec2, scale: f32, colours: Colours) -> Vec<u8> {
    let count = size.element_product() as usize;
    let mut image = Image { size, colour: vec![Vec4::ZERO; count], solid: vec![f32::MIN; count] };
    let projection = camera.projection(plot.window, size.as_dvec2());
    let place = |point: DVec3| projection(point).as_vec3();
    let opacity = if plot.each.len() > 1 { 0.42 } else { 0.8 };
    let own = plot.each.iter().map(|(number, locus)| (locus, colours(Ink::Element(*number)), opacity));
    let loci: Vec<(&Locus, Vec3, f32)> =
        own.chain(plot.common.iter().map(|locus| (locus, colours(Ink::Text), 0.45))).collect();

    let mut triangles = Vec::new();
    for &(locus, colour, opacity) in &loci {
        locus.points.iter().for_each(|&point| image.ball(place(point), 5.5 * scale, colour));
        for pair in locus.paths.iter().flat_map(|path| path.windows(2)) {
            let (a, b) = (place(pair[0]), place(pair[1]));
            let beads = (a.distance(b) * 1.5).ceil().max(1.0);
            (0..=beads as u32).for_each(|k| image.ball(a.lerp(b, k as f32 / beads), 2.8 * scale, colour));
        }
        let rotation = camera.rotation().as_mat3();
        let vertex = |&(position, normal): &(Vec3, Vec3)| {
            (place(position.as_dvec3()), (lit(colour, rotation * normal)).extend(1.0) * opacity)
        };
        let vertices: Vec<_> = locus.surface.vertices.iter().map(vertex).collect();
        triangles
            .extend(locus.surface.triangles.iter().map(|triangle| triangle.map(|i| vertices[i as usize])));
    }
    let mut order: Vec<_> = triangles
        .iter()
        .map(|corners| corners.iter().map(|corner| corner.0.z).sum::<f32>())
        .zip(&triangles)
        .collect();
    // A surface that two polynomials share keeps one order throughout.
    order.sort_by(|a, b| a.0.total_cmp(&b.0));
    order.into_iter().for_each(|(_, corners)| image.triangle(corners));

    let bytes = |pixel: &Vec4| match pixel.w > 0.0 {
        true => {
            ((pixel.truncate() / pixel.w).extend(pixel.w) * 255.0).to_array().map(|channel| channel as u8)
        }
        false => [0; 4],
    };
    image.colour.iter().flat_map(bytes).collect()
}

/// Either side of a surface takes the light, which comes from over the viewer's left shoulder.
fn lit(colour: Vec3, normal: Vec3) -> Vec3 {
    const LIGHT: Vec3 = Vec3::new(-0.36, -0.48, 0.8);
    const MIRROR: Vec3 = Vec3::new(-0.19, -0.253, 0.949);
    let diffuse = 0.6 * normal.dot(LIGHT).abs() + 0.4 * normal.z.abs();
    let gloss = 0.3 * normal.dot(MIRROR).abs().powi(40) + 0.3 * diffuse * diffuse;
    (colour * (0.5 + 0.6 * diffuse)).lerp(Vec3::ONE, gloss).min(Vec3::ONE)
}

struct Image {
    size: UVec2,
    /// Premultiplied by its opacity.
    colour: Vec<Vec4>,
    /// The nearness of the nearest solid thing.
    solid: Vec<f32>,
}

impl Image {
    /// The index and the centre of each pixel in a rectangle.
    fn pixels(&self, low: Vec2, high: Vec2) -> impl Iterator<Item = (usize, Vec2)> + use<> {
        let (low, high, width) =
            (low.round().as_uvec2(), high.round().as_uvec2().min(self.size), self.size.x);
        (low.y..high.y).flat_map(move |y| {
            (low.x..high.x).map(move |x| ((y * width + x) as usize, Vec2::new(x as f32, y as f32) + 0.5))
        })
    }

    fn ball(&mut self, centre: Vec3, radius: f32, colour: Vec3) {
        for (index, pixel) in self.pixels(centre.truncate() - radius, centre.truncate() + radius) {
            let offset = (pixel - centre.truncate()) / radius;
            let height = (1.0 - offset.length_squared()).sqrt();
            if centre.z + height * radius > self.solid[index] {
                self.solid[index] = centre.z + height * radius;
                self.colour[index] = colour.lerp(lit(colour, offset.extend(height)), 0.5).extend(1.0);
            }
        }
    }

    fn triangle(&mut self, corners: &[(Vec3, Vec4); 3]) {
        let [a, b, c] = corners.map(|corner| corner.0.truncate());
        let area = (b - a).perp_dot(c - a);
        for (index, pixel) in self.pixels(a.min(b).min(c), a.max(b).max(c)) {
            // Neighbours get exactly opposite values on a shared side, so no pixel is blended twice.
            let weights = Vec3::new(
                (b - pixel).perp_dot(c - pixel),
                (c - pixel).perp_dot(a - pixel),
                (a - pixel).perp_dot(b - pixel),
            ) / area;
            if weights.cmpge(Vec3::ZERO).all() && weights.is_finite() {
                let nearness = weights.dot(Vec3::from_array(corners.map(|corner| corner.0.z)));
                if nearness > self.solid[index] {
                    let paint =
                        corners[0].1 * weights.x + corners[1].1 * weights.y + corners[2].1 * weights.z;
                    // A curve stays legible through the surfaces in front of it.
                    let paint = if self.solid[index] > f32::MIN { paint * 0.45 } else { paint };
                    self.colour[index] = paint + self.colour[index] * (1.0 - paint.w);
                }
            }
        }
    }
}
