import { DOMParser, parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { basis, evaluate, evaluateMatrix, matrix, solve, study, table, toSvg, verify } from '../../src/index.js';
import { drawn } from '../../src/report/plot/draw.js';
import { figureOf } from '../../src/report/plot/plot.js';

const DECAY = { domain: { t: [0, 1] }, equations: ["u'(t) = -u(t)"], conditions: ['u(0) = 1'], exact: 'exp(-t)' };
const TAU = { ...DECAY, method: { size: 2, scheme: 'tau' } };

const parsed = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');
const all = (svg, selector) => [...parsed(svg).querySelectorAll(selector)];
const pointsOf = (figure, k = 0) => figure.series[k].points.map(({ x, y }) => [x, Number(y)]);
const farthest = (points, f) => Math.max(...points.map(([x, y]) => Math.abs(y - f(x))));

describe('plots', () => {
  it('follows a solution over its interval', () => {
    const points = pointsOf(figureOf(solve(DECAY, { digits: 8 })));
    expect([points[0][0], points.at(-1)[0]]).toEqual([0, 1]);
    expect(farthest(points, (t) => Math.exp(-t))).toBeLessThan(1e-6);
  });

  it('draws the error and the coefficients of a stated method', () => {
    // The tau method with two functions gives 1 - 2t/3 = 2/3 - (2t - 1)/3.
    const result = solve(TAU, { digits: 8 });
    const error = (t) => Math.abs(1 - (2 * t) / 3 - Math.exp(-t));
    expect(farthest(pointsOf(figureOf(result, { plot: 'error' })), error)).toBeLessThan(6e-4);
    expect(pointsOf(figureOf(result, { plot: 'coefficients' }))).toEqual([
      [0, 0.66666667],
      [1, 0.33333333],
    ]);
  });

  it('draws the functions of a basis', () => {
    const points = pointsOf(figureOf(basis('chebyshev', { size: 4, interval: '-1,1' })), 3);
    expect(farthest(points, (x) => Math.cos(3 * Math.acos(x)))).toBeLessThan(1e-5);
  });

  it('puts a study on logarithmic axes, unless told otherwise', () => {
    const result = study(TAU, { vary: { size: '2,4' } });
    expect(figureOf(result)).toMatchObject({ x: { label: 'size', isLog: true }, y: { isLog: true } });
    expect(figureOf(result, { plot: 'semilog' })).toMatchObject({ x: { isLog: false }, y: { isLog: true } });
  });

  it('places values far below the range of doubles by their logarithms', async () => {
    const svg = await toSvg(table('10^(-n)', { vary: { n: '400,800,2000' } }));
    const [a, b, c] = all(svg, '[aria-label="dot"] circle').map((dot) => Number(dot.getAttribute('cy')));
    expect((c - a) / (b - a)).toBeCloseTo(4, 2);
    expect(all(svg, 'tspan').map((power) => power.textContent)).toContain('−2000');
  });

  it('shows no sizes where every value is 0', async () => {
    const svg = await toSvg(table('0*n', { vary: { n: '1,2' } }), { plot: 'semilog' });
    expect(all(svg, 'tspan, circle')).toEqual([]);
    expect(svg).toContain('2 of 2 values');
  });

  it('marks the wrong entries of a refuted claim, and no others', async () => {
    const claim = verify({
      basis: 'legendre',
      operator: 'derivative',
      matrix: [
        [0, 0, 0],
        [2, 0, 0],
        [0, 7, 0],
      ],
    });
    const wrong = figureOf(claim).tiles.filter(({ category }) => category.name === 'wrong');
    expect(wrong.map(({ y, x }) => [y, x])).toEqual([[2, 1]]);
    expect(all(await toSvg(claim), '[aria-label="text"] text').map((mark) => mark.textContent)).toEqual(['×']);
  });

  it('keeps the largest entry of each block of a large matrix', () => {
    const { tiles } = figureOf(evaluateMatrix('vector(if(k = 201, -5, 1), k, 256)'));
    expect(tiles).toHaveLength(128);
    expect(tiles.filter(({ value }) => Number(value) === 5).map(({ y }) => y)).toEqual([200.5]);
  });

  it('draws the same from a figure that has passed between threads', async () => {
    const result = matrix('legendre', 'integral', { size: 3 });
    expect(drawn(structuredClone(figureOf(result)), parseHTML('<html></html>').document)).toBe(await toSvg(result));
  });

  it('keeps a title as text', async () => {
    const title = '</title><script>a & b</script>';
    const svg = await toSvg(solve({ ...TAU, title }, { digits: 4 }));
    expect(all(svg, 'script')).toEqual([]);
    expect(all(svg, 'title')[0].textContent).toBe(`${title}: u(t)`);
  });

  it.each([
    [() => toSvg(evaluate('1')), /have plots/],
    [() => toSvg(verify({ identity: '1 = 1' })), /only a claim about a matrix/],
    [() => toSvg(basis('jacobi(a,0)')), /depend on a/],
    [() => toSvg(matrix('legendre', 'integral'), { plot: 'error' }), /no plot "error"/],
    [() => toSvg(solve(TAU, { digits: 4 }), { unknown: 'v' }), /"v" is not an unknown/],
  ])('refuses what has no plot (%#)', async (action, message) => {
    await expect(action()).rejects.toMatchObject({ status: 2, message: expect.stringMatching(message) });
  });
});
