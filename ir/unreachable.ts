/** Ends a switch that names every kind: a new kind stops the build wherever it needs thought. */
export function unreachable(value: never): never {
  const kind = (value as { kind?: unknown } | null)?.kind ?? value;
  throw new Error(`unexpected case: ${String(kind)}`);
}
