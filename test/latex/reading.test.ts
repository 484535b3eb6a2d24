import { describe, expect, it } from 'vitest';
import { evaluate, fromLatex, solve, verify } from '../../src/index.js';
import { expectRefusal } from '../support.js';

/** Lines of "LaTeX ==> what is expected". */
const pairs = ({ raw }: TemplateStringsArray) =>
  raw[0]
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' ==> '));

describe('formulas', () => {
  it.each(pairs`
    $$\begin{aligned} a= & {} b\nonumber \\&\quad \times c, \end{aligned}$$ (4.2) ==> a = b*c
    \begin{equation}\label{eq:1} \begin{split} a &= b + \\ &+ c. \end{split} \tag{3} \end{equation} ==> a = b + c
    \[ \dfrac{\varGamma {(\beta \!+\!1)}}{{(i-k)}!\ ({k}!)^2} \] ==> gamma(beta + 1)/((i - k)!*(k!)^2)
    \left( a + b \right. \\ \left. + c \right) \bigl[ x \bigr]^2 ==> (a + b + c)*x^2
    {\left(x-t)}^{\alpha }\Gamma \left(1+x) ==> (x - t)^alpha*gamma(1 + x)
    \binom nk {n\choose 2} \left( {\begin{array}{c}n\\ i\end{array}}\right) ==> binomial(n, k)*binomial(n, 2)*binomial(n, i)
    n(a)_k(b)_{n-k} ==> n*pochhammer(a, k)*pochhammer(b, n - k)
    \sin^2 x + \sin 2\pi x \cos x - \sin^{-1} x ==> sin(x)^2 + sin(2*pi*x)*cos(x) - asin(x)
    \sqrt 2 tanh\left(t\right) + max(0, \log_2 8) ==> sqrt(2)*tanh(t) + max(0, log(8, 2))
    \hbox {e}^{-x} \root 3 \of {y} ==> exp(-x)*y^(1/3)
    ||x|-1| + \left|y\right|^2 \lceil\nu\rceil ==> abs(abs(x) - 1) + abs(y)^2*ceil(nu)
    1.5\times 10^{-3} + 0.123\,456 + 1{,}5 ==> 1.5e-3 + 0.123456 + 1.5
    a/b\cdot c ==> a/b*c
    x(1-x)^2 + \alpha_1\hat{b}\ell\varpi\Pi ==> x*(1 - x)^2 + alpha_1*bhat*l*varpi*varPi
    \sum\limits_{k=0}^n k \sum_{0\le l\le k} l + 1 ==> sum(k*sum(l, l, 0, k), k, 0, n) + 1
    \prod_{\substack{k=0\\k\ne j}}^{[n/2]} \frac{1}{k-j} ==> product(if(k != j, 1/(k - j), 1), k, 0, floor(n/2))
    \int_0^1\int_0^x xy + 1\,dy\,\mathrm{d}x + 2 ==> integral(integral(x*y + 1, y, 0, x), x, 0, 1) + 2
    \int_0^t s \frac{ds}{(t-s)^a} + \int_0^t s\,dW(s) ==> integral(s*1/(t - s)^a, s, 0, t) + ito(s, s, 0, t)
    \left.\frac{d^2}{dx^2} x^3\right|_{x=1} ==> at(diff(x^3, x, 2), x, 1)
    (x^2\sin x)'' ==> diff(x^2*sin(x), x, 2)
    D^\alpha t^2 + J^\nu x^\beta ==> caputo(t^2, t, alpha) + rlint(x^beta, x, nu)
    \lambda^{C}_{0}D_t^\alpha t - {}^{RL}D^{1/2}_t 1 ==> lambda*caputo(t, t, alpha) - rl(1, t, 1/2)
    E_{\alpha,\beta}(z) J_0(z) B(a,b) ==> mittag(alpha, beta, z)*besselj(0, z)*beta(a, b)
    {}_2F_1(a,b;c;z) - {}_1F_1\left({a\atop c}\Big|z\right) ==> hyp2f1(a, b, c, z) - hyp1f1(a, c, z)
    \begin{cases}1&i+j\text{ odd}\\0&\text{otherwise}\end{cases} ==> if(mod(i + j, 2) == 1, 1, 0)
    \left\{\begin{array}{ll}1,&k=j,\\0,&k\ne j,\end{array}\right. t > 0 ==> if(k == j, 1, 0)
    \begin{cases}1&k=0\\2&k=1\end{cases} ==> if(k == 0, 1, if(k == 1, 2, 0/0))
    \begin{cases}t&t\in[0,1)\\2-t&1\le t\le2\end{cases} ==> if(0 <= t and t < 1, t, 2 - t)
    \alpha,\ \beta>-1,\quad \nu\in(0,1] ==> alpha > -1 and beta > -1 and 0 < nu and nu <= 1
    \begin{bmatrix}1&2\\3&4\end{bmatrix}^{T} ==> transpose([[1, 2], [3, 4]])
  `)('reads %s', (latex, notation) => expect(fromLatex(latex)).toBe(notation));

  it.each(pairs`
    a/bc ==> after the slash
    f(x) ==> a product or a value
    \gamma(x+1) ==> a product or a value
    x^23 ==> only one digit
    2\frac12 ==> mixed number
    1.5e-3 ==> Euler's number
    1{,}000 ==> decimals or thousands
    {a+b}^2 ==> braces
    (2n)!! ==> double factorial
    \sin x/2 ==> argument of "sin"
    \ln 2\, x ==> argument of "ln"
    \ln(1+x)^2 ==> value or of the argument
    \sum_{k=0}^n 1 + k ==> where the sum ends
    \prod_{k=1}^n k\, x ==> inside or after
    \int_0^1 dx\, x ==> differential last
    \frac{d}{dx}x\sin x ==> whole product
    \partial_x J_1(a) ==> could give 0
    a - \\ - b ==> minus ends a line
    \frac12\quad (3) ==> number of the equation
    2pi\cdot x ==> word or a product
    \phi + \varphi ==> both be named phi
    (A)_{ij} ==> entry of a matrix
    i != \nu ==> not equal
    \sum_{k=0}^n a_k ==> sequence that is not defined
    {}_aD_t^\alpha t ==> starts at a
    1 + \cdots + n ==> dots
    \foo x ==> command .foo is not known
    \def\a#1{\a{#1#1}}\a x ==> macros
    \frac12 % half ==> comment
    \frac{1}{(2} ==> never closed
  `)('asks about %s', (latex, message) => expectRefusal(() => fromLatex(latex), new RegExp(message)));

  it('takes the declared functions and symbols', () => {
    const names = { functions: ['f', 'h(j)', 'P(i, x)'], symbols: ['a'] };
    expect(fromLatex("a(b+c) f^2(x+1) h_{k+1}(k+2) P'_n(x)", names)).toBe(
      "a*(b + c)*f(x + 1)^2*h(k + 1)*(k + 2)*P'(n, x)",
    );
    expect(fromLatex('D^q P_{i}(0) + f^{(n)}(1)', names)).toBe(
      'at(caputo(P(i, x), x, q), x, 0) + at(diff(f(x), x, n), x, 1)',
    );
  });

  it('never takes the letter gamma for the function', () => {
    expect(evaluate(String.raw`\gamma\,(x+1)`, { set: { gamma: 2, x: 4 } }).exact).toBe('10');
    expectRefusal(() => evaluate(String.raw`\gamma(5)`), /a product or a value/);
  });

  it('serves values, assumptions and definitions', () => {
    const options = {
      set: { '\\alpha': String.raw`\tfrac12` },
      assume: String.raw`x,\ y < 0`,
      define: { 'f(s)': 's^{2}' },
    };
    expect(evaluate(String.raw`f(\alpha) \sqrt{x^2}`, options).exact).toBe('-x/4');
  });
});

