// Seeded problems whose solutions are known in closed form. Each right side is written out here from the rule for
// powers, or from a classical solution; none comes from opmat's operators.

/** Park and Miller's generator. */
function randomFrom(seed) {
  let state = (seed * 2654435761 + 1) % 2147483647;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const whole = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (...choices) => choices[whole(0, choices.length - 1)];
  const hundredths = (low, high) => `${whole(low, high) / 100}`;
  return {
    whole,
    pick,
    hundredths,
    factor: () => `(${pick(-1, 1) * whole(2, 20)}/10)`,
    order: () => pick(hundredths(10, 97), hundredths(10, 97), '(1/2)', '(1/3)', '(3/4)', '(1/sqrt(2))', '(pi/5)'),
    length: () => pick('1', '1', '2', '1/2', '3', 'pi/2'),
  };
}

/** A sum of terms c x^p, with its image under the Caputo derivative or, for a negative order, the integral. */
function powerSum(terms, x = 't') {
  const image = (order, dropped = 0, at = x) => {
    const kept = terms.filter(([, p]) => !(Number.isInteger(p) && p < dropped));
    const parts = kept.map(([c, p]) => `${c}*gamma(${p} + 1)/gamma(${p} + 1 - (${order}))*${at}^(${p} - (${order}))`);
    return `(${parts.join(' + ') || 0})`;
  };
  return { image, at: (at = x) => `(${terms.map(([c, p]) => (p === 0 ? c : `${c}*${at}^(${p})`)).join(' + ')})` };
}

