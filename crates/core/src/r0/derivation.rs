//! F, V, G and R0 in symbols: the same derivatives as for the numbers, evaluated over fractions.

use crate::algebra::{Atoms, Fraction};
use crate::ast::NameKind;
use crate::compile::lower::function_name;
use crate::graph::{Id, Op};
use crate::program::Program;
use crate::program::linear::Linear;
use crate::work;

/// Infected states × operations in their derivatives, past which nobody would read the result.
const MAX_SYMBOLIC_OPERATIONS: usize = 40_000;
const MAX_INFECTED_STATES: usize = 32;
/// Characters in one function's argument.
const MAX_ARGUMENT_CHARS: usize = 400;

/// The matrices of [`R0`](crate::R0) as expressions in the model language, each a list of rows. A state's name stands
/// for its value without the disease.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Derivation {
    /// F: the rates of new infections.
    pub f: Vec<Vec<String>>,
    /// V: the rates of all other movement into and out of the infected states.
    pub v: Vec<Vec<String>>,
    /// `V⁻¹`: the mean times spent in each infected state.
    pub v_inverse: Vec<Vec<String>>,
    /// The next-generation matrix `G = F V⁻¹`.
    pub g: Vec<Vec<String>>,
    /// R0 itself. Present if each block of G is of rank one or of order two, which includes every triangular G.
    pub formula: Option<String>,
}

type Grid<T> = Vec<Vec<T>>;
/// Fractions that are kept apart, since each stands for one route of infection.
type Sum = Vec<Fraction>;

pub fn derive(program: &Program, linear: &Linear, values: &[f64], points: &[&[f64]]) -> Option<Derivation> {
    let mut atoms = Atoms::default();
    let (f, v) = jacobians(program, linear, values, points, &mut atoms)?;
    let inverse = invert(&v)?;
    let entry =
        |i: usize, j: usize| (0..f.len()).try_fold(Sum::new(), |sum, k| with_term(sum, f[i][k].times(&inverse[k][j])?));
    let g: Grid<Sum> = (0..f.len()).map(|i| (0..f.len()).map(|j| entry(i, j)).collect()).collect::<Option<_>>()?;
    let write = |grid: &Grid<Fraction>| grid.iter().map(|row| row.iter().map(|x| atoms.write(x)).collect()).collect();
    Some(Derivation {
        formula: formula(&g, &atoms),
        g: g.iter().map(|row| row.iter().map(|sum| write_sum(sum, &atoms)).collect()).collect(),
        f: write(&f),
        v: write(&v),
        v_inverse: write(&inverse),
    })
}

/// Comparisons and switches are taken as they stand at the rest point, and states that are always empty are left out.
fn jacobians(
    program: &Program,
    linear: &Linear,
    values: &[f64],
    points: &[&[f64]],
    atoms: &mut Atoms,
) -> Option<(Grid<Fraction>, Grid<Fraction>)> {
    let inputs = &program.inputs;
    let ids = &linear.exact.ids;
    let count = program.parts.infected.len();
    let operations = linear.graph.operations(ids, |_, op| op.picks_a_side());
    if count > MAX_INFECTED_STATES || count * operations.len() > MAX_SYMBOLIC_OPERATIONS {
        return None;
    }
    let mut nodes: Vec<Option<Fraction>> = values.iter().map(|&value| Some(Fraction::number(value))).collect();
    let states = inputs.states.clone().zip(program.names(NameKind::State)).enumerate();
    let present = states.filter(|(state, _)| points.iter().any(|row| row[*state] != 0.0)).map(|(_, named)| named);
    for (id, name) in inputs.params.clone().zip(program.names(NameKind::Param)).chain(present) {
        nodes[id] = Some(Fraction::atom(atoms.get(name)));
    }

    let mut f = vec![Vec::new(); count];
    let mut v = vec![Vec::new(); count];
    for column in 0..count {
        work::reserve(operations.len() + 2 * count, 150).ok()?;
        (0..count).for_each(|j| nodes[inputs.directions.start + j] = Some(Fraction::number(f64::from(j == column))));
        for &(id, op, operands) in &operations {
            nodes[id] = apply(op, operands, &nodes, atoms);
        }
        for i in 0..count {
            f[i].push(nodes[ids[i]].clone()?);
            v[i].push(Fraction::default().plus(nodes[ids[count + i]].as_ref()?, -1.0)?);
        }
    }
    Some((f, v))
}

