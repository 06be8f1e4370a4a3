import { civilDate } from "./civil";

type IsOpen = (date: number) => boolean;

function nextOpen(date: number, direction: number, isOpen: IsOpen): number {
  while (!isOpen(date)) date += direction;
  return date;
}

const ROLLS = {
  /** The due date stands, whatever day it is. */
  none: (date: number): number => date,
  /** 2006 ISDA Definitions 4.12(a)(i): the first business day after. */
  following: (date: number, isOpen: IsOpen): number => nextOpen(date, 1, isOpen),
  /** 2006 ISDA Definitions 4.12(a)(ii): the first business day after, or before if that lies in the next month. */
  modifiedFollowing(date: number, isOpen: IsOpen): number {
    const later = nextOpen(date, 1, isOpen);
    return civilDate(later).month === civilDate(date).month ? later : nextOpen(date, -1, isOpen);
  },
  /** 2006 ISDA Definitions 4.12(a)(iii): the last business day before. */
  preceding: (date: number, isOpen: IsOpen): number => nextOpen(date, -1, isOpen),
};

export type RollName = keyof typeof ROLLS;
export const ROLL_NAMES = Object.keys(ROLLS) as RollName[];

/** Moves a date off Saturdays, Sundays and the holidays. */
export function roller(roll: RollName, holidays: readonly number[]): (date: number) => number {
  const closed = new Set(holidays);
  // Serial days that leave 0 or 1 when divided by 7 are Saturdays and Sundays.
  const isOpen = (date: number): boolean => date % 7 > 1 && !closed.has(date);
  return (date) => ROLLS[roll](date, isOpen);
}
