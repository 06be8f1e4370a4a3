import { instalments, type Method } from "./method";

// Neither repays anything until the last row settles the debt. They are also the two kinds of grace.

/** Interest only. */
export const bullet: Method = ({ period }) => instalments(false, period, 0);

/** No payment at all: interest is added to the debt. */
export const zero: Method = ({ period }) => instalments(true, period, 0);