const FAMILIES = {
  relaxation(r) {
    const [a, rate] = [r.order(), r.pick('1', '2', '1/3', '5')];
    return {
      equations: [`caputo(u(t), t, ${a}) = -${rate}*u(t)`],
      conditions: ['u(0) = 1'],
      exact: `mittag(${a}, -${rate}*t^${a})`,
    };
  },
  oscillation(r) {
    const [a, c] = [r.hundredths(105, 195), r.factor()];
    return {
      to: r.pick('1', '5', '10'),
      equations: [`caputo(u(t), t, ${a}) + u(t) = 0`],
      conditions: ['u(0) = 1', `u'(0) = ${c}`],
      exact: `mittag(${a}, -t^${a}) + ${c}*t*mittag(${a}, 2, -t^${a})`,
    };
  },
  'singular source'(r) {
    const [a, p] = [r.hundredths(45, 95), r.hundredths(-40, 90)];
    return {
      equations: [`caputo(u(t), t, ${a}) + u(t) = t^(${p})`],
      conditions: ['u(0) = 0'],
      exact: `gamma(${p} + 1)*t^(${a} + ${p})*mittag(${a}, ${a} + ${p} + 1, -t^${a})`,
    };
  },
  'nonlinear, shifted'(r) {
    const [a, from, c] = [r.order(), r.pick('0', '1', '(-2/3)'), r.factor()];
    const u = powerSum(
      [
        [c, 0],
        [r.factor(), `${a} + ${r.hundredths(0, 80)}`],
        ['1/4', 2],
      ],
      `(t - ${from})`,
    );
    const f = r.pick(
      (v) => `${v}^3`,
      (v) => `sin(${v})`,
      (v) => `exp(${v}/4)`,
    );
    return {
      from,
      to: `${from} + 1`,
      equations: [`caputo(u(t), t, ${a}) + ${f('u(t)')} = ${u.image(a, 1)} + ${f(u.at())}`],
      conditions: [`u(${from}) = ${c}`],
      exact: u.at(),
    };
  },
  'several terms'(r) {
    const [a, b, c, d] = [r.hundredths(110, 190), r.order(), r.factor(), r.factor()];
    const u = powerSum([
      [c, 0],
      [d, 1],
      [r.factor(), r.hundredths(201, 299)],
    ]);
    return {
      equations: [
        `u''(t) + caputo(u(t), t, ${a}) + cos(t)*caputo(u(t), t, ${b}) = ${u.image(2, 2)} + ${u.image(a, 2)} + cos(t)*${u.image(b, 1)}`,
      ],
      conditions: [`u(0) = ${c}`, `u'(0) = ${d}`],
      exact: u.at(),
    };
  },
  system(r) {
    const [a, b] = [r.order(), r.order()];
    const [u, v] = [a, b].map((order) =>
      powerSum([
        ['1', 0],
        [r.factor(), `${order} + ${r.hundredths(10, 90)}`],
      ]),
    );
    return {
      to: '1',
      equations: [
        `caputo(u(t), t, ${a}) + u(t) - v(t)/4 = ${u.image(a, 1)} + ${u.at()} - ${v.at()}/4`,
        `caputo(v(t), t, ${b}) + v(t) + sin(u(t))/4 = ${v.image(b, 1)} + ${v.at()} + sin(${u.at()})/4`,
      ],
      conditions: ['u(0) = 1', 'v(0) = 1'],
      exact: u.at(),
    };
  },
  'fractional, Robin'(r) {
    const [a, c] = [r.pick(r.hundredths(120, 195), '(3/2)'), r.factor()];
    const u = powerSum([
      [c, 0],
      [r.factor(), 1],
      [r.factor(), `${a} + ${r.hundredths(0, 90)}`],
    ]);
    return {
      to: '1',
      equations: [`caputo(u(t), t, ${a}) - u(t) = ${u.image(a, 2)} - ${u.at()}`],
      conditions: [`u(0) = ${c}`, `u(1) + 2*u'(1) = ${u.at('1')} + 2*${u.image(1, 1, '1')}`],
      exact: u.at(),
    };
  },
  'nonlocal condition'(r) {
    const [k, c] = [r.whole(1, 12), r.factor()];
    const u = (t) => `(${c} + sin(${k}*${t}))`;
    return {
      to: '1',
      equations: [`u''(t) - u(t)^3 = -${k * k}*sin(${k}*t) - ${u('t')}^3`],
      conditions: [`u(0) = ${c}`, `u(1) + integral(u(s), s, 0, 1) = ${u(1)} + ${c} + (1 - cos(${k}))/${k}`],
      exact: u('t'),
    };
  },
  layer(r) {
    const k = r.pick(10, 30, 100, 400);
    return {
      to: '1',
      equations: [`u''(t)/${k * k} = u(t) - t`],
      conditions: ['u(0) = 1', 'u(1) = 1'],
      exact: `t + sinh(${k}*(1 - t))/sinh(${k})`,
    };
  },
  kink(r) {
    const [a, c, p] = [r.pick('(1/2)', r.hundredths(40, 95)), r.pick('1/3', '2/7', '0.61'), r.whole(0, 1)];
    const x = `(t - ${c})`;
    return {
      to: '1',
      equations: [`caputo(u(t), t, ${a}) + u(t) = ${p ? `(abs${x} + ${x})/2` : `if(t < ${c}, 0, 1)`} + 1`],
      conditions: ['u(0) = 1'],
      exact: `1 + if(t < ${c}, 0, ${x}^(${a} + ${p})*mittag(${a}, ${a} + ${p + 1}, -${x}^${a}))`,
    };
  },
  logarithm(r) {
    const [a, p] = [r.hundredths(30, 90), r.hundredths(100, 200)];
    const image = `gamma(${p} + 1)/gamma(${p} + 1 - ${a})*t^(${p} - ${a})*(log(t) + digamma(${p} + 1) - digamma(${p} + 1 - ${a}))`;
    return {
      equations: [`caputo(u(t), t, ${a}) + u(t) = ${image} + 2 + t^${p}*log(t)`],
      conditions: ['u(0) = 2'],
      exact: `2 + t^${p}*log(t)`,
    };
  },
  'Abel, second kind'(r) {
    const [a, c] = [r.order(), r.pick('1', '1/2', '-1/4')];
    return {
      to: '1',
      equations: [`u(t) = 1 - ${c}/gamma(${a})*integral((t - s)^(${a} - 1)*u(s), s, 0, t)`],
      exact: `mittag(${a}, -(${c})*t^${a})`,
    };
  },
  'Abel, first kind'(r) {
    const [a, c] = [r.order(), r.factor()];
    return {
      equations: [`integral((t - s)^(${a} - 1)*u(s), s, 0, t) = gamma(${a})*(exp(${c}*t) - 1)`],
      exact: `${c}*t^(1 - ${a})*mittag(1, 2 - ${a}, ${c}*t)`,
    };
  },
  Fredholm(r) {
    const [b, c] = [r.factor(), r.hundredths(10, 200)];
    return {
      to: '1',
      equations: [
        `u(t) - integral(exp(${b}*t*s)*u(s), s, 0, 1)/9 = exp(${c}*t + 3*t) - (exp(${b}*t + ${c} + 3) - 1)/(${b}*t + ${c} + 3)/9`,
      ],
      exact: `exp(${c}*t + 3*t)`,
    };
  },
  Hammerstein(r) {
    const [p, c] = [r.pick('(1/2)', '2', r.hundredths(20, 150)), r.factor()];
    return {
      to: '1',
      equations: [`u(t) + cos(t)*integral(s*u(s)^3, s, 0, 1)/9 = ${c}*t^${p} + cos(t)*${c}^3/(3*${p} + 2)/9`],
      exact: `${c}*t^${p}`,
    };
  },
  pantograph(r) {
    const [a, q] = [r.order(), r.pick('1/2', '1/3', '0.8')];
    const u = powerSum([
      ['1', 0],
      [r.factor(), `${a} + ${r.hundredths(0, 90)}`],
      [r.factor(), 3],
    ]);
    return {
      to: '1',
      equations: [`caputo(u(t), t, ${a}) + u(t) + u(${q}*t)/2 = ${u.image(a, 1)} + ${u.at()} + ${u.at(`(${q}*t)`)}/2`],
      conditions: ['u(0) = 1'],
      exact: u.at(),
    };
  },
  'Atangana-Baleanu'(r) {
    const [a, c] = [r.hundredths(30, 95), r.pick('1', '3', '1/2')];
    const jump = `(1 + ${c}*(1 - ${a}))`;
    return {
      equations: [`abc(u(t), t, ${a}) = -${c}*u(t)`],
      conditions: ['u(0) = 1'],
      exact: `mittag(${a}, -${a}*${c}*t^${a}/${jump})/${jump}`,
    };
  },
  'long time'(r) {
    const [k, c] = [r.whole(1, 40), r.hundredths(1, 90)];
    return r.pick(
      {
        to: r.pick('5', '20'),
        equations: [`u'(t) = ${k}*u(t)*(1 - u(t))`],
        conditions: [`u(0) = ${c}`],
        exact: `1/(1 + (1/${c} - 1)*exp(-${k}*t))`,
      },
      {
        to: '10',
        equations: [`u'(t) = -${k}e4*(u(t) - cos(t)) - sin(t)`],
        conditions: [`u(0) = ${c}`],
        exact: `cos(t) + (${c} - 1)*exp(-${k}e4*t)`,
      },
    );
  },
  'Lane-Emden'(r) {
    const c = r.hundredths(30, 200);
    return {
      to: r.pick('1', '10', '50'),
      equations: ["u''(t) + 2/t*u'(t) + u(t)^5 = 0"],
      conditions: [`u(0) = ${c}`, "u'(0) = 0"],
      exact: `${c}/sqrt(1 + ${c}^4*t^2/3)`,
    };
  },
  'near a pole'(r) {
    const gap = r.pick('1e-1', '1e-3', '1e-6');
    return {
      to: `pi/2 - ${gap}`,
      equations: ["u'(t) = 1 + u(t)^2"],
      conditions: ['u(0) = 0'],
      exact: 'tan(t)',
    };
  },
};

