//! The lines on which a function of two numbers changes its sign, by marching squares.

const CELLS: usize = 64;
const BISECTIONS: usize = 24;

type Point = [f64; 2];

/// Chains of points, with a NaN after each.
pub fn zero_lines(function: &mut dyn FnMut(Point) -> f64, ranges: [[f64; 2]; 2]) -> Vec<Point> {
    let [xs, ys] = ranges.map(grid_lines);
    let nodes: Vec<Point> = ys.iter().flat_map(|&y| xs.iter().map(move |&x| [x, y])).collect();
    let values: Vec<f64> = nodes.iter().map(|&node| function(node)).collect();
    // Node n has the edge 2 n to its right, and 2 n + 1 above it.
    let mut crossings: Vec<Option<Point>> = Vec::new();
    for node in 0..nodes.len() {
        let right = Some(node + 1).filter(|next| next % xs.len() != 0);
        for next in [right, Some(node + xs.len()).filter(|&next| next < nodes.len())] {
            crossings.push(next.and_then(|next| crossing(function, [node, next].map(|n| (nodes[n], values[n])))));
        }
    }
    let mut links: Vec<Vec<usize>> = vec![Vec::new(); crossings.len()];
    for node in (0..nodes.len() - xs.len()).filter(|node| (node + 1) % xs.len() != 0) {
        // With four crossings, opposite edges are joined: rates are mostly products, whose factors' lines cross.
        let mut edges = vec![2 * node, 2 * (node + xs.len()), 2 * node + 1, 2 * node + 3];
        edges.retain(|&edge| crossings[edge].is_some());
        for pair in edges.chunks_exact(2) {
            links[pair[0]].push(pair[1]);
            links[pair[1]].push(pair[0]);
        }
    }
    let mut points = Vec::new();
    // Lines with ends are taken first, so that only loops are begun in their middle.
    for link_count in [1, 2] {
        for mut edge in 0..links.len() {
            if links[edge].len() != link_count {
                continue;
            }
            points.extend(crossings[edge]);
            while let Some(next) = links[edge].pop() {
                links[next].retain(|&other| other != edge);
                points.extend(crossings[next]);
                edge = next;
            }
            points.push([f64::NAN; 2]);
        }
    }
    points
}

/// Even lines, with a close pair in place of 0: a rate often vanishes exactly there.
fn grid_lines([low, high]: [f64; 2]) -> Vec<f64> {
    let hair = 1e-9 * (high - low);
    let mut lines: Vec<f64> = (0..=CELLS).map(|i| low + (high - low) * i as f64 / CELLS as f64).collect();
    if (low..=high).contains(&0.0) {
        lines.retain(|line| line.abs() > 2.0 * hair);
        lines.extend([-hair, hair]);
        crate::order::sort(&mut lines);
    }
    lines
}

fn crossing(function: &mut dyn FnMut(Point) -> f64, mut ends: [(Point, f64); 2]) -> Option<Point> {
    let gap = |ends: &[(Point, f64); 2]| (ends[0].1 - ends[1].1).abs();
    let middle = |ends: &[(Point, f64); 2]| [0, 1].map(|axis| ends[0].0[axis].midpoint(ends[1].0[axis]));
    let first_gap = gap(&ends);
    if (ends[0].1 > 0.0) == (ends[1].1 > 0.0) {
        return None;
    }
    for _ in 0..BISECTIONS {
        let (point, value) = (middle(&ends), function(middle(&ends)));
        if value == 0.0 && ends.iter().all(|end| end.1 != 0.0) {
            return Some(point);
        }
        ends[usize::from((value > 0.0) != (ends[0].1 > 0.0))] = (point, value);
    }
    // At a pole the sign changes too, but the values grow as the ends close in.
    (gap(&ends) <= 10.0 * first_gap).then(|| middle(&ends))
}
