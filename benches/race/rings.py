"""Workloads over other rings than Z and Q. Each peer leaves its answer, as text, in `out`."""
from __future__ import annotations

import random
import re

from peers import Peer, Workload, pari, python

PRODUCT = 'show(F)=strjoin([Str("(",liftall(F[i,1]),")^",F[i,2])|i<-[1..#F~]],"*");\n'


def dense(seed: int, degree: int, size: int, name: str = "g", width: int = 1) -> str:
    """A monic polynomial in x, whose coefficients are polynomials in `name` with `width` terms."""
    rng = random.Random(seed)
    powers = ["", *(f"*{name}^{j}" for j in range(1, width))]
    terms = [f"{c}{power}*x^{i}" for i in range(degree) for power in powers if (c := rng.randrange(size))]
    return "+".join([f"x^{degree}", *terms])


def gp_sum(text: str) -> str:
    """GP's parser cannot take thousands of summands, but takes them as a list."""
    return f"vecsum([{text.replace('+', ',')}])" if len(text) > 3000 and "(" not in text else f"({text})"


def placements(invariant: str, n: int) -> tuple[str, list[str]]:
    """Python that lists the orbit, and the roots that the invariant uses."""
    names = [f"x{i + 1}" for i in range(n)]
    used = [v for v in names if re.search(rf"{v}\b", invariant)]
    return f"""import flint, itertools
R = flint.fmpz_mpoly_ctx.get({tuple(names)})
psi = lambda {','.join(used)}: {invariant.replace('^', '**')}
images = {{str(psi(*(R.gen(i) for i in p))): p for p in itertools.permutations(range({n}), {len(used)})}}.values()
""", used


def finite_resolvent(name: str, p: int, relation: str, f: str, n: int, invariant: str) -> Workload:
    """PARI finds the roots in their splitting field and multiplies over the orbit, which it is given."""
    used = placements(invariant, n)[1]
    call = f"V(c,{','.join(f'r[P[{i + 1}]]' for i in range(len(used)))})"
    setup = (f"[{','.join(f'x{i + 1}' for i in range(n))},g];V(g,{','.join(used)})={invariant};\n"
             f"c=g;r=[{','.join(f'x{i + 1}' for i in range(n))}];M=Map();forperm({n},P,mapput(M,simplify({call}),Vec(P)));L=Mat(M)[,2];"
             f"a=ffgen(Mod(1,{p})*({relation}),'g);F=subst({f},g,a)*a^0;")
    work = (f"d=lcm([poldegree(h)|h<-factor(F)[,1]]);m=ffembed(a,ffgen([{p},a.f*d],'b));c=ffmap(m,a);E=factor(ffmap(m,F));"
            f"r=concat([vector(E[i,2],j,-polcoef(E[i,1],0))|i<-[1..#E~]]);R=Vec(vecprod([x-{call}|P<-L]));"
            f"column=(z->Colrev((z*c^0).pol,c.f)*Mod(1,{p}));B=Mat([column(c^j)|j<-[0..a.f-1]])^-1;out=Str(Pol([Polrev(lift(B*column(z)),'g)|z<-R]))")
    ring = f"GF({p})" if relation == "g" else f"GF({p})[g]/({relation})"
    return Workload(f"rings/resolvent-{name}", ["resolvent", f, "--by", invariant, "--ring", ring], [pari(setup, work)])


def number_field_resolvent(name: str, relation: str, f: str, n: int, invariant: str, bits: int) -> Workload:
    """Arb multiplies in each embedding, up to conjugation, given the orbit and a sufficient precision."""
    setup = placements(invariant, n)[0] + f"flint.ctx.prec = {bits}; a = flint.fmpz_poly([0, 1]); T = {relation.replace('^', '**')}"
    work = f"""x, points, rows = flint.acb_poly([0, 1]), [], []
for a in [r for r, _ in T.complex_roots() if not r.imag < 0]:
    roots = ({f.replace('^', '**')}).roots(tol=flint.arb(2) ** (200 - {bits}), maxprec={2 * bits})
    row = flint.acb_poly.from_roots([psi(*(roots[i] for i in p)) for p in images]).coeffs()
    points.append(a); rows.append(row)
    if a.imag > 0: points.append(a.conjugate()); rows.append([c.conjugate() for c in row])
S = flint.acb_mat([[a**j for j in range(len(points))] for a in points]).solve(flint.acb_mat(rows))
out = ' + '.join(f'({{int(S[j, i].unique_fmpz())}})*a^{{j}}*x^{{i}}' for i in range(S.ncols()) for j in range(S.nrows()))"""
    peer = python("Arb", "import sys; sys.set_int_max_str_digits(0)\n" + setup, work)
    return Workload(f"rings/resolvent-{name}", ["resolvent", f, "--by", invariant, "--ring", f"Q[a]/({relation})"], [peer])


def parameter_resolvent(name: str, f: str, n: int, invariant: str, degrees: dict[str, int], bits: int) -> Workload:
    """Arb computes at the points of a grid and FLINT interpolates, given the orbit, the degrees and a precision."""
    setup = placements(invariant, n)[0] + f"flint.ctx.prec = {bits}; x = flint.fmpz_poly([0, 1]); degrees = {degrees}"
    work = f"""axes = [[k - d // 2 for k in range(d + 1)] for d in degrees.values()]
def at({','.join(degrees)}):
    roots = [r for r, k in ({f.replace('^', '**')}).complex_roots() for _ in range(k)]
    return flint.acb_poly.from_roots([psi(*(roots[i] for i in p)) for p in images]).unique_fmpz_poly().coeffs()
def solve(point):
    if len(point) == len(axes): return at(*point)
    axis = axes[len(point)]
    return flint.fmpz_mat([[t**j for j in range(len(axis))] for t in axis]).solve(flint.fmpz_mat([solve([*point, t]) for t in axis])).numer_denom()[0].entries()
exponents = itertools.product(*map(range, map(len, axes)), range(len(images) + 1))
out = str(flint.fmpz_mpoly_ctx.get((*degrees, 'x')).from_dict(dict(zip(exponents, solve([])))))"""
    return Workload(f"rings/resolvent-{name}", ["resolvent", f, "--by", invariant], [python("Arb", setup, work)])


