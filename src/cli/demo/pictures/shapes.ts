/** The pieces of an SVG of 1500 by 1000. */

export const [CREAM, WOOD, DARK_WOOD, INK] = ['#fbf5e9', '#c8935f', '#8a5a3c', '#2f3e46'];
export const [CLAY, OCHRE, TEAL, LEAF] = ['#cf6a4c', '#e9b44c', '#2f7f7b', '#5b8e63'];

export function svg(content: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1500" height="1000">${content}</svg>`;
}

export function rect(x: number, y: number, width: number, height: number, fill: string, radius = 0): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
}

export function oval(x: number, y: number, radius: number, fill: string, upright = radius): string {
  return `<ellipse cx="${x}" cy="${y}" rx="${radius}" ry="${upright}" fill="${fill}"/>`;
}

export function shape(path: string, fill: string): string {
  return `<path d="${path}" fill="${fill}"/>`;
}

export function stroke(path: string, colour: string, width: number): string {
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
}

export function ring(x: number, y: number, radius: number, colour: string, width: number): string {
  return `<circle cx="${x}" cy="${y}" r="${radius}" fill="none" stroke="${colour}" stroke-width="${width}"/>`;
}

/** Moves the parts' origin to `x` and `y`, and scales them around it. */
export function placed(x: number, y: number, scale: number, ...parts: string[]): string {
  return `<g transform="translate(${x} ${y}) scale(${scale})">${parts.join('')}</g>`;
}

export function times(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join('');
}

export function shadow(x: number, y: number, radius: number): string {
  return oval(x, y, radius, '#2f3e4622', 10 + radius / 25);
}
