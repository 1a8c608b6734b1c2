// Draws each kernel's cycles, as a part of GNAT's, in SVG.
import { type Row, ratioOf } from "./code.ts";

const [LEFT, TOP, ROW_HEIGHT, UNIT, WIDTH] = [110, 34, 18, 360, 620];

const FONT = 'font-family="sans-serif" font-size="12"';

export function chartOf(rows: readonly Row[], title: string): string {
  const height = TOP + rows.length * ROW_HEIGHT + 10;
  const bars = rows.flatMap((row, index) => {
    const [ratio, y] = [ratioOf(row, "cycles"), TOP + index * ROW_HEIGHT];
    const length = Math.round(ratio * UNIT);
    return [
      `<text x="${LEFT - 6}" y="${y + 11}" text-anchor="end">${row.name}</text>`,
      `<rect x="${LEFT}" y="${y}" width="${length}" height="${ROW_HEIGHT - 4}" fill="#3b73b9"/>`,
      `<text x="${LEFT + 4}" y="${y + 11}" fill="white">${ratio.toFixed(2)}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" ${FONT}>`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="white"/>`,
    `<text x="${LEFT}" y="20">${title}</text>`,
    ...bars,
    `<path d="M${LEFT + UNIT} ${TOP - 8}V${height - 6}" stroke="black" stroke-dasharray="4 3"/>`,
    `<text x="${LEFT + UNIT}" y="20" text-anchor="middle">GNAT</text>`,
    "</svg>\n",
  ].join("\n");
}
