/** Cells that hold one of a few words, in the common languages. */
import { slugOf } from '../../platform/index.js';
import { quoted, Unreadable } from '../faults.js';

/** The same for words that differ only in case, accents, spacing or punctuation. */
export function folded(text: string): string {
  return slugOf(text.slice(0, 500)).replaceAll('-', '');
}

/** From each word of the comma-separated lists to what it means. */
export function dictionary<Meaning>(entries: readonly (readonly [Meaning, string])[]): Map<string, Meaning> {
  return new Map(
    entries.flatMap(([meaning, words]) => words.split(',').map((word) => [folded(word), meaning] as const)),
  );
}

const FLAGS = dictionary([
  [true, 'true, t, yes, y, on, x, wahr, ja, j, vrai, oui, verdadero, sí, vero, verdadeiro, sim, waar'],
  [true, 'prawda, tak, pravda, ano, sant, sand, sann, истина, да'],
  [false, 'false, f, no, n, off, falsch, nein, faux, non, falso, não, onwaar, nee'],
  [false, 'fałsz, nie, nepravda, ne, falskt, falsk, usann, nej, nei, ложь, нет'],
]);

const STATES = dictionary([
  ['active', 'aktiv, actif, activo, attivo, ativo, actief, published'],
  ['inactive', 'inaktiv, inactif, inactivo, inattivo, inativo, inactief'],
  ['draft', 'Entwurf, brouillon, borrador, bozza, rascunho, concept'],
]);

export function readFlag(text: string): boolean {
  const flag = /^[01]([.,]0+)?$/.test(text) ? text.startsWith('1') : FLAGS.get(folded(text));
  if (flag === undefined) throw new Unreadable(`${quoted(text)} is neither yes nor no. Write true or false.`);
  return flag;
}

export function readState(text: string): string {
  return STATES.get(folded(text)) ?? text.toLowerCase();
}
