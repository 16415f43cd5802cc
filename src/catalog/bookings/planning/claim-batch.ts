import { setImmediate } from 'node:timers/promises';
import { candidatesOf, freeOf } from '../../pools/pool-allocation.js';
import { claimRows, type Holder } from '../../stock/claims/claim-rows.js';
import type { NewClaimRow } from '../../stock/claims/claims.queries.js';
import type { Allocation, Demand, Lot } from '../../rules/allocation.js';
import type { Offer } from '../../rules/offer.js';
import type { Planner, Question } from './planner.js';
import { type Slot, slotOf, type Survey } from '../../rules/survey.js';
import type { LockedShelf, StockService } from '../../stock/stock.service.js';

/** Each question of a statement brings all the claims in its period, so memory sets these limits. */
const QUESTIONS_AT_ONCE = 25;
const PARTS_AT_ONCE = 500;

/**
 * Claims for many questions in turn, with two statements for a run of them rather than for each, which is how long
 * their products stay locked. It reads ahead and writes behind, and each survey counts the claims not yet written.
 */
export class ClaimBatch {
  private next = 0;
  /** Read since the last write. */
  private ahead: Survey[] = [];
  private unwritten: NewClaimRow[] = [];

  constructor(
    private readonly planner: Planner,
    private readonly stock: StockService,
    private readonly shelf: LockedShelf,
    private readonly questions: readonly Question[],
  ) {}

  /** Of the next question. */
  async survey(demand: Demand): Promise<Survey> {
    // Either way the server answers others between two questions.
    await (this.ahead.length === 0 ? this.readAhead() : setImmediate());
    const read = this.ahead.shift();
    if (!read) throw new Error('The batch has no question left.');
    this.next++;
    const survey = this.withUnwritten(read);
    // A pool that has to rearrange itself reads its schedule from the table.
    if (survey.offer.reassign && freeOf(candidatesOf(survey, demand)) < demand.quantity) await this.write();
    return survey;
  }

  async claim(
    offer: Offer,
    moves: Allocation['moves'],
    lots: readonly (readonly [Lot, Holder])[],
  ): Promise<NewClaimRow[]> {
    await this.stock.move(this.shelf, moves);
    const rows = lots.flatMap(([lot, holder]) => claimRows(offer, lot, holder));
    this.unwritten = this.unwritten.concat(rows);
    return rows;
  }

  /** Call it after the last claim. */
  async write(): Promise<void> {
    if (this.unwritten.length > 0) await this.stock.insert(this.shelf, this.unwritten);
    this.unwritten = [];
    this.ahead = [];
  }

  private async readAhead(): Promise<void> {
    await this.write();
    let parts = 0;
    const run = this.questions
      .slice(this.next, this.next + QUESTIONS_AT_ONCE)
      .filter(({ offer }, index) => (parts += offer.parts.length) <= PARTS_AT_ONCE || index === 0);
    this.ahead = await this.planner.surveyAll(run, this.shelf.now);
  }

  private withUnwritten(survey: Survey): Survey {
    if (this.unwritten.length === 0 || (survey.offer.isDated && !survey.stay)) return survey;
    const counted = (slot: Slot): Slot => {
      const claims = this.unwritten
        .filter((row) => row.product_id === slot.part.id)
        .map((row) => ({
          from: Number(row.starts_at),
          until: Number(row.busy_until ?? Infinity),
          quantity: row.quantity,
        }));
      return slotOf(slot, { ...slot.load, claims: [...slot.load.claims, ...claims] });
    };
    return { ...survey, own: counted(survey.own), parts: survey.parts.map(counted) };
  }
}