def extension_resultant(name: str, p: int, relation: str, f: str, g: str) -> Workload:
    generator = f"ffgen(Mod(1,{p})*({relation}),'g)" if p else f"Mod(g,{relation})"
    peer = pari(f"a={generator};F=subst({gp_sum(f)},g,a)*a^0;G=subst({gp_sum(g)},g,a)*a^0;", "out=Str(liftall(polresultant(F,G)))")
    ring = f"{f'GF({p})' if p else 'Q'}[g]/({relation})"
    return Workload(f"rings/resultant-{name}", ["resultant", "-", g, "--ring", ring], [peer], f)


def flint_polynomials(*texts: str) -> str:
    names = sorted(set(re.findall(r"[a-z]", "".join(texts))))
    values = "\n".join(f"f{i} = {text.replace('^', '**')}" for i, text in enumerate(texts))
    return f"import flint\n{','.join(names)}, = flint.fmpz_mpoly_ctx.get({tuple(names)}).gens()\nbuild = {values!r}"


def gcd(name: str, f: str, g: str) -> Workload:
    peer = python("FLINT", flint_polynomials(f, g), "exec(build); out = f'({f0.gcd(f1)})'")
    return Workload(f"rings/gcd-{name}", ["gcd", f, g], [peer])


def multivariate_factors(name: str, f: str) -> Workload:
    peer = python("FLINT", flint_polynomials(f), "exec(build); out = '*'.join(f'({g})^{k}' for g, k in f0.factor()[1])")
    return Workload(f"factoring/{name}", ["factor", f], [peer])


def ntl(ring: str, setup: str, coefficients: str) -> Peer:
    """Timed only: NTL's notation for the factors is not read back."""
    source = f"""#include <NTL/{ring}Factoring.h>
#include <chrono>
#include <sstream>
int main() {{
  using namespace NTL; using Clock = std::chrono::steady_clock;
  {setup}; {ring} f; std::istringstream("{coefficients}") >> f;
  auto start = Clock::now(); std::ostringstream out; out << CanZass(f);
  std::cout << "SECONDS " << std::chrono::duration<double>(Clock::now() - start).count() << std::endl;
}}"""
    build = 'd=$(mktemp -d); g++ -O2 -x c++ - -o "$d/a" -lntl -lgmp -lgf2x -pthread && "$d/a"; rm -r "$d"'
    return Peer("NTL", ["bash", "-c", build], source)


def finite_factors(name: str, p: int, relation: str, f: str) -> Workload:
    table = {(int(i), int(j or 0)): int(c or 1) for c, j, i in re.findall(r"(?:(\d+)\*)?(?:g\^(\d+)\*)?x\^(\d+)", f)}
    degree = max(table)[0]
    if relation == "g":
        listed = [table.get((i, 0), 0) for i in range(degree + 1)]
        build = f"flint.nmod_poly({listed}, {p})" if p < 2**64 else f"flint.fmpz_mod_poly_ctx({p})({listed})"
        ring, setup = ("GF2X", "") if p == 2 else ("lzz_pX", f"zz_p::init({p})") if p < 2**60 else ("ZZ_pX", f'ZZ_p::init(conv<ZZ>("{p}"))')
        peers = [pari(f"{PRODUCT}F=Polrev({listed});", f"out=show(factormod(F,{p}))"),
                 python("FLINT", f"import flint\nf = {build}", "out = '*'.join(f'({g})^{k}' for g, k in f.factor()[1])"),
                 ntl(ring, setup + ("; using lzz_pX = zz_pX" if ring == "lzz_pX" else ""), str(listed).replace(",", ""))]
    else:
        peers = [pari(f"{PRODUCT}F={gp_sum(f)};", f"out=show(factormod(F,[{relation},{p}]))")]
        if p == 2:
            exponents = [0, *map(int, re.findall(r"\^(\d+)", relation))]
            rows = [[table.get((i, j), 0) for j in range(max(exponents))] for i in range(degree + 1)]
            setup = f"GF2X m; for (long k : {{{str(exponents)[1:-1]}}}) SetCoeff(m, k); GF2E::init(m)"
            peers.append(ntl("GF2EX", setup, str(rows).replace(",", "")))
    field = f"GF({p})" if relation == "g" else f"GF({p})[g]/({relation})"
    return Workload(f"factoring/{name}", ["factor", "-", "--ring", field], peers, f)


def split(seed: int, count: int, p: int) -> str:
    """A product of random linear factors, expanded: what decoding power sums leaves to solve."""
    rng, coefficients = random.Random(seed), [1]
    for root in [rng.randrange(p) for _ in range(count)]:
        coefficients = [(a - root * b) % p for a, b in zip([0, *coefficients], [*coefficients, 0])]
    return "+".join(f"{c}*x^{i}" for i, c in enumerate(coefficients))


def number_field_factors(name: str, relation: str, f: str) -> Workload:
    peer = pari(f"{PRODUCT}T={relation};F={f};", "out=show(nffactor(T,F))")
    return Workload(f"factoring/{name}", ["factor", f, "--ring", f"Q[a]/({relation})"], [peer])
