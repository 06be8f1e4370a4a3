import { createPrivateKey, X509Certificate } from "node:crypto";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { generateCertificates, getHttpsServerOptions } from "office-addin-dev-certs";
import { firstLine } from "./command-error";

export interface Certificate {
  cert: Buffer;
  key: Buffer;
  /** Absent when the system trusts the certificate: the file to trust by hand, and what went wrong if we tried. */
  untrusted?: { authorityFile: string; reason?: string };
}

const DAYS_VALID = 365;
const DAY = 24 * 60 * 60 * 1000;

function filesIn(folder: string): [authority: string, cert: string, key: string] {
  const file = (name: string): string => path.join(folder, name);
  return [file("ca.crt"), file("localhost.crt"), file("localhost.key")];
}

function read(folder: string): Certificate {
  const [authorityFile, cert, key] = filesIn(folder);
  return { cert: readFileSync(cert), key: readFileSync(key), untrusted: { authorityFile } };
}

function holdsUsableCertificate(folder: string): boolean {
  try {
    const { cert, key } = read(folder);
    const parsed = new X509Certificate(cert);
    return parsed.checkPrivateKey(createPrivateKey(key)) && Date.parse(parsed.validTo) > Date.now() + DAY;
  } catch {
    return false;
  }
}

/** A certificate for localhost that no trust store is told of. It is kept, so trusting it by hand lasts. */
export async function untrustedCertificate(home: string): Promise<Certificate> {
  const own = path.join(home, ".loanplan", "certificate");
  const kept = [path.join(home, ".office-addin-dev-certs"), own].find(holdsUsableCertificate);
  if (kept) return read(kept);

  mkdirSync(own, { recursive: true, mode: 0o700 });
  // Microsoft's tool writes nothing where an old authority file lies.
  for (const file of filesIn(own)) rmSync(file, { force: true });
  await generateCertificates(...filesIn(own), DAYS_VALID);
  return read(own);
}

/** Has Microsoft's tool make a certificate and trust it. The system may ask the user, who may say no. */
export async function trustedCertificate(home: string): Promise<Certificate> {
  try {
    const { cert, key } = await getHttpsServerOptions();
    return { cert, key };
  } catch (error) {
    const { untrusted, ...pair } = await untrustedCertificate(home);
    return { ...pair, untrusted: untrusted && { ...untrusted, reason: firstLine(error) } };
  }
}
