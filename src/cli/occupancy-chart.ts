import type { Occupancy, OccupancyRow } from '../catalog/index.js';

const MAX_NAME = 28;
const WEEKDAYS = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'];

/** A row an item and a column a day. Dates that don't fit the width go on in another block. */
export function drawOccupancy({ name, dates, rows }: Occupancy, width: number): string {
  const labels = rows.map((row) => `${printable(row.name).slice(0, MAX_NAME)} (${row.stock ?? 'unlimited'})`);
  const cells = rows.map((row) => row.days.map((day) => cellOf(row, day)));
  const labelWidth = Math.max('2031-01'.length, ...labels.map(({ length }) => length)) + 1;
  const cellWidth = cells.flat().reduce((widest, { length }) => Math.max(widest, length), 2) + 1;
  const perBlock = Math.max(7, Math.floor((width - labelWidth) / cellWidth));
  const weekdays = dates.map((date) => WEEKDAYS[new Date(date).getUTCDay()] ?? '');
  const daysOfMonth = dates.map((date) => date.slice(8));

  const blocks: string[] = [];
  for (let start = 0; start < dates.length; start += perBlock) {
    const draw = (label: string, row: readonly string[]): string =>
      label.padEnd(labelWidth) +
      row
        .slice(start, start + perBlock)
        .map((cell) => cell.padStart(cellWidth))
        .join('');
    blocks.push(
      [
        draw('', weekdays),
        draw(dates[start]?.slice(0, 7) ?? '', daysOfMonth),
        ...labels.map((label, index) => draw(label, cells[index] ?? [])),
      ].join('\n'),
    );
  }
  const heading = `${printable(name)}, ${dates[0] ?? ''} to ${dates.at(-1) ?? ''}`;
  return [heading, ...blocks, '. free   2 units claimed   # full   x closed'].join('\n\n');
}

function cellOf({ stock }: OccupancyRow, { claimed, closed }: OccupancyRow['days'][number]): string {
  if (claimed === 0) return closed ? 'x' : '.';
  return claimed === stock ? '#' : String(claimed);
}

/** A name must not move the cursor or recolour the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}
