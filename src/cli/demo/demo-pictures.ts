import sharp from 'sharp';

const [WIDTH, HEIGHT] = [600, 400];

/** A JPEG of hills under a sun, in a shape and a colour of its own for each number. */
export function drawPicture(number: number): Promise<Buffer> {
  const pixels = Buffer.alloc(WIDTH * HEIGHT * 3);
  for (let x = 0; x < WIDTH; x++) {
    const ridges = [0, 1, 2].map(
      (hill) => 215 + 60 * hill + 35 * Math.sin(x / (130 - 30 * hill) + number + 2 * hill),
    );
    for (let y = 0; y < HEIGHT; y++) {
      const hills = ridges.filter((ridge) => y > ridge).length;
      const isSun = hills === 0 && Math.hypot(x - 125 - 55 * number, y - 100) < 45;
      pixels.set(
        isSun ? [255, 250, 235] : [170 - 45 * hills, 210 - 45 * hills, 240 - 50 * hills],
        (y * WIDTH + x) * 3,
      );
    }
  }
  return sharp(pixels, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } })
    .resize(2 * WIDTH)
    .modulate({ hue: number * 50 })
    .jpeg({ quality: 85 })
    .toBuffer();
}
