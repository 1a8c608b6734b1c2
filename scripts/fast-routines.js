// What the code calls once fast-paths.js and inline-callbacks.js have rewritten it.

export function $list(...items) {
  return items;
}

export function $asArray(items) {
  return Array.isArray(items) ? items : [...items];
}

/** Room for the results of `map`, and no more. A Buffer's own `slice` would share its bytes. */
export function $copy(items) {
  if (!Array.isArray(items)) return Uint8Array.prototype.slice.call(items);
  return items.length === 0 ? $list() : items.slice();
}

/** The result of `filter`, from what it has kept, which is null for nothing. */
export function $like(items, kept) {
  return Array.isArray(items) ? (kept ?? $list()) : items.constructor.from(kept ?? []);
}

export function $map(items, map) {
  const results = $copy(items);
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    if (item !== undefined || index in items) results[index] = map(item, index, items);
  }
  return results;
}

/** The list starts with its first element, since `push` would give an empty one room for seventeen. */
export function $filter(items, keep) {
  let kept = null;
  for (let index = 0, { length } = items; index < length; index++) {
    const item = items[index];
    if ((item === undefined && !(index in items)) || !keep(item, index, items)) continue;
    if (kept === null) kept = $list(item);
    else kept.push(item);
  }
  return $like(items, kept);
}

export function $spread(all, part) {
  if (!Array.isArray(part)) all.push(part);
  else for (let at = 0; at < part.length; at++) all.push(part[at]);
}

export function $flatMap(items, map) {
  const all = $list();
  for (let index = 0; index < items.length; index++) {
    $spread(all, map === undefined ? items[index] : map(items[index], index, items));
  }
  return all;
}
