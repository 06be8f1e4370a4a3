import { CommandError } from "./command-error";

const EXAMPLE = "https://example.com/loanplan";

/** The address that a site is exported for, without a closing slash. */
export function hostingAddress(text: string): string {
  const refuse = (fault: string): never => {
    throw new CommandError(`--url ${fault} Give the folder's address, such as ${EXAMPLE}.`);
  };
  if (!URL.canParse(text)) refuse(`"${text}" is not a whole web address.`);
  const url = new URL(text);
  if (url.username || url.password) refuse("must not hold a user name or password: every user sees it.");
  if (url.protocol !== "https:") refuse(`"${text}" is not an HTTPS address, and Excel needs one.`);
  if (/[?#]/.test(url.href)) refuse(`"${text}" must not have a part after "?" or "#".`);
  if (/\.(html|xml)$/i.test(url.pathname)) refuse(`"${text}" names a file.`);
  return url.href.replace(/\/+$/, "");
}
