// What Excel and the help say of each function. Its work is listed in cells/worksheet/catalog.ts.
// Excel's metadata is generated from this file's syntax alone. Keep to function declarations with one
// JSDoc block each, unwrapped descriptions and plain `unknown` types: a union or an alias silently turns
// a range into a single cell. An omitted argument arrives as null. Work that can pause takes `invocation`.
// help/completed-metadata.ts adds what they have in common, such as the usual words for rate, nper and pv.

/**
 * Sinking-fund deposit that repays a loan at the end of its term, plus the loan's interest if its rate is given. Ranges spill a grid.
 * @customfunction
 * @param fundRate Rate that the fund earns per period.
 * @param nper Number of deposits.
 * @param pv Amount that the fund must reach.
 * @param [loanRate] Rate of the loan per period. Its interest is added to the deposit.
 * @returns The deposit, or the whole outlay, per period.
 */
export declare function SINKPMT(
  fundRate: unknown[][],
  nper: unknown[][],
  pv: unknown[][],
  loanRate: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Sinking-fund plan: a table of interest, deposits, the fund and the net debt, exact to the cent.
 * @customfunction
 * @param fundRate Rate that the fund earns per period.
 * @param loanRate Rate of the loan per period. 0 gives a plain savings plan.
 * @param options "step", "growth", "delay", "interest", "deposits", "rounding", "totals" and more.
 * @returns Period, Interest, Deposit, Fund interest, Fund, Balance, Outlay.
 */
export declare function SFUND(
  fundRate: unknown,
  nper: unknown,
  pv: unknown,
  loanRate: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * Add-on credit under the Rule of 78: a table of payments, with the rebate and the price of settling early.
 * @customfunction
 * @param rate Add-on rate per period, charged on the whole amount for the whole term.
 * @param nper Number of payments.
 * @param options "method" (payment, principal or flat), "rounding", "totals" and more.
 * @returns Period, Payment, Interest, Principal, Balance, Rebate.
 */
export declare function RULE78(
  rate: unknown,
  nper: unknown,
  pv: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * The loan that an outlay of 1 a period serves, through interest and a sinking fund. The name echoes its symbol in Venskus's thesis, the two-rate annuity factor a(n; i&j), where j is the loan's rate. Ranges spill a grid.
 * @customfunction
 * @param fundRate Rate that the fund earns per period.
 * @param loanRate Rate of the loan per period.
 * @returns The factor.
 */
export declare function ALOANDJ(
  fundRate: unknown[][],
  nper: unknown[][],
  loanRate: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Price of a loan per 100 of nominal: its payments discounted at a market yield. "Kurs zajma" is Serbian for the price of a loan, and the title of Krčmar's paper on it. Ranges spill a grid.
 * @customfunction
 * @param yield Market yield per period.
 * @param options "result", "at", "method" (also perpetual), "grace", "step", "growth" and the other options of SCHEDULE that shape payments.
 * @returns The price.
 */
export declare function KURSZAJMA(
  rate: unknown[][],
  nper: unknown[][],
  pv: unknown[][],
  yield: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Repayment schedule of a loan, exact to the cent: level payments by default, or any other method, with grace, fees, prepayments and rate changes.
 * @customfunction
 * @param rate Interest rate per period, as in PMT: 6%/12 for 6% a year paid monthly. "?" to find it from a given payment.
 * @param nper Number of periods in the whole term, grace included. "?" to find it from a given payment.
 * @param pv Amount lent, as a positive number. "?" to find it from a given payment.
 * @param options "method", "grace", "payment", "balloon", "extra", "rates", "fee", "rounding", "totals" and more.
 * @returns Period, Payment, Interest, Principal, Balance; then Fee and Total with fees, and Extra with prepayments.
 */
export declare function SCHEDULE(
  rate: unknown,
  nper: unknown,
  pv: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * Balance of a loan after a given payment, as SCHEDULE posts it. Ranges spill a grid.
 * @customfunction
 * @param period Number of payments made. 0 gives the amount lent.
 * @param options those of SCHEDULE that shape or round payments.
 * @returns The balance.
 */
export declare function BALANCE(
  rate: unknown[][],
  nper: unknown[][],
  pv: unknown[][],
  period: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Finds the rate, term or amount that is written as "?" from the payments. It needs no guess. Ranges spill a grid.
 * @customfunction
 * @param rate Interest rate per period, or "?".
 * @param nper Number of periods, or "?". The answer may be fractional.
 * @param pv Amount lent, or "?".
 * @param options "payment", "firstPrincipal" or "payments", with "balloon", "grace", "type", "growth" and more.
 * @returns The unknown, unrounded.
 */
export declare function SOLVE(
  rate: unknown[][],
  nper: unknown[][],
  pv: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Plan for short-term debt at simple interest: merchant's instalments by default, or any valuation moment and discount.
 * @customfunction
 * @param rate Simple interest rate per period.
 * @param nper Number of payments.
 * @param options "focal", "discount", "payments", "rounding", "totals" and more.
 * @returns Period, Payment, Balance; with level payments also Capital part and Interest part.
 */
export declare function SIMPLEPLAN(
  rate: unknown,
  nper: unknown,
  pv: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * Sinking-fund depreciation: a table of deposits, fund interest, depreciation and book value.
 * @customfunction
 * @param cost What the asset cost.
 * @param salvage Its value at the end of its life.
 * @param life Its life, in periods.
 * @param rate Rate that the fund earns per period.
 * @param options "decimals", "rounding", "totals" and more.
 * @returns Period, Deposit, Fund interest, Depreciation, Book value.
 */
export declare function SFDEPR(
  cost: unknown,
  salvage: unknown,
  life: unknown,
  rate: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * True compound rate per period of an add-on (flat-rate) credit. Ranges spill a grid.
 * @customfunction
 * @param rate Add-on rate per period.
 * @param nper Number of payments.
 * @param options "method", as in RULE78.
 * @returns The compound rate per period.
 */
export declare function ADDONRATE(
  rate: unknown[][],
  nper: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Yield per period of a loan bought at a price: the inverse of KURSZAJMA. Ranges spill a grid.
 * @customfunction
 * @param price Price per 100 of nominal.
 * @param options those of KURSZAJMA.
 * @returns The yield per period.
 */
export declare function KURSYIELD(
  rate: unknown[][],
  nper: unknown[][],
  pv: unknown[][],
  price: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Grant element of a concessional loan, with the subsidy and the lender's loss.
 * @customfunction
 * @param rate Concessional rate per period.
 * @param marketRate Market rate per period, at which the payments are discounted.
 * @param options "method", "grace" and the other options of SCHEDULE that shape payments.
 * @returns Grant element, Subsidy, Loss per period, Accumulated loss.
 */
export declare function GRANT(
  rate: unknown,
  nper: unknown,
  pv: unknown,
  marketRate: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * Amortised cost of a loan by the effective interest method of IFRS 9 and ASC 835-30: its carrying amount and current portion in each period.
 * @customfunction
 * @param net First carrying amount: the proceeds less costs, or the price paid.
 * @param options "perYear", "by" and the options of SCHEDULE.
 * @returns Period, Payment (fees included), Interest, Effective interest, Amortisation, Carrying amount, Current portion; then Fee with fees.
 */
export declare function AMORTCOST(
  rate: unknown,
  nper: unknown,
  pv: unknown,
  net: unknown,
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Whether refinancing a level-payment loan pays: the new payment, the break-even penalty and the saving.
 * @customfunction
 * @param rate Rate of the old loan per period.
 * @param nper Whole term of the old loan, in periods.
 * @param pv Amount first lent.
 * @param period Number of payments made.
 * @param newRate Rate of the new loan per period.
 * @param options "penalty", "penaltyPayments", "newNper".
 * @returns Balance, Penalty, Old payment, New payment, Break-even penalty, Break-even payments, Saving.
 */
export declare function REFINANCE(
  rate: unknown,
  nper: unknown,
  pv: unknown,
  period: unknown,
  newRate: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * Consolidates level-payment loans into one: the balance, the payment before and after, and the saving.
 * @customfunction
 * @param loans A row for each loan: rate per period, term, amount and payments made.
 * @param newRate Rate of the new loan per period.
 * @param newNper Term of the new loan, in periods.
 * @param options "penalty", "penaltyPayments".
 * @returns Balance, Old payment, New payment, Saving.
 */
export declare function MERGELOANS(
  loans: unknown[][],
  newRate: unknown,
  newNper: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * Compares the cost of one loan under level payments, level principal, interest only, one payment and a sinking fund.
 * @customfunction
 * @param [fundRate] Rate that a sinking fund would earn per period. It adds that method's row.
 * @returns Method, First payment, Last payment, Total paid, Over annuity, Value at maturity.
 */
export declare function COMPARE(rate: unknown, nper: unknown, pv: unknown, fundRate?: unknown): unknown[][];

/**
 * Rate per payment period for an annual rate, however often it compounds. Ranges spill a grid.
 * @customfunction
 * @param annualRate Annual rate.
 * @param perYear Payments a year.
 * @param [compoundsPerYear] Times a year that the rate compounds: 1 for an effective rate, 2 for a Canadian mortgage. By default, with each payment.
 * @returns The rate per period.
 */
export declare function PERIODRATE(
  annualRate: unknown[][],
  perYear: unknown[][],
  compoundsPerYear: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Annual percentage rate of a loan's payments and fees: effective as in the EU (APRC, RRSO in Poland), or nominal as in the US. Ranges spill a grid.
 * @customfunction
 * @param perYear Payments a year.
 * @param options "upfrontFee", "rule" (EU or US), "fee" and the other options of SCHEDULE that shape payments.
 * @returns The annual rate.
 */
export declare function APR(
  rate: unknown[][],
  nper: unknown[][],
  pv: unknown[][],
  perYear: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Repayment schedule with dates, to match a lender's statement: day counts, odd first periods, business days, prepayments and drawdowns.
 * @customfunction
 * @param annualRate Nominal annual rate, or the margin over "index". "?" to find it from a given payment.
 * @param nper Number of payments, grace included. "?" to find it from a given payment. Empty with "maturity".
 * @param pv Amount lent, as a positive number, or 0 with "commitment". "?" to find it from a given payment.
 * @param startDate Day on which the money is lent.
 * @param options "perYear", "firstDate", "dayCount", "compounding", "oddDays", "paymentRule", "roll", "calendar", "maturity", "drawdowns", "amortRate", "pik", "commitment", "index" and the options of SCHEDULE.
 * @returns Period, Date, Payment, Interest, Principal, Balance; then Fee and Total with fees, Extra with prepayments, Capitalised with pik, and Days, Index and Rate with an index.
 */
export declare function XSCHEDULE(
  annualRate: unknown,
  nper: unknown,
  pv: unknown,
  startDate: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * Account of a loan as it was really paid, early, late or short: a row for each transaction, exact to the cent. Finds a payment, balloon, rate or amount written as "?".
 * @customfunction
 * @param annualRate Nominal annual rate at the start. "?" to find it.
 * @param pv Amount lent, as a positive number. "?" to find it.
 * @param startDate Day on which the money was lent.
 * @param transactions A bank's export, or rows of date and amount, with a kind if it is no plain payment: principal, advance or fee. May be blank. An amount may be "?", or "2?" for twice that.
 * @param options "series", "endBalance", "dayCount", "rates", "order", "unpaidInterest", "payment" (the instalment due), "lateFee" and more.
 * @returns Date, Payment, Accrued, Interest, Principal, Balance, Unpaid interest; then Fee, Fee paid and Unpaid fees with fees, and Arrears and Days past due with an instalment, and Rate if it was found.
 */
export declare function LEDGER(
  annualRate: unknown,
  pv: unknown,
  startDate: unknown,
  transactions: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * What it takes to repay a loan on a given day, after the payments really made, and what each further day adds.
 * @customfunction
 * @param annualRate Nominal annual rate at the start.
 * @param startDate Day on which the money was lent.
 * @param transactions A bank's export, or rows of date and amount, with a kind if it is no plain payment: principal, advance or fee. May be blank.
 * @param date Day of the payoff. Later transactions are left out.
 * @param options "dayCount", "rates", "order", "unpaidInterest", "payment" (the instalment due), "lateFee" and more.
 * @returns Principal, Interest, Fees, Payoff, Per diem; then Arrears and Days past due with an instalment.
 */
export declare function PAYOFF(
  annualRate: unknown,
  pv: unknown,
  startDate: unknown,
  transactions: unknown[][],
  date: unknown,
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * How a lender works out its interest: the rate, day count and rounding that explain its statement, and the rows that they do not.
 * @customfunction
 * @param statement Rows under a header with Date, Interest and Balance, or Payment and Principal in place of either.
 * @param options "annualRate", "startDate", "pv", "proof", "date1904" and more.
 * @returns Rows, Rows matched, Annual rate, Rate changes, Day count, Interest rounding, Compounding, First miss, Overcharge, Formula and, with payments, Unexplained; with proof, Date, Stated, Calculated, Difference, Rate.
 */
export declare function RECONCILE(
  statement: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Annual percentage rate of dated flows under the EU directives (APRC, RRSO in Poland), US Regulation Z or Actual/365. It needs no guess.
 * @customfunction
 * @param values Advances and payments, with opposite signs.
 * @param dates Their dates, in any order.
 * @param options "rule" (EU, US or ACT/365), "perYear", "proof", "date1904".
 * @returns The annual rate; with proof, Date, Amount, Time (in years) and Present value.
 */
export declare function XAPR(values: unknown[][], dates: unknown[][], options: unknown[][][]): unknown[][];

/**
 * The rates of a floating-rate loan from its index, margin, caps and floors, ready for XSCHEDULE's "rates".
 * @customfunction
 * @param index Rows of date and fixing, as their publisher exports them, or one rate for every date.
 * @param margin What is added to the index.
 * @param firstDate The day of the first reset.
 * @param lastDate The last day on which a reset may fall.
 * @param options "every", "lookback", "roundTo", "initialRate", "periodicCap", "floor", "ceiling", "roll", "calendar" and more.
 * @returns Date, Rate.
 */
export declare function RESETS(
  index: unknown[][],
  margin: unknown,
  firstDate: unknown,
  lastDate: unknown,
  options: unknown[][][],
): unknown[][];

/**
 * Monthly cash flows and run-off of a loan tape: the sum of its loans' schedules, to the cent.
 * @customfunction
 * @param tape Loans under a header row, as exported: amount, annual rate, term or maturity, and start or first payment.
 * @param options "map", "badRows", "proof", "dayCount", "rounding" and more.
 * @returns Month, Drawdown, Payment, Interest, Principal, Balance.
 */
export declare function PORTFOLIO(
  tape: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Monthly projection of running loans under prepayments and defaults, by the Bond Market Association's Standard Formulas.
 * @customfunction
 * @param tape Loans under a header row with Balance, Rate (annual), Remaining term (months) and, if you like, Age. With "asOf", Amount, Term and Start will do.
 * @param options "cpr", "psa", "cdr", "severity", "lag", "asOf" and more.
 * @returns Period, Interest, Principal, Prepayment, Default, Recovery, Loss, Cash flow, Balance, In default; with asOf also Month.
 */
export declare function RUNOFF(
  tape: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Average life, losses, price, yield and duration of running loans under prepayments and defaults.
 * @customfunction
 * @param tape Loans under a header row with Balance, Rate (annual), Remaining term (months) and, if you like, Age. With "asOf", Amount, Term and Start will do.
 * @param options "price", "yield", "cpr", "psa", "cdr", "severity", "asOf" and more.
 * @returns Loans, Balance, WAC, WAM, WAL, Cumulative default, Cumulative loss; with price or yield also Price, Yield, Bond-equivalent yield, Duration, Modified duration, Convexity.
 */
export declare function POOL(
  tape: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * One loan at the ends of reporting periods: its corkscrew, interest expense, accrued interest, current portion and amortised costs.
 * @customfunction
 * @param annualRate Nominal annual rate, or the margin over "index".
 * @param nper Number of payments, grace included. Empty with "maturity".
 * @param pv Amount lent, as a positive number, or 0 with "commitment".
 * @param startDate Day on which the money is lent.
 * @param dates Ends of the reporting periods, in rising order. Under a row of them, the table runs across.
 * @param options "from", "inclusive", "costs", "journal" and the options of XSCHEDULE.
 * @returns Date, Opening, Drawn, Capitalised, Repaid, Closing, Interest, Interest paid, Fees, Fees paid, Accrued, Current, Non-current, Costs amortised, Unamortised costs, Carrying amount.
 */
export declare function ROLLFORWARD(
  annualRate: unknown,
  nper: unknown,
  pv: unknown,
  startDate: unknown,
  dates: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;

/**
 * Debt schedule of a register of facilities on your own timeline: the sum of their ROLLFORWARDs, to the cent.
 * @customfunction
 * @param facilities A row for each under a header: Facility, Amount or Balance, Rate, Start, Maturity or Term, Frequency, Method, and any option that takes one value.
 * @param dates Ends of the reporting periods, in rising order. Under a row of them, the table runs across.
 * @param options "from", "index", "events", "facility", "detail", "journal", "proof", and what empty cells take, such as "dayCount".
 * @returns The sixteen columns of ROLLFORWARD; with detail, Facility before them.
 */
export declare function DEBT(
  facilities: unknown[][],
  dates: unknown[][],
  options: unknown[][][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]>;
