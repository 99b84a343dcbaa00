import { CLASSIC, COLOURS, expect, pixels, test } from "./page.js";

const least = (points, axis) => points.reduce((so_far, point) => Math.min(so_far, point[axis]), Infinity);
const greatest = (points, axis) => points.reduce((so_far, point) => Math.max(so_far, point[axis]), -Infinity);

async function drag(page, canvas, [dx, dy]) {
  const { x, y, width, height } = await canvas.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await page.mouse.up();
}

test("the staircase gains the one square between x²y and x³ when −x² joins", async ({ app }) => {
  await app.open(CLASSIC);
  await expect(app.staircase).toHaveAccessibleName("Staircase with corners at x^3, x^2*y");
  await expect.poll(async () => (await pixels(app.staircase, COLOURS.shade, 2)).found.length).toBeGreaterThan(5000);
  expect((await pixels(app.staircase, COLOURS.fresh, 2)).found).toHaveLength(0);

  await app.click("Next step");
  await expect(app.staircase).toHaveAccessibleName("Staircase with its corner at x^2; x^2 is new; the lcm is x^3*y");
  const [shade, fresh, corner] = await Promise.all([COLOURS.shade, COLOURS.fresh, COLOURS.f3].map(async (colour) => (await pixels(app.staircase, colour, 2)).found));
  const [left, bottom] = [least(fresh, 0), greatest(fresh, 1)];
  expect(Math.abs(greatest(fresh, 0) - left - (bottom - least(fresh, 1)))).toBeLessThan(4);
  expect(fresh.length).toBeGreaterThan(600);
  expect(Math.abs(least(shade, 0) - left)).toBeLessThan(2);
  expect(Math.abs(greatest(shade, 1) - bottom)).toBeLessThan(2);
  expect(corner.some(([x, y]) => Math.hypot(x - left, y - bottom) < 3)).toBe(true);
});

test("pointing at a term lights its lattice point, and the reverse", async ({ app, page }) => {
  await app.open(`${CLASSIC}&step=1`);
  await app.atStep(1);
  const dot = async () => (await pixels(app.staircase, COLOURS.f3, 2)).found;
  await expect.poll(async () => (await dot()).length).toBeGreaterThan(50);
  const [x, y] = [least(await dot(), 0) + 6, greatest(await dot(), 1) - 6];
  const ring = async () => (await pixels(app.staircase, COLOURS.f2, 40)).found.filter((p) => Math.abs(Math.hypot(p[0] - x, p[1] - y) - 14) < 2).length;
  const term = app.shelf.locator('[data-at="2,0"]');
  expect(await ring()).toBeLessThan(10);
  await app.generators.focus();
  await term.hover();
  await expect.poll(ring).toBeGreaterThan(40);
  await expect(app.generators).toBeFocused();
  await app.generators.hover();
  await expect(term).toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  const box = await app.staircase.boundingBox();
  await page.mouse.move(box.x + x, box.y + y);
  await expect(term).toHaveCSS("background-color", "rgb(255, 229, 138)");
});

test("the circle is round, whole, and follows a pan and a zoom", async ({ app, page }) => {
  // The first window reaches from −2 to 2, so the radius is a quarter of its height.
  const isCircle = (zoom, shift) => async () => {
    const { width, height, found } = await pixels(app.variety, COLOURS.f1);
    const offsets = found.map(([x, y]) => [x - width / 2 - shift, y - height / 2]);
    const degrees = new Set(offsets.map(([x, y]) => Math.floor((Math.atan2(y, x) * 60) / Math.PI)));
    return degrees.size >= 116 && offsets.every(([x, y]) => Math.abs(Math.hypot(x, y) - (zoom * height) / 4) < 2.5);
  };
  await app.open("#task=plot&gens=x^2+y^2=1");
  await expect.poll(isCircle(1, 0)).toBe(true);
  await app.click("Zoom in");
  await expect.poll(isCircle(1.5, 0)).toBe(true);
  await drag(page, app.variety, [80, 0]);
  await expect.poll(isCircle(1.5, 80)).toBe(true);
});

test("the twisted cubic is the curve (t, t², t³) on two surfaces, from any side", async ({ app, page }) => {
  const isCubic = (azimuth, elevation) => async () => {
    const { width, height, found } = await pixels(app.variety, [45, 45, 50], 38);
    const scale = Math.min(width, height) / (1.62 * 4);
    const curve = Array.from({ length: 501 }, (_, k) => Math.cbrt(2) * (k / 250 - 1)).map((t) => {
      const [x, y, z] = [t, t * t, t * t * t];
      const [right, toward] = [y * Math.cos(azimuth) - x * Math.sin(azimuth), x * Math.cos(azimuth) + y * Math.sin(azimuth)];
      return [width / 2 + scale * right, height / 2 - scale * (z * Math.cos(elevation) - toward * Math.sin(elevation))];
    });
    const near = (points, reach) => (p) => points.some((q) => Math.hypot(p[0] - q[0], p[1] - q[1]) < reach);
    // The other dark pixels are the letters on the axes.
    return curve.every(near(found, 3)) && found.filter(near(curve, 5)).length > 0.9 * found.length;
  };
  await app.open("#task=plot&gens=y-x^2,z-x^3");
  await expect(app.variety).toHaveAccessibleName("Variety: a curve in this window");
  await expect.poll(isCubic(1.05, 0.38)).toBe(true);
  expect((await pixels(app.variety, [165, 195, 220], 20)).found.length).toBeGreaterThan(5000);
  expect((await pixels(app.variety, [215, 175, 150], 20)).found.length).toBeGreaterThan(3000);
  await drag(page, app.variety, [60, 24]);
  await expect.poll(isCubic(0.55, 0.58)).toBe(true);
});
