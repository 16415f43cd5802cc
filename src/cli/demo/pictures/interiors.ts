import { fir, landscape } from './landscape.js';
import {
  CLAY,
  CREAM,
  DARK_WOOD,
  INK,
  LEAF,
  OCHRE,
  oval,
  placed,
  rect,
  ring,
  shadow,
  shape,
  stroke,
  TEAL,
  times,
  WOOD,
} from './shapes.js';

export function doubleRoom(): string {
  return [
    placed(820, 110, 0.52, landscape('day'), fir(230, 1000, 1.7), fir(900, 1000, 1.3)),
    wall('#f1e4cf', [920, 150, 400, 420], 2),
    rect(870, 120, 80, 560, '#d9a88a', 16) +
      rect(1290, 120, 80, 560, '#d9a88a', 16) +
      stroke('M850 122H1390', DARK_WOOD, 12),
    rect(385, 190, 230, 160, DARK_WOOD, 6) + rect(397, 202, 206, 136, CREAM),
    shape('M412 324 475 232 520 290 545 264 588 324Z', TEAL) + oval(560, 232, 14, OCHRE),
    oval(560, 905, 500, '#e6d2b0', 62) + rect(235, 420, 530, 300, WOOD, 36),
    rect(215, 820, 30, 75, DARK_WOOD, 6) + rect(755, 820, 30, 75, DARK_WOOD, 6),
    rect(275, 510, 215, 115, '#ffffff', 40) + rect(510, 510, 215, 115, '#ffffff', 40),
    shape('M250 600H750L810 720V800H190V720Z', CREAM) + rect(435, 550, 130, 85, OCHRE, 26),
    shape('M217 665H783L815 725V830Q815 850 795 850H205Q185 850 185 830V725Z', TEAL),
    rect(185, 725, 630, 125, '#00000018', 18) + stroke('M190 790H810M190 812H810', '#fbf5e999', 6),
    rect(50, 640, 130, 105, DARK_WOOD, 10) +
      stroke('M68 745V810M162 745V810', DARK_WOOD, 12) +
      oval(115, 690, 8, OCHRE),
    lamp(115, 640, 60) + plant(1180, 860, 1),
  ].join('');
}

export function suite(): string {
  return [
    placed(150, 20, 0.8, landscape('day')),
    wall('#dfe8e2', [250, 100, 1000, 600], 3),
    rect(180, 70, 100, 690, CREAM, 18) +
      rect(1220, 70, 100, 690, CREAM, 18) +
      stroke('M160 72H1340', DARK_WOOD, 12),
    oval(750, 910, 560, '#efe0c4', 66) + stroke('M440 830V875M1060 830V875', DARK_WOOD, 22),
    rect(420, 590, 660, 200, '#b95b40', 50) +
      rect(410, 735, 680, 105, CLAY, 26) +
      stroke('M750 610V830', '#00000018', 5),
    rect(365, 670, 90, 170, '#dc7c5d', 38) + rect(1045, 670, 90, 170, '#dc7c5d', 38),
    rect(480, 640, 125, 105, OCHRE, 28) + rect(900, 640, 125, 105, CREAM, 28),
    stroke('M650 870 630 945M850 870 870 945', DARK_WOOD, 14) + rect(590, 850, 320, 26, DARK_WOOD, 13),
    rect(650, 830, 100, 20, TEAL, 4) + cup(820, 850, 0.45) + lamp(1380, 860, 380) + plant(130, 880, 1.25),
  ].join('');
}

export function balcony(): string {
  const chair = (x: number): string =>
    stroke(`M${x - 85} 820 ${x - 100} 950M${x + 85} 820 ${x + 100} 950`, INK, 16) +
    rect(x - 105, 620, 210, 200, CLAY, 50) +
    times(3, (i) => rect(x - 62 + i * 52, 620, 20, 200, '#fbf5e9aa')) +
    rect(x - 125, 795, 250, 40, '#a94f38', 20);
  const glass = (x: number): string =>
    shape(`M${x - 20} 700h40v26a20 20 0 0 1-40 0Z`, '#fff3cf') +
    stroke(`M${x} 745v32m-14 0h28`, '#fff3cf', 5);
  return [
    landscape('sunset'),
    railing(),
    stroke('M0 30Q375 210 750 30Q1125 210 1500 30', '#54415c', 4),
    times(10, (i) =>
      oval(75 + i * 150, 44 + 360 * (((i % 5) + 0.5) / 5) * (1 - ((i % 5) + 0.5) / 5), 14, '#fff3cf'),
    ),
    chair(430) + chair(1070) + stroke('M750 800V945M690 950H810', INK, 16) + rect(635, 780, 230, 22, INK, 11),
    glass(710) + glass(790) + plant(110, 960, 1.1),
  ].join('');
}

