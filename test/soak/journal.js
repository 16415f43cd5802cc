/** What the shop has acknowledged, as its clients know it, and what went wrong. */
export class Journal {
  /** The latest answer about each order, by its id. */
  orders = new Map();
  /** `{checksum, isDeleted}` by id. */
  files = new Map();
  /** `{orderId, amount, hasBounced}` by id. */
  refunds = new Map();
  restockedMugs = 0;

  errands = [];
  work = {};
  faults = {};
  findings = [];

  count(name) {
    this.work[name] = (this.work[name] ?? 0) + 1;
  }

  /** Whatever `step` throws is a finding, and the run goes on. Tells whether it got to its end. */
  async attempt(name, step) {
    try {
      await step();
      return true;
    } catch (error) {
      this.findings.push(`${name}: ${error.message}`);
      return false;
    }
  }

  expect(holds, finding) {
    if (!holds) this.findings.push(finding);
  }
}
