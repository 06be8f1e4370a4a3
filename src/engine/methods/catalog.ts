import { annuity, linear } from "./amortising";
import { bullet, zero } from "./deferred";
import { digitsDown, digitsUp } from "./digits";

/** The values of the `method` option. */
export const METHODS = { annuity, linear, bullet, zero, digitsUp, digitsDown };

export type MethodName = keyof typeof METHODS;
export const METHOD_NAMES = Object.keys(METHODS) as MethodName[];
