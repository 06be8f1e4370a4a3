const WIDTH = 7;

/** The rows that the loop posts, in units. One flat buffer, so that a portfolio reuses it for every loan. */
export class Postings {
  rows = 0;
  private cells = new Float64Array(0);

  /** Clears the rows and makes room, with a row to spare for `postFirst`. */
  open(rows: number): void {
    this.rows = 0;
    if (this.cells.length <= rows * WIDTH) this.cells = new Float64Array((rows + 1) * WIDTH);
  }

  /** `date` is 0 for a period's own row, and the day of a prepayment or drawdown within the period otherwise. */
  post(
    period: number,
    interest: number,
    principal: number,
    balance: number,
    extra: number,
    date: number,
  ): void {
    const cells = this.cells;
    const at = this.rows++ * WIDTH;
    cells[at] = period;
    cells[at + 1] = interest;
    cells[at + 2] = principal;
    cells[at + 3] = balance;
    cells[at + 4] = extra;
    cells[at + 5] = date;
    cells[at + 6] = interest + principal;
  }

  /** Puts a row of interest alone before all the others. */
  postFirst(interest: number, balance: number, date: number): void {
    const { rows } = this;
    this.cells.copyWithin(WIDTH, 0, rows * WIDTH);
    this.rows = 0;
    this.post(1, interest, 0, balance, 0, date);
    this.rows += rows;
  }

  /** Puts the rows in this order. Those that move have their balances worked out again. */
  reorder(order: readonly number[]): void {
    const before = this.cells.slice(0, this.rows * WIDTH);
    let balance = this.opening(0);
    order.forEach((from, row) => {
      this.cells.set(before.subarray(from * WIDTH, (from + 1) * WIDTH), row * WIDTH);
      if (from !== row) this.cells[row * WIDTH + 3] = balance - this.principal(row);
      balance = this.balance(row);
    });
  }

  get lastPeriod(): number {
    return this.period(this.rows - 1);
  }

  period(row: number): number {
    return this.cells[row * WIDTH];
  }

  interest(row: number): number {
    return this.cells[row * WIDTH + 1];
  }

  principal(row: number): number {
    return this.cells[row * WIDTH + 2];
  }

  balance(row: number): number {
    return this.cells[row * WIDTH + 3];
  }

  extra(row: number): number {
    return this.cells[row * WIDTH + 4];
  }

  eventDate(row: number): number {
    return this.cells[row * WIDTH + 5];
  }

  payment(row: number): number {
    return this.cells[row * WIDTH + 6];
  }

  opening(row: number): number {
    return this.balance(row) + this.principal(row);
  }

  /**
   * Period, payment, interest, principal and balance of each row, in a currency of so many units. Much of a
   * schedule's time goes here, so it reads the buffer directly. Adding 0 clears a negative zero.
   */
  figures(unit: number): number[][] {
    const { cells, rows } = this;
    const figures: number[][] = new Array(rows);
    let paid = 0;
    let payment = 0;
    for (let row = 0, at = 0; row < rows; row++, at += WIDTH) {
      if (cells[at + 6] !== paid) {
        paid = cells[at + 6];
        payment = paid / unit + 0;
      }
      figures[row] = [
        cells[at],
        payment,
        cells[at + 1] / unit + 0,
        cells[at + 2] / unit + 0,
        cells[at + 3] / unit + 0,
      ];
    }
    return figures;
  }

  setInterest(row: number, interest: number): void {
    this.cells[row * WIDTH + 1] = interest;
    this.cells[row * WIDTH + 6] = interest + this.principal(row);
  }

  /** Unrounded, interest plus principal can miss the instalment in its last bits. */
  restatePayment(payment: number): void {
    this.cells[(this.rows - 1) * WIDTH + 6] = payment;
  }
}
