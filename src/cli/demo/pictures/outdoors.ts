import { fir, landscape } from './landscape.js';
import {
  CLAY,
  CREAM,
  DARK_WOOD,
  LEAF,
  oval,
  placed,
  rect,
  shape,
  stroke,
  TEAL,
  times,
  WOOD,
} from './shapes.js';

export function inn(): string {
  return [
    landscape('day'),
    shape('M0 690Q420 660 760 740T900 850Q700 930 420 950T0 1000Z', '#e9dcb8'),
    shape('M0 670Q420 640 740 725T850 830Q660 900 400 920T0 970Z', '#8fb77e'),
    fir(90, 740, 1.4) + fir(190, 720, 1, '#3f7565') + fir(740, 770, 0.95),
    shape('M415 800H475Q500 850 640 872L560 895Q420 870 415 800Z', '#e9dcb8'),
    placed(445, 800, 1, house('#bfe0ea')),
    oval(225, 795, 46, LEAF, 34) + oval(665, 800, 40, LEAF, 28) + fir(70, 900, 0.9, '#3f7565'),
    placed(
      1180,
      830,
      1,
      shape('M4-230Q100-130 110-24H4Z', CREAM) + shape('M-8-190V-24H-90Z', '#f6d9a8'),
      shape('M-105-10H125L90 28H-75Z', CLAY) + rect(-90, 38, 200, 7, '#ffffff55', 4),
    ),
  ].join('');
}

export function jetty(): string {
  return [
    landscape('night'),
    fir(130, 622, 0.6, '#1c2b48') + fir(410, 618, 0.5, '#1c2b48') + placed(270, 620, 0.42, house('#ffcf70')),
    times(4, (i) => rect(205 + i * 12, 640 + i * 22, 130 - i * 24, 7, '#ffcf7077', 4)),
    shape('M610 720H760L900 1000H380Z', '#7a5a4a'),
    times(6, (i) => stroke(`M${594 - i * 37} ${742 + i * 45}H${769 + i * 22.5}`, '#5d4339', 5)),
    rect(598, 670, 18, 70, '#4a3630', 5) + rect(752, 520, 16, 220, '#4a3630', 5),
    rect(462, 810, 28, 120, '#4a3630', 7) + rect(822, 810, 28, 120, '#4a3630', 7),
    oval(760, 505, 85, '#ffcf7022') + oval(760, 505, 50, '#ffcf7044') + rect(742, 480, 36, 48, '#ffdf94', 8),
    shape('M732 484 760 460 788 484Z', '#4a3630') + stroke('M850 835Q900 880 950 826', '#d8c8a8', 5),
    oval(1130, 905, 190, '#16234066', 18) +
      shape('M935 815Q1130 850 1330 810Q1300 900 1230 905H1030Q960 890 935 815Z', CLAY),
    stroke('M935 815Q1130 850 1330 810', CREAM, 14) + stroke('M1090 790 1230 925', WOOD, 10),
  ].join('');
}

/** Its door stands on the origin. */
function house(glass: string): string {
  const pane = (x: number, y: number): string =>
    rect(x - 32, y, 64, 54, TEAL, 3) + rect(x - 18, y, 36, 54, glass) + rect(x - 28, y + 54, 56, 10, CLAY, 5);
  return [
    rect(95, -400, 40, 100, DARK_WOOD) + rect(-200, -240, 400, 240, CREAM),
    shape('M-200-235 0-390 200-235Z', WOOD) + stroke('M-232-222 0-400 232-222', '#9c4a36', 34),
    oval(0, -300, 26, CREAM) + oval(0, -300, 18, glass),
    times(4, (i) => pane(-138 + i * 92, -210)) + pane(-125, -95) + pane(125, -95),
    rect(-214, -128, 428, 12, DARK_WOOD, 4) + shape('M-32 0V-62a32 32 0 0 1 64 0V0Z', DARK_WOOD),
  ].join('');
}
