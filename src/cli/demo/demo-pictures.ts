import sharp from 'sharp';

/** A JPEG of hills under a sky, in colours of its own for each number. It has no text, so it needs no fonts. */
export function drawPicture(number: number): Promise<Buffer> {
  const hue = (200 + number * 47) % 360;
  const hill = (top: number, bend: number, lightness: number): string =>
    `<path d="M0 ${top} Q300 ${top - bend} 600 ${top} T1200 ${top} V800 H0Z" fill="hsl(${hue}, 40%, ${lightness}%)"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="800">
    <rect width="1200" height="800" fill="hsl(${hue}, 70%, 85%)"/>
    <circle cx="${250 + number * 110}" cy="200" r="90" fill="hsl(45, 100%, 70%)"/>
    ${hill(450, 220, 55)}${hill(560, -160, 40)}${hill(680, 120, 25)}
  </svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 85 }).toBuffer();
}