describe('what the options declare', () => {
  it('makes a subscript the argument of a definition', () =>
    expect(evaluate(String.raw`\sum_{k=0}^3 h_k`, { define: { 'h_{n}': String.raw`\frac{1}{n!}` } }).exact).toBe(
      '8/3',
    ));

  it('holds a lower terminal against the interval', () => {
    expect(evaluate('{}_1I^{2}_t\\, 1', { interval: '1,3', set: { t: 2 } }).exact).toBe('1/2');
    expectRefusal(() => evaluate('{}_0I^{2}_t\\, 1', { interval: '1,3' }), /starts at 0/);
  });

  it('does not take an abbreviation at a point for a product', () =>
    expectRefusal(() => evaluate('$f(t-1)$', { define: { f: 't^2' } }), /a product or a value/));
});

describe('equations', () => {
  it.each(pairs`
    aD^{2.2} u(t) + e[u(t)]^{3} = u^{'}(t-1), 0 \le t \le 1 ==> a*caputo(u(t), t, 2.2) + e*u(t)^3 = u'(t - 1)
    \frac{d^{2}y}{\text{dt}^{2}} + \dot y = y^{(4)} + t(1-t) ==> diff(y(t), t, 2) + y'(t) = y''''(t) + t*(1 - t)
    {}^{ABC}_{0}{D_{t}^{\alpha }}u(t) = u(1-u) ==> abc(u(t), t, alpha) = u*(1 - u)
  `)('reads %s', (latex, notation) => expect(fromLatex(latex, { variables: ['t'] })).toBe(notation));

  it.each(pairs`
    \frac{\partial ^{\alpha } v}{\partial t^{\alpha }}(x,t) = d \frac{\partial ^{2} v}{\partial x \partial t} ==> caputo(v(x, t), t, alpha) = d*diff(diff(v(x, t), t), x)
    u_t(x,0) + u_{xx}(1+x) = \partial_x u ==> diff(u(x, 0), t) + diff(u(x, t), x, 2)*(1 + x) = diff(u(x, t), x)
    \,_{\text{C}}\mathrm {D}_{0,t}^{\alpha }u(x,t)=\frac{\partial ^\beta u(x,t)}{\partial {|x|^\beta }} ==> caputo(u(x, t), t, alpha) = riesz(u(x, t), x, beta)
  `)('reads %s', (latex, notation) => expect(fromLatex(latex, { variables: ['x', 't'] })).toBe(notation));

  it('solves a problem that is pasted', () => {
    const { values } = solve(
      String.raw`
domain: { t: [0, 1] }
parameters: { \omega: 2 }
equations:
  - \frac{d^2 y}{dt^2} + \omega^2 y = 0, \quad 0 < t < 1
conditions: y(0) = 0,\ y'(0) = \omega
`,
      { digits: 12, at: [1] },
    );
    expect(Number(values[0].y.text)).toBeCloseTo(Math.sin(2), 11);
  });

  it('checks the stated solution of a pasted problem, and tells the reading', () => {
    const problem = {
      domain: { x: [0, 1], t: [0, 1] },
      assume: String.raw`0<\alpha<1`,
      define: { 'f(x,t)': String.raw`\frac{2t^{2-\alpha}}{\Gamma(3-\alpha)}\sin(\pi x)+\pi^2t^2\sin\pi x` },
      equations: String.raw`{}^C_0D_t^\alpha u = u_{xx} + f(x,t),\quad (x,t)\in(0,1)\times(0,T]`,
      conditions: String.raw`\begin{cases} u(x,0)=0, & x\in[0,1], \\ u(0,t)=u(1,t)=0, & t>0. \end{cases}`,
      exact: String.raw`u(x,t)=t^2\sin(\pi x)`,
    };
    const { verdict, readAs } = verify(problem);
    expect(verdict).toBe('proved');
    expect(readAs).toContainEqual({
      key: 'condition 1',
      notation: 'u(x, 0) = 0, u(0, t) = 0, u(1, t) = 0',
      note: expect.stringMatching(/left out.*t>0/),
    });
  });
});