fn apply(op: Op, operands: [Id; 3], nodes: &[Option<Fraction>], atoms: &mut Atoms) -> Option<Fraction> {
    let [a, b, c] = operands.map(|id| nodes[id].as_ref());
    match op {
        Op::Select => return if a?.is_zero() { c } else { b }.cloned(),
        Op::Chain if [a, b].iter().flatten().any(|factor| factor.is_zero()) => return Some(Fraction::default()),
        _ => {}
    }
    let (a, b) = (a?, b?);
    let text = match (op, a.as_number(), b.as_number()) {
        (_, Some(a), Some(b)) => return Some(op.evaluate(a, b, 0.0)).filter(|x| x.is_finite()).map(Fraction::number),
        (Op::Add, ..) => return a.plus(b, 1.0),
        (Op::Subtract, ..) => return a.plus(b, -1.0),
        (Op::Negate, ..) => return Fraction::default().plus(a, -1.0),
        (Op::Multiply | Op::Chain, ..) => return a.times(b),
        (Op::Divide, ..) => return a.over(b),
        (Op::Power, _, Some(n)) if n.fract() == 0.0 && n.abs() <= 6.0 => return a.power(n as i32),
        (Op::Power, ..) => format!("(({})^({}))", atoms.write(a), atoms.write(b)),
        (Op::Min | Op::Max, ..) => format!("{}({}, {})", function_name(op)?, atoms.write(a), atoms.write(b)),
        _ => format!("{}({})", function_name(op)?, atoms.write(a)),
    };
    (text.len() <= MAX_ARGUMENT_CHARS).then(|| Fraction::atom(atoms.get(&text)))
}

/// Gauss–Jordan elimination. V has no zero on its diagonal at any stage, since everyone recovers.
fn invert(v: &Grid<Fraction>) -> Option<Grid<Fraction>> {
    let count = v.len();
    let unit = |i: usize| (0..count).map(move |j| Fraction::number(f64::from(i == j)));
    let mut rows: Grid<Fraction> = (0..count).map(|i| v[i].iter().cloned().chain(unit(i)).collect()).collect();
    for k in 0..count {
        let pivot: Vec<Fraction> = rows[k].iter().map(|entry| entry.over(&rows[k][k])).collect::<Option<_>>()?;
        for row in rows.iter_mut().filter(|row| !row[k].is_zero()) {
            let cleared = row.iter().zip(&pivot).map(|(entry, above)| entry.plus(&row[k].times(above)?, -1.0));
            *row = cleared.collect::<Option<_>>()?;
        }
        rows[k] = pivot;
    }
    Some(rows.into_iter().map(|row| row[count..].to_vec()).collect())
}

fn with_term(mut sum: Sum, term: Fraction) -> Option<Sum> {
    match sum.iter_mut().find(|other| other.has_denominator_of(&term)) {
        Some(other) => *other = other.plus(&term, 1.0)?,
        None => sum.push(term),
    }
    sum.retain(|term| !term.is_zero());
    Some(sum)
}

fn write_sum(sum: &Sum, atoms: &Atoms) -> String {
    Atoms::added(sum.iter().map(|term| atoms.write(term)))
}

/// The greatest of the blocks' radii. A block is a set of states that all infect one another, sooner or later.
fn formula(g: &Grid<Sum>, atoms: &Atoms) -> Option<String> {
    let count = g.len();
    let mut reaches: Grid<bool> = g.iter().map(|row| row.iter().map(|sum| !sum.is_empty()).collect()).collect();
    for k in 0..count {
        for (i, j) in (0..count).flat_map(|i| (0..count).map(move |j| (i, j))) {
            reaches[i][j] |= reaches[i][k] && reaches[k][j];
        }
    }
    let mut radii: Vec<String> = Vec::new();
    for (i, reached) in reaches.iter().enumerate() {
        let block: Vec<usize> = (0..count).filter(|&j| reached[j] && reaches[j][i]).collect();
        if block.first() == Some(&i) {
            radii.extend(Some(radius(g, &block, atoms)?).filter(|radius| !radii.contains(radius)));
        }
    }
    Some(radii.into_iter().reduce(|a, b| format!("max({a}, {b})")).unwrap_or_else(|| "0".to_owned()))
}

fn radius(g: &Grid<Sum>, block: &[usize], atoms: &Atoms) -> Option<String> {
    let whole = |i: usize, j: usize| g[i][j].iter().try_fold(Fraction::default(), |sum, term| sum.plus(term, 1.0));
    let p = block[0];
    let minor = |i, j| whole(i, j)?.times(&whole(p, p)?)?.plus(&whole(i, p)?.times(&whole(p, j)?)?, -1.0);
    let others = || block[1..].iter().copied();
    let is_of_rank_one = || others().all(|i| others().all(|j| minor(i, j).is_some_and(|minor| minor.is_zero())));
    if !g[p][p].is_empty() && is_of_rank_one() {
        let trace = block.iter().flat_map(|&i| g[i][i].clone()).try_fold(Sum::new(), with_term)?;
        return Some(write_sum(&trace, atoms));
    }
    let &[p, q] = block else { return None };
    let across = atoms.write(&whole(p, q)?.times(&whole(q, p)?)?);
    let [a, d] = [p, q].map(|i| write_sum(&g[i][i], atoms));
    Some(match (g[p][p].is_empty(), g[q][q].is_empty()) {
        (true, true) => format!("sqrt({across})"),
        _ => format!("({a} + {d} + sqrt(({a} - ({d}))^2 + 4 * ({across}))) / 2"),
    })
}
