/** The picture has a rectangle for each product. */
export const MAX_SVG_ELEMENTS = 200;

const CELL = 20;

/** A multiplication table in colour. Each cell names its product when it is pointed at. */
export function tableInSvg(table: readonly (readonly number[])[], words: readonly string[]): string {
  const n = words.length;
  const cells = table.flatMap((row, i) =>
    row.map((product, k) => {
      const place = `x="${k * CELL}" y="${i * CELL}" width="${CELL}" height="${CELL}"`;
      const title = `${words[i]} · ${words[k]} = ${words[product - 1]}`;
      return `<rect ${place} fill="rgb(${colourOf(product, n)})"><title>${title}</title></rect>\n`;
    }),
  );
  const frame = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${n * CELL} ${n * CELL}" shape-rendering="crispEdges"`;
  return `<svg ${frame}>\n${cells.join('')}</svg>\n`;
}

/** Red, green and blue for an element, by its number from 1. The first is white, and the others go round the hues. */
export function colourOf(element: number, count: number): number[] {
  if (element === 1) return [250, 249, 245];
  const hue = (2 * Math.PI * (element - 2)) / (count - 1);
  return [0, 1, 2].map((k) => Math.round(190 + 60 * Math.cos(hue - (2 * Math.PI * k) / 3)));
}
