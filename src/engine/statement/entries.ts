import { invalid } from "../errors";
import { type Amount, fallIn, has, repaidIn, repayments, tidy, withClosingBalances } from "./balances";
import type { Entry, Statement } from "./charges";

const isNear = (one: number, other: number): boolean => Math.abs(Math.abs(one) - Math.abs(other)) < 1e-4;

/** The statement oldest first, with debts and charges above 0, and each row's interest and balance filled in. */
export function completed(given: readonly Entry[], opening: Omit<Statement, "statement">): Statement {
  const entries = inOrder(given.map(withoutNulls));
  rightSigns(entries);
  const [first, ...otherwise] = withClosingBalances(entries).flatMap((each) => filledIn(each, opening));
  return { ...first, otherwise };
}

function filledIn(entries: Entry[], { startDate, pv }: Omit<Statement, "statement">): Statement[] {
  const [hasInterest, hasBalance] = [has(entries, "interest"), has(entries, "balance")];
  const [first] = entries;
  const repaidFirst = (first && repaidIn(first)) ?? NaN;
  if (startDate !== undefined && pv === undefined && first?.balance !== undefined && !isNaN(repaidFirst))
    pv = tidy(first.balance + repaidFirst);
  // A statement that starts with the advance needs no opening balance.
  let owed = pv ?? (repaidFirst < 0 ? 0 : undefined);
  if (!hasBalance && owed === undefined) {
    throw invalid("missing")`{statement} has no balances. Add a column Balance, or give {pv}, the balance
      before its first row.`;
  }
  const filled = entries.map((entry): Entry => {
    const { payment } = entry;
    const repaid = repaidIn(entry);
    const balance =
      entry.balance ?? (owed === undefined || repaid === undefined ? undefined : tidy(owed - repaid));
    const fall =
      entry.principal ?? (owed === undefined || balance === undefined ? undefined : owed - balance);
    const isImplied = !hasInterest && payment !== undefined && fall !== undefined;
    owed = balance ?? (hasBalance ? undefined : owed);
    return { ...entry, interest: isImplied ? tidy(payment - fall) : entry.interest, balance: owed };
  });
  const repaid = repayments(filled, pv);
  return interestCharged(filled).map((charged) => ({
    statement: filled.map(({ date, balance, rate }, at) => ({
      date,
      rate,
      interest: charged[at],
      balance,
      ...repaid[at],
    })),
    startDate,
    pv: startDate === undefined && !hasBalance ? undefined : pv,
  }));
}

/** What each row charged. Deferred interest may be a running total, each row's own, or already in its interest. */
function interestCharged(entries: Entry[]): (number | undefined)[][] {
  const shown = entries.map(({ accrued, interest }) => accrued ?? interest);
  if (has(entries, "accrued") || !entries.some(({ deferred }) => deferred)) return [shown];
  let [total, gathered, usual] = [0, 0, 0];
  const byTotal = entries.map(({ interest = 0, deferred = interest ? 0 : total }) => {
    const charged = tidy(interest + deferred - total);
    total = deferred;
    return charged;
  });
  const byRow = entries.map(({ interest = 0, deferred = 0 }) => {
    // What was deferred is paid in the row that it brings nearer to the one before.
    const paidLate = !deferred && interest > usual + gathered / 2 ? gathered : 0;
    const charged = tidy(interest + deferred - paidLate);
    [gathered, usual] = [gathered + deferred - paidLate, charged || usual];
    return charged;
  });
  return entries.some(({ interest, deferred }) => interest && deferred)
    ? [byTotal, byRow, shown]
    : [byTotal, byRow];
}

/** JSON has null for a figure that is left out. */
function withoutNulls(entry: Entry): Entry {
  return Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== null)) as Entry;
}

/** Whether a row's own figures lead from the balance above it to its own. */
function follows(above: Entry | undefined, row: Entry): boolean {
  const { principal, payment = 0, interest = 0 } = row;
  return isNear(fallIn(row, above), principal ?? Math.abs(payment) - Math.abs(interest));
}

/** Banks that list the newest day first differ on the order within a day. The balances tell. */
function inOrder(entries: Entry[]): Entry[] {
  if (entries[0]?.date > entries[entries.length - 1]?.date) entries.reverse();
  entries.sort((one, other) => one.date - other.date);
  for (let first = 0, end = 1; first < entries.length; first = end++) {
    while (entries[end]?.date === entries[first].date) end++;
    const links = (day: Entry[]): number =>
      day.filter((entry, at) => follows(day[at - 1] ?? entries[first - 1], entry)).length;
    const day = entries.slice(first, end);
    const reversed = [...day].reverse();
    if (links(reversed) > links(day)) reversed.forEach((entry, at) => (entries[first + at] = entry));
  }
  return entries;
}

/** Turns a column over if most of it is negative, unless the other columns show that it truly is. */
function rightSigns(entries: Entry[]): void {
  function turn(amount: Amount, implied: (entry: Entry, at: number) => number = () => NaN): void {
    let [agreeing, positive] = [0, 0];
    entries.forEach((entry, at) => {
      const [stated = 0, other] = [entry[amount], implied(entry, at)];
      if (isNear(stated, other)) agreeing += Math.sign(stated * other);
      // Rows with interest count for more in the vote, because advances have the other sign and may outnumber them.
      positive += Math.sign(stated) * (entry.interest ? entries.length : 1);
    });
    if ((agreeing || positive) >= 0) return;
    for (const entry of entries) if (entry[amount]) entry[amount] = -entry[amount];
  }
  const fall = (entry: Entry, at: number): number => fallIn(entry, entries[at - 1]);
  for (const amount of ["balance", "opening", "deferred", "fee", "extra", "drawdown"] as const)
    if (amount !== "deferred" || !has(entries, "accrued")) turn(amount);
  turn("payment", (entry, at) => fall(entry, at) + Math.abs(entry.interest ?? 0));
  turn("principal", fall);
  turn("interest", (entry, at) => (entry.payment ?? NaN) - (entry.principal ?? fall(entry, at)));
  turn("accrued", (entry) => entry.interest ?? NaN);
}
