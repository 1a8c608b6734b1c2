// What the code calls once fast-paths.js has rewritten it.

export function $list(...items) {
  return items;
}

export function $asArray(items) {
  return Array.isArray(items) ? items : [...items];
}

/** A copy has just the room that it needs, where `push` would give a short list room for seventeen. */
export function $map(items, map) {
  if (!Array.isArray(items)) return items.map(map);
  const { length } = items;
  if (length === 0) return $list();
  const results = items.slice();
  for (let index = 0; index < length; index++) {
    const item = items[index];
    if (item !== undefined || index in items) results[index] = map(item, index, items);
  }
  return results;
}

export function $filter(items, keep) {
  if (!Array.isArray(items)) return items.filter(keep);
  let kept = null;
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    if ((item === undefined && !(index in items)) || !keep(item, index, items)) continue;
    if (kept === null) kept = $list(item);
    else kept.push(item);
  }
  return kept ?? $list();
}

export function $flatMap(items, map) {
  const all = $list();
  for (let index = 0; index < items.length; index++) {
    const part = map === undefined ? items[index] : map(items[index], index, items);
    if (!Array.isArray(part)) all.push(part);
    else for (let at = 0; at < part.length; at++) all.push(part[at]);
  }
  return all;
}
