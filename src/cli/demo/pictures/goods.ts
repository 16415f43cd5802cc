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

export function bike(): string {
  const wheel = (x: number): string =>
    times(8, (i) => {
      const [across, up] = [135 * Math.cos((i * Math.PI) / 8), 135 * Math.sin((i * Math.PI) / 8)];
      return stroke(`M${x - across} ${750 - up}l${2 * across} ${2 * up}`, '#ffffffbb', 3);
    }) +
    ring(x, 750, 145, INK, 20) +
    ring(x, 750, 131, CREAM, 7);
  return [
    placed(0, -60, 1, landscape('day')),
    shape('M0 770Q700 730 1500 790V1000H0Z', '#8fb77e') +
      shape('M0 860Q700 820 1500 870V970Q700 930 0 975Z', '#e9dcb8'),
    fir(110, 810, 1.7) + fir(1400, 820, 1.25, '#3f7565') + shadow(750, 905, 380) + wheel(520) + wheel(980),
    stroke('M652 535 636 480M905 520 892 455Q880 425 820 440', INK, 14) +
      stroke('M595 474H680', DARK_WOOD, 28),
    stroke('M520 750H720L655 545ZM655 555H915L720 750M905 520 950 690 980 750', CLAY, 20),
    oval(720, 750, 36, INK) + oval(720, 750, 14, CREAM) + stroke('M720 750 750 815m-22 0h50', INK, 12),
    oval(975, 452, 30, LEAF) + oval(1020, 452, 22, OCHRE) + shape('M925 460H1060L1042 555H945Z', WOOD),
    stroke('M935 492H1050M941 524H1044', DARK_WOOD, 4),
  ].join('');
}

export function shoes(): string {
  const shoe = (colour: string): string =>
    shape('M-290-50Q-310-170-275-262Q-200-205-120-240L-75-290Q40-185 190-150Q300-125 305-50Z', colour) +
    shape(
      'M190-150Q300-125 305-50H150Q145-110 190-150ZM-290-50Q-303-120-296-175Q-200-150-185-50Z',
      '#00000026',
    ) +
    times(4, (i) => stroke(`M${-55 + i * 50} ${-262 + i * 29}l-26 40`, CREAM, 11)) +
    stroke('M-140-80-90-150-50-100-20-130 25-80', OCHRE, 13) +
    times(9, (i) => rect(-285 + i * 66, -14, 46, 26, INK, 7)) +
    rect(-305, -62, 622, 56, CREAM, 26);
  return (
    backdrop('#e3e9dc', '#cdd9c4') +
    shadow(760, 810, 420) +
    placed(850, 680, 1.05, shoe('#b5573d')) +
    placed(690, 795, 1.15, shoe(CLAY))
  );
}

export function bottle(): string {
  return backdrop('#f6e7d3', '#efd5b4') + placed(750, 830, 1.1, flask(TEAL));
}

export function map(): string {
  return backdrop('#dcebee', '#c2dce2') + shadow(750, 830, 400) + placed(750, 520, 1.1, sheet());
}

export function kit(): string {
  return (
    backdrop('#f3e3dc', '#ebcfc3') +
    shadow(900, 810, 300) +
    placed(900, 590, 0.82, sheet()) +
    placed(390, 820, 0.9, flask(TEAL)) +
    placed(570, 860, 0.9, flask(CLAY))
  );
}

export function honey(): string {
  const cell = 'M0-46 40-23V23L0 46-40 23V-23Z';
  return [
    backdrop('#e6ebdd', '#d5dfc4') + shadow(750, 822, 240),
    rect(595, 330, 310, 90, '#f3d9a0', 20) +
      rect(550, 380, 400, 440, '#e39b2d', 80) +
      rect(580, 430, 22, 320, '#ffffff55', 11),
    rect(575, 275, 350, 76, DARK_WOOD, 18) + times(9, (i) => rect(603 + i * 36, 290, 6, 46, '#00000022', 3)),
    rect(630, 490, 240, 230, CREAM, 24) +
      placed(707, 568, 1, shape(cell, OCHRE)) +
      placed(793, 568, 1, shape(cell, WOOD)),
    placed(750, 643, 1, shape(cell, '#e39b2d')) + stroke('M1075 395Q1130 500 1030 540', '#2f3e4633', 4),
    oval(1040, 318, 20, '#ffffff', 30) +
      oval(1072, 322, 18, '#ffffffcc', 26) +
      oval(1055, 360, 44, OCHRE, 30),
    stroke('M1052 335V385M1074 339V381', INK, 10) + oval(1028, 354, 5, INK),
  ].join('');
}

function backdrop(wall: string, disc: string): string {
  return rect(0, 0, 1500, 1000, wall) + oval(750, 500, 410, disc) + rect(0, 760, 1500, 240, '#fbf7ef');
}

/** It stands on the origin. */
function flask(colour: string): string {
  return [
    shadow(0, 0, 125) +
      ring(0, -560, 36, INK, 14) +
      rect(-44, -500, 88, 60, '#c5ced3') +
      rect(-54, -545, 108, 58, WOOD, 14),
    shape('M-44-460H44Q105-430 105-350V-34Q105 0 70 0H-70Q-105 0-105-34V-350Q-105-430-44-460Z', colour),
    rect(-82, -360, 16, 300, '#ffffff38', 8) +
      stroke('M-38-200-8-255 14-222 28-240 54-200ZM-38-174q11-10 23 0t23 0 23 0 23 0', CREAM, 8),
  ].join('');
}

/** Its middle lies on the origin. */
function sheet(): string {
  return [
    shape('M-360-230-180-270 0-230 180-270 360-230V270L180 230 0 270-180 230-360 270Z', '#ffffff'),
    shape('M-340-213-180-249 0-209 180-249 340-213V245L180 209 0 249-180 209-340 245Z', '#dfe8c6'),
    shape('M-170 30Q-140-70-20-50T170-20Q220 70 100 110T-60 110Q-190 130-170 30Z', '#7fbfd0'),
    shape('M130-110 195-205 235-150 260-180 315-110Z', '#9db4cc') +
      fir(-280, -90, 0.35, LEAF) +
      fir(-225, -120, 0.3, LEAF) +
      fir(280, 190, 0.35, LEAF),
    times(26, (i) => oval(5 + 235 * Math.cos(i * 0.2417), 35 + 135 * Math.sin(i * 0.2417), 7, CLAY)),
    shape('M-180-270 0-230V270L-180 230ZM180-270 360-230V270L180 230Z', '#2f3e4614'),
    shape('M-60-95Q-100-145-100-170a40 40 0 0 1 80 0Q-20-145-60-95Z', CLAY) + oval(-60, -170, 15, CREAM),
  ].join('');
}
