/** Graphviz runs on the page's own thread, and a larger picture shows nothing anyway. */
export const MAX_DRAWN_VERTICES = 200;
const MAX_DRAWN_CHARACTERS = 300_000;
/** With more edges their labels hide the picture, and colours stand for them. */
const MAX_LABELLED_EDGES = 16;

export interface Drawing {
  readonly svg: SVGSVGElement;
  /** Each label with its colour, where the edges do not bear them. */
  readonly legend: readonly (readonly [string, string])[];
  /** A picture in SVG that needs no legend. */
  labelled(): string;
}

/** Null where it is too large. */
export async function drawGraph(dot: string, vertexCount: number): Promise<Drawing | null> {
  if (dot.length > MAX_DRAWN_CHARACTERS) return null;
  const viz = await (await import('@viz-js/viz')).instance();
  // Many edges at each vertex pull the vertices together.
  const length = Math.max(0.8, (0.4 * dot.split('->').length) / vertexCount);
  // Egg-boxes are ordered from top to bottom; a graph of cosets has no such direction.
  const options = dot.includes('shape=plain')
    ? {
        engine: 'dot',
        graphAttributes: { bgcolor: 'transparent', pad: 0.2, ranksep: 0.3 },
        // Graphviz must guess the width of a text, and for this font it knows.
        nodeAttributes: { fontsize: 10, fontname: 'Courier' },
        edgeAttributes: { arrowhead: 'none' },
      }
    : {
        engine: 'neato',
        graphAttributes: { bgcolor: 'transparent', pad: 0.1, outputorder: 'edgesfirst' },
        nodeAttributes: { fontsize: 11, width: 0.3, fixedsize: true, style: 'filled', fillcolor: 'white' },
        edgeAttributes: { len: length, arrowsize: 0.6, fontsize: 13, fontname: 'Times-Italic' },
      };
  const joined = withInvolutionsJoined(dot);
  const legend = legendOf(joined);
  const bare = legend.length > 0 ? joined.replace(/label="[^"]*"/g, '') : joined;
  return {
    svg: viz.renderSVGElement(bare, options),
    legend,
    labelled: () => viz.renderString(joined, { ...options, format: 'svg' }),
  };
}

const EDGE = /^ {2}(\d+) -> (\d+) \[label="([^"]*)"\];\n/gm;

/** Two opposite arrows with one label become a line. */
function withInvolutionsJoined(dot: string): string {
  const lines = new Set(dot.match(EDGE));
  return dot.replace(EDGE, (line, from: string, to: string, label: string) => {
    if (from === to || !lines.has(`  ${to} -> ${from} [label="${label}"];\n`)) return line;
    return Number(from) < Number(to) ? `  ${from} -> ${to} [label="${label}" dir=none];\n` : '';
  });
}

/** Empty where the edges are few, or two labels share a colour. */
function legendOf(dot: string): [string, string][] {
  const colours = new Map<string, string>();
  for (const block of dot.split('edge [color="').slice(1))
    for (const [, label] of block.matchAll(/label="([^"]*)"/g)) colours.set(label, block.slice(0, block.indexOf('"')));
  const isTelling = new Set(colours.values()).size === colours.size;
  return isTelling && dot.split('->').length > MAX_LABELLED_EDGES + 1 ? [...colours] : [];
}
