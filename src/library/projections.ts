import { finish } from "../cells/pacing";
import { projectTape } from "../cells/worksheet/projections";
import { measurePool, type Quote } from "../engine/projection/measures";
import type { Assumptions, RunoffRow } from "../engine/projection/projection";
import { checked } from "./checked";
import { groupedRows, type Grouping } from "./groups";
import type { TapeTerms } from "./portfolio";

export type RunoffTerms = Pick<TapeTerms, "tape" | "map" | "rateUnit" | "badRows"> & Assumptions;
export type PoolTerms = RunoffTerms & Quote;

/** The rows of LOAN.RUNOFF. */
export const runoff = checked("RUNOFF", { tape: "cells" }, (terms: RunoffTerms & Grouping): RunoffRow[] =>
  groupedRows(finish(projectTape(terms.tape, terms)).rows(), { ...terms, decimals: "none" }),
);

/** The figures of LOAN.POOL. */
export const pool = checked("POOL", { tape: "cells" }, (terms: PoolTerms) =>
  measurePool(finish(projectTape(terms.tape, terms)), terms),
);