export const FAMILY_NAMES = Object.keys(FAMILIES);

/** Problem number `seed`, with the points at which to compare and the digits to ask for. */
export function generated(seed) {
  const random = randomFrom(seed);
  const family = FAMILY_NAMES[seed % FAMILY_NAMES.length];
  const { from = '0', to = random.length(), exact, ...rest } = FAMILIES[family](random);
  const shares = [`${random.whole(1, 40)}/1000`, `${random.whole(5, 95)}/101`, '1'];
  return {
    family,
    problem: { domain: { t: [from, to] }, ...rest },
    exact,
    at: shares.map((share) => `${from} + (${to} - ${from})*${share}`),
    digits: random.pick(10, 16, 20, 25, 30),
  };
}

/** Solves problem `seed` with the given library. A digit is wrong where a printed value is off by more than its last unit. */
export function trial({ solve, evaluate }, seed, changes = {}) {
  const { family, problem, exact, at, digits } = { ...generated(seed), ...changes };
  const result = solve(problem, { digits, at });
  const errors = result.values.map(({ u }, k) => {
    if (!u) return 0;
    const { value } = evaluate(exact, { set: { t: at[k] }, digits: digits + 8 }).decimal;
    const printed = u.text.replace(/e.*|[-.]/g, '').replace(/^0+/, '').length;
    return value
      .minus(u.value)
      .abs()
      .div(`1e${u.value.e - printed + 1}`)
      .toNumber();
  });
  return { family, digits, converged: result.converged, reason: result.reason, lastPlaceError: Math.max(...errors) };
}
