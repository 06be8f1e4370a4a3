import { once } from "node:events";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { CommandError, systemCode } from "./command-error";

/** Servers that hold a port on this computer's own addresses. They have no certificate or handler yet. */
export interface Loopback {
  port: number;
  servers: https.Server[];
}

const NO_IPV6 = ["EADDRNOTAVAIL", "EAFNOSUPPORT", "EPROTONOSUPPORT"];

async function listen(port: number, host: string): Promise<https.Server> {
  const server = https.createServer().listen(port, host);
  await once(server, "listening");
  return server;
}

function explained(error: unknown, port: number): unknown {
  const mend = `choose another, such as --port ${port === 3001 ? 3002 : 3001}.`;
  switch (systemCode(error)) {
    case "EADDRINUSE":
      return new CommandError(`Port ${port} is already in use: stop the program that has it, or ${mend}`);
    case "EACCES":
      return new CommandError(`This account may not use port ${port}: ${mend}`);
    default:
      return error;
  }
}

/** Takes the port (0 for any free one) on IPv4 and IPv6, since a client may mean either by "localhost". */
export async function listenOnLoopback(wanted: number): Promise<Loopback> {
  const first = await listen(wanted, "127.0.0.1").catch((error) => Promise.reject(explained(error, wanted)));
  const { port } = first.address() as AddressInfo;
  try {
    return { port, servers: [first, await listen(port, "::1")] };
  } catch (error) {
    if (NO_IPV6.includes(systemCode(error) ?? "")) return { port, servers: [first] };
    first.close();
    throw explained(error, port);
  }
}

export function release({ servers }: Loopback): void {
  for (const server of servers) server.close().closeAllConnections();
}