export function breakfast(): string {
  return [
    placed(0, -130, 1, landscape('day')),
    rect(0, 680, 1500, 320, CREAM) + times(13, (i) => rect(i * 120, 680, 60, 320, '#cf6a4c20')),
    times(3, (i) => rect(0, 710 + i * 110, 1500, 55, '#cf6a4c20')),
    shadow(330, 810, 150) + ring(205, 690, 52, TEAL, 20) + stroke('M430 730Q490 720 505 630', TEAL, 34),
    shape('M255 590H405Q470 700 430 810H230Q190 700 255 590Z', TEAL) +
      rect(250, 572, 160, 26, '#256864', 13) +
      oval(330, 560, 18, OCHRE),
    shadow(760, 900, 220) + oval(760, 875, 230, '#ffffff', 58) + oval(760, 872, 170, '#eee7da', 38),
    oval(640, 858, 40, '#c9863d', 26) + oval(880, 858, 40, '#c9863d', 26) + oval(692, 830, 50, '#dc9c48', 48),
    oval(828, 830, 50, '#dc9c48', 48) + oval(760, 815, 58, OCHRE, 64),
    shadow(1120, 880, 110) + oval(1120, 868, 115, '#ffffff', 22) + cup(1120, 865, 1.15),
    stroke('M1100 720q-22-28 0-54t0-54M1145 720q-22-28 0-54', '#ffffffbb', 8),
    shadow(1340, 790, 70) +
      stroke('M1340 660 1290 520M1340 660V470M1340 660 1395 530', LEAF, 7) +
      rect(1295, 640, 90, 150, CLAY, 36),
    daisy(1290, 520) + daisy(1340, 465) + daisy(1397, 528),
  ].join('');
}

/** A wall above a wooden floor, with an opening through which shows what was drawn before. */
function wall(
  colour: string,
  [x, y, width, height]: [number, number, number, number],
  panes: number,
): string {
  const opening = `M${x} ${y}v${height}h${width}v${-height}Z`;
  return [
    shape(`M0 0H1500V1000H0Z${opening}`, colour),
    stroke(
      opening + times(panes - 1, (i) => `M${x + ((i + 1) * width) / panes} ${y}v${height}`),
      '#ffffff',
      18,
    ),
    rect(0, 780, 1500, 220, '#d3a877') + rect(0, 760, 1500, 24, '#ffffff'),
    stroke('M0 835H1500M0 895H1500M0 962H1500', '#00000012', 4),
  ].join('');
}

function railing(): string {
  const [colour, floor] = ['#54415c', '#7a5560'];
  return (
    times(22, (i) => rect(10 + i * 70, 690, 12, 200, colour)) +
    rect(0, 675, 1500, 24, colour) +
    rect(0, 880, 1500, 120, floor)
  );
}

function lamp(x: number, y: number, stem: number): string {
  const shade = oval(0, -40, 95, '#fff3cf66') + shape('M-32-85H32L56 0H-56Z', OCHRE);
  return stroke(`M${x} ${y - stem}V${y - 5}m-28 0h56`, INK, 10) + placed(x, y - stem, 1, shade);
}

function plant(x: number, y: number, scale: number): string {
  const leaf = (i: number): string =>
    `<g transform="rotate(${i * 21 - 42} 0 -80)">${shape('M0-80Q-52-200 0-300Q52-200 0-80Z', i % 2 ? '#3f7565' : LEAF)}</g>`;
  return placed(x, y, scale, shadow(0, 0, 70), times(5, leaf), shape('M-62-105H62L46 0H-46Z', CREAM));
}

function cup(x: number, y: number, scale: number): string {
  const body = shape('M-60-100H60V-50Q60 0 20 0H-20Q-60 0-60-50Z', OCHRE) + oval(0, -100, 60, CREAM, 13);
  return placed(x, y, scale, ring(66, -56, 24, OCHRE, 12), body, oval(0, -99, 50, DARK_WOOD, 9));
}

function daisy(x: number, y: number): string {
  const petal = (i: number): string =>
    oval(x + 22 * Math.cos(i * 0.9), y + 22 * Math.sin(i * 0.9), 13, '#ffffff');
  return times(7, petal) + oval(x, y, 13, OCHRE);
}
