import { trustedCertificate, untrustedCertificate } from "./certificate";
import { firstLine } from "./command-error";
import { listenOnLoopback, type Loopback, release } from "./loopback";
import { howToAddToExcel, howToTrust, servingAt } from "./next-steps";
import { respond } from "./respond";
import { hasDesktopExcel, saveManifest, sideload } from "./sideload";
import { localAddress, MANIFEST, type Site, siteAt } from "./site";

export interface StartOptions {
  port: number;
  trust: boolean;
  sideload: boolean;
}

export interface Computer {
  platform: NodeJS.Platform;
  home: string;
  print: (paragraph: string) => void;
}

async function openInExcel(manifestFile: string, { platform, home, print }: Computer): Promise<boolean> {
  print("Adding Loanplan to Excel. The first time, this fetches Microsoft's sideloading tool.");
  try {
    await sideload(manifestFile, platform, home);
    print("Excel is opening: choose Loanplan on the Home tab, or under Home > Add-ins.");
    return true;
  } catch (error) {
    print(`Loanplan was not added: ${firstLine(error)}`);
    return false;
  }
}

async function serve(
  built: Site,
  loopback: Loopback,
  options: StartOptions,
  computer: Computer,
): Promise<void> {
  const { platform, home, print } = computer;
  const address = localAddress(loopback.port);
  const site = siteAt(built, address);
  const desktop = hasDesktopExcel(platform);

  // Elsewhere trust would need root, and would not reach the browsers, which keep their own stores.
  const certify = desktop && options.trust ? trustedCertificate : untrustedCertificate;
  const { cert, key, untrusted } = await certify(home);
  for (const server of loopback.servers) {
    server.setSecureContext({ cert, key });
    server.on("request", (request, response) => respond(site, request, response));
  }

  const manifestFile = saveManifest(home, site.get(MANIFEST)!);
  print(servingAt(address));
  if (untrusted) print(howToTrust(untrusted));
  const opened = desktop && options.sideload && (await openInExcel(manifestFile, computer));
  if (!opened) print(howToAddToExcel(manifestFile, platform));
}

/** Serves the add-in on this computer and, where it can, opens it in Excel. It serves on where it cannot. */
export async function start(built: Site, options: StartOptions, computer: Computer): Promise<Loopback> {
  // The port comes first, so that nobody is asked to trust a certificate for a server that cannot start.
  const loopback = await listenOnLoopback(options.port);
  try {
    await serve(built, loopback, options, computer);
    return loopback;
  } catch (error) {
    release(loopback);
    throw error;
  }
}
