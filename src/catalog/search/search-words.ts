import type { Database } from '../../platform/index.js';
import type { ProductState } from '../rules/product-kinds.js';
import type { Search } from './list-filters.js';
import { commonQueries, termsOf } from './listings.queries.js';
import { correctedQuery } from './spelling.js';
import { clausesFor, hasPhrases, otherForms, queriesFor, type TypedWord } from './word-forms.js';
import { typedWords } from './word-forms.queries.js';

/** The words of one search, looked up among the shop's. */
export class SearchWords {
  private constructor(
    private readonly db: Database,
    private readonly text: string,
    private readonly words: readonly TypedWord[],
  ) {}

  /** Null if the text has no word. */
  static async of(db: Database, text: string): Promise<SearchWords | null> {
    const words = await db.query(typedWords, text);
    return words.length > 0 ? new SearchWords(db, text, words) : null;
  }

  async inAllForms(): Promise<Search> {
    const queries = queriesFor(this.words);
    if (otherForms(this.words).length > 0) return this.measured(queries);
    // The planner takes the words of a phrase to be unrelated, and would join every match before it sorts.
    return { text: this.text, queries, common: hasPhrases(this.words) ? [] : undefined };
  }

  /** With what the words may have meant among products in these states, or null if that adds nothing. */
  async corrected(states: readonly ProductState[]): Promise<Search | null> {
    const terms = await this.db.query(termsOf, this.text, [...states], otherForms(this.words));
    const corrected = correctedQuery(terms, clausesFor(this.words, 'parts'));
    return corrected === null ? null : this.measured({ ...queriesFor(this.words), corrected });
  }

  private async measured(queries: NonNullable<Search['queries']>): Promise<Search> {
    const common = await this.db.query(commonQueries, [...new Set(Object.values(queries))]);
    return { text: this.text, queries, common };
  }
}
