import { invalid, shown } from "../../../engine/errors";
import { checkSize } from "../../../engine/limits";
import { type Job, MAX_WORK } from "../../pacing";
import { plain, type Range } from "../../values";
import { checkEpoch, daysOrMonths } from "../dates";
import type { ReadingOptions, TableKind } from "../kind";
import { isTotalLabel } from "../places";
import { OpenTable, saysNothing } from "../reader";
import type { TapeColumns, TapeRow } from "./columns";
import { holdsFigures, isTotal, type KeyPlaces } from "./rows";

const MAX_LOANS = 500_000;

export class Tape extends OpenTable<TapeColumns> {
  readonly keyPlaces = this.keys.map((column) => this.header.columns[column]) as unknown as KeyPlaces;

  /** `usesStart` says whether the figures hang on the days on which the loans were lent. */
  constructor(range: Range, kind: TableKind<TapeColumns>, options: ReadingOptions, usesStart = true) {
    super(range, kind, options);
    if (range.length - this.header.row > MAX_LOANS) checkLoanCount(this);
    if (usesStart) checkEpoch("tape", this.column("Start") ?? this.column("First payment"), daysOrMonths);
  }

  /** Hands over each loan; notes and totals are none. `take` returns the schedule rows that it worked through. */
  *eachLoan(take: (loan: TapeRow) => number): Job<void> {
    const { keys, keyPlaces: places, report } = this;
    const above = { all: 0, group: 0 };
    const [checkIsNew, checkHasNoId] = [repeatChecker(this), idChecker(this)];
    let [loans, payments] = [0, 0];
    yield* this.eachRow((row) => {
      const { cells } = row;
      if (!holdsFigures(cells, places)) return checkHasNoId(row);
      // A total may leave the amount out, or have its label there.
      const cell = cells[places[0]];
      const hasNoAmount = typeof cell !== "number" && (saysNothing(cell) || isTotalLabel(cell));
      const amount = hasNoAmount ? 0 : (row.need(keys[0]) as number);
      if (isTotal(cells, places, amount, above)) return void (above.group = 0);
      above.all += amount;
      above.group += amount;
      checkIsNew(row.row);
      const worked = take(row);
      loans++;
      if ((payments += worked) <= MAX_WORK) return worked;
      throw invalid("tooMuchWork")`{tape} passes ${MAX_WORK} monthly payments, the limit,
        in row ${String(row.row + 1)}. Split it, and add up the results.`;
    });
    if (loans + report.badRows.length === 0)
      throw invalid("missing")`{tape} has no loans under its header. Select the loans' rows too.`;
  }
}

/** Refuses a row that has an ID and no terms. A note in that column does not look like the loans' own IDs. */
function idChecker({ range, header: { row, columns }, keyPlaces: places }: Tape): (row: TapeRow) => void {
  const shapeOf = (id: unknown): string => [/\d/, / /].map((mark) => mark.test(String(plain(id)))).join();
  const first = range.find((cells, at) => at > row && holdsFigures(cells, places))?.[columns.ID ?? -1];
  return (loan) => {
    const id = loan.get("ID");
    const isRepaid = columns.Balance === places[0] && plain(loan.cell("Balance")) === 0;
    if (!id || !loan.has("ID") || isRepaid || isTotalLabel(id) || shapeOf(id) !== shapeOf(first)) return;
    throw invalid("missing")`ID ${shown(id)} has no amount, rate or term. Fill them in, or remove the row.`;
  };
}

/** A history has a row for each loan in each month, and would count every loan many times. A few repeats are slips. */
function repeatChecker({ range, header, keyPlaces: places }: Tape): (row: number) => void {
  const { ID, Amount = places[0], Start = header.columns["First payment"] ?? -1 } = header.columns;
  if (ID === undefined) return () => {};
  const [firstRows, twins] = [new Map<unknown, number>(), new Map<number, number>()];
  const keyOf = (row: number): string => [ID, Amount, Start].map((at) => plain(range[row][at])).join("\n");
  let rows = 0;
  for (let row = header.row + 1; row < range.length; row++) {
    const id = plain(range[row][ID]);
    if (saysNothing(id)) continue;
    rows++;
    // The longer key is made only for an ID that comes again, as the tranches of one loan do.
    const first = firstRows.get(id);
    const key = first === undefined ? id : keyOf(row);
    const twin = first === undefined || key === keyOf(first) ? first : firstRows.get(key);
    if (twin === undefined) firstRows.set(key, row);
    else if (holdsFigures(range[row], places)) twins.set(row, twin);
  }
  const isHistory = twins.size * 10 >= rows;
  return (row) => {
    const twin = twins.get(row);
    if (twin === undefined) return;
    const [code, more] = isHistory
      ? ["repeatedLoan", ", so this is a history and not a tape"]
      : ["repeatedRow", ""];
    throw invalid(code)`ID ${shown(String(plain(range[row][ID])))} is also in row ${String(twin + 1)},
      with the same amount and start${more}. Keep one row for each loan.`;
  };
}

/** Counts the rows that are filled in, without reading them, so that a refusal comes at once. */
function checkLoanCount({ range, header, keyPlaces: [amount, , term, start = term] }: Tape): void {
  const loans = range.filter((cells, at) => at > header.row && cells[amount] && cells[term] && cells[start]);
  checkSize("tape", loans.length, MAX_LOANS, "loans", "Split it, and add up the results");
}
