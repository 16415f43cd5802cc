import { oval, placed, rect, shape, times } from './shapes.js';

const LIGHTS = {
  day: {
    sky: ['#9fd0e6', '#f4f1de'],
    sun: '#fff8dc',
    far: '#9db4cc',
    near: '#6f9f94',
    lake: ['#8cc7cf', '#4f9db0'],
  },
  sunset: {
    sky: ['#e58f82', '#fddc9c'],
    sun: '#fff3cf',
    far: '#b9808f',
    near: '#7c6485',
    lake: ['#f3b993', '#8f7599'],
  },
  night: {
    sky: ['#1f2f56', '#5a6fa0'],
    sun: '#f8f0d4',
    far: '#3f5182',
    near: '#293a62',
    lake: ['#47608f', '#1f3054'],
  },
} as const;

/** The lake and its mountains, filling the picture. The far shore lies at 600. */
export function landscape(light: keyof typeof LIGHTS): string {
  const { sky, sun, far, near, lake } = LIGHTS[light];
  const [sunX, sunY] = light === 'sunset' ? [850, 370] : [1130, 170];
  const snow = light === 'day' ? '#f7fafc' : '#ffffff38';
  return [
    gradient('sky', sky),
    gradient('lake', lake),
    rect(0, 0, 1500, 600, 'url(#sky)'),
    light === 'night'
      ? times(46, (i) => oval((i * 577) % 1500, (i * i * 37) % 330, 2 + (i % 2), '#ffffffaa'))
      : cloud(170, 150, 1) + cloud(720, 110, 0.7) + cloud(1270, 250, 0.6),
    oval(sunX, sunY, 115, `${sun}33`) + oval(sunX, sunY, 72, sun),
    shape(
      'M0 430 150 330 250 390 470 200 690 420 740 400 860 490 1060 330 1170 410 1330 280 1500 420V600H0Z',
      far,
    ),
    shape('M470 200 690 420 860 600H540L490 400 510 320ZM1330 280 1500 420V600H1380L1340 430Z', '#1f2f5618'),
    shape(
      'M470 200 556 286 508 272 480 306 446 274 380 278ZM1330 280 1398 336 1352 330 1326 352 1304 328 1260 337Z',
      snow,
    ),
    shape('M0 470Q200 430 420 530T820 580Q1050 560 1220 500T1500 470V600H0Z', near),
    rect(0, 598, 1500, 402, 'url(#lake)'),
    shape('M0 598H1500V670Q1300 680 1150 635T800 608Q560 610 400 640T0 680Z', `${near}55`),
    times(6, (i) => rect(sunX - 70 + i * 8 + (i % 2) * 22, 625 + i * 30, 130 - i * 17, 8, `${sun}99`, 4)),
    times(16, (i) => rect((i * 389) % 1420, 660 + ((i * 97) % 320), 60 + (i % 3) * 35, 6, '#ffffff30', 3)),
  ].join('');
}

/** It stands on `x` and `y`. */
export function fir(x: number, y: number, scale: number, colour = '#2f5f55'): string {
  const crown = 'M0-260 48-170H26L70-100H42L92-28H-92L-42-100H-70L-26-170H-48Z';
  return placed(x, y, scale, rect(-9, -30, 18, 30, '#4a3b35'), shape(crown, colour));
}

function cloud(x: number, y: number, scale: number): string {
  return placed(
    x,
    y,
    scale,
    shape('M0 50a32 32 0 0 1 20-60a56 56 0 0 1 106-16a42 42 0 0 1 66 24a27 27 0 0 1 0 52Z', '#ffffff99'),
  );
}

function gradient(id: string, [top, bottom]: readonly [string, string]): string {
  return `<linearGradient id="${id}" x2="0" y2="1"><stop stop-color="${top}"/><stop offset="1" stop-color="${bottom}"/></linearGradient>`;
}
