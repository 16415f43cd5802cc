// Keeps every sample in results.json, and prints the medians with each target's ratio to the floor.
import fs from 'node:fs';
import { median } from './harness.mjs';

const results = { figures: {}, notes: [] };
const save = () => fs.writeFileSync('results.json', JSON.stringify(results, null, 1));
export const record = (row, target, value) => (
  ((results.figures[row] ??= {})[target.name] ??= []).push(value),
  save()
);
export const note = (target, text) => (results.notes.push(`${target.name}: ${text}`), save());

function table(targets) {
  const round = (value) => (value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
  const cell = (values) =>
    values ? `${round(median(values))} (${round(Math.min(...values))}-${round(Math.max(...values))})` : '';
  const head = [
    'median (min-max)',
    'floor',
    ...targets.slice(1).flatMap(({ name }) => [name, `${name} / floor`]),
  ];
  const rows = Object.entries(results.figures).map(([row, by]) => [
    row,
    cell(by.floor),
    ...targets
      .slice(1)
      .flatMap(({ name }) => [
        cell(by[name]),
        by[name] && by.floor ? round(median(by[name]) / median(by.floor)) : '',
      ]),
  ]);
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const report = (targets) =>
  `${table(targets)}\n\n${results.notes.map((text) => `- ${text}`).join('\n')}`;
